import { expect } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { agreement } from '../../../src-core/base/agreement'

/** The exported `table`'s communities follow the years in Caltech's own file, and not its dormitories. */
export function expectClassYears(table: string, gml: string) {
  const rows = readFileSync(table, 'utf8').trimEnd().split('\n').slice(1)
  expect(rows).toHaveLength(769)
  const community = Int32Array.from(rows, (row) => Number(row.split(',')[1]))
  const column = (name) =>
    Int32Array.from(
      readFileSync(gml, 'utf8').matchAll(new RegExp(` ${name} (\\d+)`, 'g')),
      (found) => Number(found[1]),
    )
  const [year, dorm] = ['year', 'dorm'].map(column)
  // With nothing netted out, these are about 0.02 and 0.47.
  expect(agreement(community, year).ari).toBeGreaterThan(0.3)
  expect(agreement(community, dorm).ari).toBeLessThan(0.1)

  for (const youngest of [2008, 2009]) {
    const classmates = community.filter((_, node) => year[node] === youngest)
    const together = Math.max(
      ...classmates.map((own) => classmates.filter((k) => k === own).length),
    )
    expect(together / classmates.length, `the class of ${youngest}`).toBeGreaterThan(0.75)
  }
}
