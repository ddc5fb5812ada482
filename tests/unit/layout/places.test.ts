import { GraphBuilder } from '@core/graph/builder'
import { drawingAt } from '@core/layout/places'
import { expect, test } from 'vitest'
import { datasetOf, range } from '../../support/models'

function place(rows, globe, view?) {
  const columns = ['a', 'b', 'c'].slice(0, rows[0].length)
  const values = columns.map((name, c) => [name, Float64Array.from(rows, (row) => row[c])])
  const { graph } = new GraphBuilder().build(rows.length)
  return drawingAt(datasetOf(graph, Object.fromEntries(values)), { columns, globe, view })
}

test.each([
  ['xy', [-1, -0.5, 1, 0.5]],
  ['xz', [-1, 0.25, 1, -0.25]],
  ['yz', [-1, 0.5, 1, -0.5]],
])('the %s view keeps proportions, however far off the origin is', (view, expected) => {
  const rows = [
    [1e9, 0, 1],
    [1e9 + 4, 2, 0],
  ]
  expect([...place(rows, false, view).before]).toEqual(expected)
})

test('a node with no place stands beside the others', () => {
  const { before } = place(
    [
      [0, 0],
      [1, 1],
      [0.5, NaN],
      [Infinity, 0],
    ],
    false,
  )
  expect(before.every((value) => Math.abs(value) <= 1)).toBe(true)
  expect(Math.min(before[4], before[6])).toBeGreaterThan(before[2])
})

test('one column spreads the nodes over a band', () => {
  const { before } = place([[0], [0], [2]], false)
  expect([before[0], before[2], before[4]]).toEqual([-1, -1, 1])
  expect(before[1]).not.toBe(before[3])
})

test('ports lie on the coast and Madrid does not, with north up and east right', () => {
  const [lisbon, barcelona, gijon, madrid] = [
    [38.7, -9.14],
    [41.38, 2.18],
    [43.54, -5.66],
    [40.42, -3.7],
  ]
  const { before, outline } = place([lisbon, barcelona, gijon, madrid], true)
  const inland = range(4).map((i) =>
    Math.min(
      ...range(outline.length / 2)
        .map((k) =>
          Math.hypot(outline[2 * k] - before[2 * i], outline[2 * k + 1] - before[2 * i + 1]),
        )
        .filter(Number.isFinite),
    ),
  )
  // A unit is about 530 km.
  expect(Math.max(...inland.slice(0, 3))).toBeLessThan(0.04)
  expect(inland[3]).toBeGreaterThan(0.5)
  expect(before[2]).toBeGreaterThan(before[0])
  expect(before[5]).toBeGreaterThan(before[7])
  expect(outline.some((value) => Math.abs(value) > 1.0001)).toBe(false)
})

test('the date line does not split a map, however longitudes are written', () => {
  const [sydney, suva] = [
    [-33.9, 151.2],
    [-18.1, 178.4],
  ]
  const { before } = place([sydney, suva, [-13.8, -171.7]], true)
  expect(before[4]).toBeGreaterThan(before[2])
  place([sydney, suva, [-13.8, 188.3]], true).before.forEach((value, at) =>
    expect(value).toBeCloseTo(before[at], 5),
  )
})

test('a town is too small for the outline', () => {
  const { before, outline } = place(
    [
      [41.38, 2.18],
      [41.4, 2.2],
      [NaN, 2],
    ],
    true,
  )
  expect(outline).toBeUndefined()
  expect(before.every(Number.isFinite)).toBe(true)
})

test.each([
  [[[120, 10]], true, 'xy', /look swapped|between −90 and 90/],
  [[[1, 2, 3]], true, 'xy', /takes two columns/],
  [[[1, 2]], false, 'xz', /takes three columns/],
  [[[1, NaN]], false, 'xy', /No node has a place/],
])('%j is refused with the reason', (rows, globe, view, reason) => {
  expect(() => place(rows, globe, view)).toThrow(reason)
})
