import { existsSync, readdirSync } from 'node:fs'
import { expect, netout, test } from './support'

const LEIDEN = ['analyze', '--example', 'school', '--method', 'leiden']

test('--figures writes the figures that the run has', () => {
  const folder = test.info().outputPath('figures')
  expect(netout(...LEIDEN, '--figures', folder).status).toBe(0)
  expect(readdirSync(folder)).toEqual(
    expect.arrayContaining(['drawing.svg', 'before-after.svg', 'sizes.svg']),
  )
  expect(readdirSync(folder)).not.toContain('flow.svg')
})

test('an ending that names no format is refused before anything is written', () => {
  const [table, picture] = ['a.csv', 'a.png'].map((name) => test.info().outputPath(name))
  const { status, stderr } = netout(...LEIDEN, '--out', table, '--out', picture)
  expect([status, stderr]).toEqual([2, expect.stringContaining('Ask for .svg')])
  expect(existsSync(table)).toBe(false)
})

test('a locale that does not exist is refused, with an example', () => {
  const { status, stderr } = netout(...LEIDEN, '--excel-locale', 'German')
  expect([status, stderr]).toEqual([2, expect.stringContaining('de-DE')])
})
