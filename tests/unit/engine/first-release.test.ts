import fs from 'node:fs'
import { expect, test } from 'vitest'
import { fieldsOfReplies } from './first-release'
import { startEngine } from './support'

/** What version 0.1's own engine gave `fieldsOfReplies`. */
const RELEASED: Record<string, string> = JSON.parse(
  fs.readFileSync(new URL('../../fixtures/version-1-replies.json', import.meta.url), 'utf8'),
)

test('every request of version 0.1 is answered, with every field that it had', () => {
  const today = fieldsOfReplies(startEngine())
  expect(Object.keys(today)).toEqual(Object.keys(RELEASED))
  const lost = Object.entries(RELEASED).flatMap(([name, fields]) =>
    (fields.match(/\S+/g) ?? [])
      .filter((field) => !today[name].includes(field))
      .map((field) => name + field),
  )
  expect(lost).toEqual([])
})
