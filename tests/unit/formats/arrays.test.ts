import { Job } from '@core/base/job'
import { runBatch } from '@core/cohort/batch'
import { cohortSettings } from '@core/cohort/cohort'
import { cohortMembers, memberName, openMember } from '@core/cohort/members'
import { readArray } from '@core/formats/networks/array'
import { NetworkSink } from '@core/formats/networks/sink'
import { openDataset } from '@core/formats/open'
import { previewFiles } from '@core/formats/preview'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { fuzz } from '../../support/fuzz'
import { range } from '../../support/models'
import { arcsOf, fileSource, open } from './sources'
import { linksOf } from './weighted-links'

function read(shape, values, columnMajor = false, settings = {}) {
  const sink = new NetworkSink('net', false, '', settings)
  readArray({ shape, values, columnMajor }, sink, new Job())
  return sink.finish(new Job())
}

describe('a dense array', () => {
  test.each([0, 1, -3, NaN, Infinity])('ignores a diagonal of %d', (d) => {
    const network = read([3, 3], [d, 1, 0, 1, d, 1, 0, 1, d])
    expect(linksOf(network)).toEqual(['0-1', '1-2'])
    expect(network.warnings).toEqual([])
  })

  test('is symmetric if it is so to rounding, on any scale', () => {
    expect(read([2, 2], [1, 0.5, 0.5 + 1e-8, 1]).direction).toBeUndefined()
    expect(read([2, 2], [1, 5e8, 5e8 + 1, 1]).direction).toBeUndefined()
    expect(read([2, 2], [1, 1e-9, 2e-9, 1]).direction).toBeDefined()
  })

  test('goes from the row to the column, in either order of storage', () => {
    expect(arcsOf(read([2, 2], [0, 2, 3, 0]))).toEqual(['0>1 2', '1>0 3'])
    expect(arcsOf(read([2, 2], [0, 2, 3, 0], true))).toEqual(['0>1 3', '1>0 2'])
  })

  test('has two modes if it is not square', () => {
    expect(linksOf(read([2, 3], [4, 0, 0, 0, 0, 5]))).toEqual([
      'column 0-row 0 4',
      'column 2-row 1 5',
    ])
  })

  test.each([2, 3, 4].flatMap((count) => [true, false].map((first) => [count, first])))(
    'of %d subjects, on the first axis %s, gives each and their mean',
    (count, first) => {
      const entry = (s, i, j) => 10 * s + i + j
      const values = first
        ? range(count).map((s) => range(3).map((i) => range(3).map((j) => entry(s, i, j))))
        : range(3).map((i) => range(3).map((j) => range(count).map((s) => entry(s, i, j))))
      const links = (subject) =>
        linksOf(read(first ? [count, 3, 3] : [3, 3, count], values.flat(2), false, { subject }))
      const expected = (base) => [`0-1 ${base + 1}`, `0-2 ${base + 2}`, `1-2 ${base + 3}`]
      expect(links(2)).toEqual(expected(10))
      expect(links('mean')).toEqual(expected(5 * (count - 1)))
      expect(() => links(5)).toThrow(`from 1 to ${count}`)
    },
  )

  test('of any other shape is refused', () => {
    expect(() => read([2, 3, 4], range(24))).toThrow(/2×3×4/)
    expect(() => read([2, 2], [0, 1, 1, 0], false, { subject: 2 })).toThrow(/not a stack/)
  })
})

// SciPy wrote both, from two subjects whose pairs 0-1, 0-2, 1-2 are (1, −4, 2) and (3, 2, NaN).
describe.each(['stack.mat', 'cells.mat'])('the subjects of %s', (name) => {
  const path = `tests/fixtures/binary/${name}`
  const network = fileSource(path)

  test('open as their mean, which is said', () => {
    const dataset = openDataset({ network }, new Job())
    expect(linksOf(dataset)).toEqual(['0-1 2', '1-2 2'])
    expect(dataset.warnings.join()).toMatch(/stack of 2 matrices.*--subject/)
    const [preview] = previewFiles({ network }, {}, new Job())
    expect(preview).toMatchObject({ subjects: 2, settings: { subject: 'mean' } })
  })

  test('are the members of a cohort, unless one is chosen', () => {
    const members = cohortMembers([network], [], {})
    expect(members.map(memberName)).toEqual([`${name}, subject 1`, `${name}, subject 2`])
    expect(members.map((member) => linksOf(openMember(member, new Job())))).toEqual([
      ['0-1 1', '1-2 2'],
      ['0-1 3', '0-2 2'],
    ])
    expect(cohortMembers([network], [], { network: { subject: 'mean' } })).toHaveLength(1)
  })

  test('each leave a record of their own', () => {
    const written = []
    const folder = { names: () => [], readText: () => '', write: (file) => written.push(file) }
    const settings = cohortSettings.parse({ options: {} })
    runBatch(cohortMembers([network], [], {}), settings, {}, folder, new Job())
    expect(written.filter((file) => file.endsWith('.json'))).toEqual(
      [1, 2].map((subject) => name.replace('.mat', `_subject-${subject}.result.json`)),
    )
  })

  test('are read or refused when damaged', () => {
    fuzz(readFileSync(path), (bytes) => open(bytes))
  })
})

/** The path 0–1–2, with the four values given as 32-bit words. */
function sparsePath(flags: number, values: number[]) {
  const head = Buffer.from(`${'MATLAB 5.0 MAT-file'.padEnd(124)}\0\x01IM`, 'latin1')
  const body = [
    [6, 8, flags, 4],
    [5, 8, 3, 3],
    [1, 1, 'A'.charCodeAt(0), 0],
    [5, 16, 1, 0, 2, 1],
    [5, 16, 0, 1, 3, 4],
    values,
  ].flat()
  return Buffer.concat([head, Buffer.from(Uint32Array.of(14, 4 * body.length, ...body).buffer)])
}

test('a NaN in a sparse matrix is a missing entry, not a link', () => {
  const words = new Uint32Array(Float64Array.of(1, 1, NaN, NaN).buffer)
  const dataset = open(sparsePath(5, [9, 32, ...words]))
  expect(linksOf(dataset)).toEqual(['0-1'])
  expect(dataset.warnings.join()).toMatch(/a missing entry/)
})

describe('a sparse logical matrix', () => {
  test('is read as MATLAB writes it, with bytes tagged as doubles', () => {
    expect(linksOf(open(sparsePath(0x205, [9, 4, 0x01010101, 0])))).toEqual(['0-1', '1-2'])
  })

  test('has two modes if it is not square', () => {
    expect(linksOf(open(readFileSync('tests/fixtures/binary/incidence.mat')))).toEqual([
      'column 0-row 0',
      'column 1-row 1',
      'column 2-row 0',
      'column 2-row 1',
    ])
  })
})
