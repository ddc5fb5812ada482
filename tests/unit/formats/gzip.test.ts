import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { open } from './sources'

const first = gzipSync('source,target\n1,2\n')

test('reads every member', () => {
  expect(open(Buffer.concat([first, gzipSync('2,3\n')])).graph.edgeCount).toBe(2)
})

test('refuses a file cut short', () => {
  for (let at = 2; at < first.length; at++) {
    expect(() => open(first.subarray(0, at))).toThrow(/incomplete/)
  }
})
