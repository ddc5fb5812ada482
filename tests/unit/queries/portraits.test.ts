import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { nameColumnOf, nodeNamer } from '@core/queries/node-names'
import { portraitsOf } from '@core/queries/portraits'
import { findTraits } from '@core/queries/traits'
import { withSuggestions } from '@core/wording/portrait'
import { expect, test } from 'vitest'
import { makeDataset, makeRun, range } from './fixtures'

const factor = (name, codes) => ({
  name,
  levels: range(Math.max(...codes) + 1).map(String),
  codes: Int32Array.from(codes),
})
const text = (name, values) => {
  const levels = [...new Set(values.filter(Boolean))]
  const codes = Int32Array.from(values, (value) => levels.indexOf(value))
  return { kind: 'categorical', name, levels, codes }
}

test('a trait is measured against the community’s own mix of the covariate', () => {
  // Community, hall, sings, how many. 40% of hall 0 sing, and 10% of hall 1.
  const cells = [
    [0, 0, 1, 70],
    [0, 0, 0, 5],
    [0, 1, 1, 20],
    [0, 1, 0, 5],
    [1, 0, 1, 10],
    [1, 0, 0, 115],
    [1, 1, 0, 175],
  ]
  const field = (f) => Int32Array.from(cells.flatMap((cell) => Array(cell[3]).fill(cell[f])))
  const [[trait]] = findTraits(field(0), field(1), [factor('sings', field(2))])
  expect(trait).toMatchObject({ column: 'sings', level: '1', share: 0.9 })
  expect(trait.expectedShare).toBeCloseTo(0.75 * 0.4 + 0.25 * 0.1)
})

test('columns that follow only the covariate give no traits, though ignoring it would', () => {
  let [alarms, confounded] = [0, 0]
  for (const seed of range(100)) {
    const random = new Random(seed)
    const halls = Int32Array.from(range(600), (i) => i % 6)
    const following = (count) =>
      halls.map((hall) => (random.next() < 0.6 ? hall : random.below(count)))
    const labels = following(30)
    const factors = [6, 8, 20].map((count) => factor(`of ${count}`, following(count)))
    alarms += Number(findTraits(labels, halls, factors).flat().length > 0)
    confounded += Number(findTraits(labels, new Int32Array(600), factors).flat().length > 0)
  }
  expect(alarms).toBeLessThanOrEqual(5)
  expect(confounded).toBe(100)
})

test('members are ranked by their links within the community, and called by name', () => {
  // Ann has most links, but three of them leave her community.
  const edges = [
    [0, 1],
    [1, 2],
    [0, 3],
    [0, 4],
    [0, 5],
  ]
  const dataset = makeDataset(6, edges, [text('name', ['Ann', 'Bo', '', 'Di', 'Ed', 'Flo'])])
  dataset.ids.count = 6
  const [first] = portraitsOf(dataset, makeRun([1, 1, 1, 2, 2, 2]), new Job())
  expect(first.members.map(({ name, links }) => `${name} ${links}`)).toEqual([
    'Bo 2',
    'Ann 1',
    'node 2 1',
  ])
})

test.each([
  [{ label: ['a', 'a', 'b', 'b'], page_name: ['P', 'Q', 'R', 'S'] }, 'page_name'],
  [{ born: ['1 May', '2 May', '3 May', '4 May'], who: ['Ann', 'Bo', 'Cy', 'Di'] }, 'who'],
  [{ label: ['a', 'a', 'b', 'b'], site: ['http://a', 'http://b', 'http://c', 'http://d'] }, null],
])('names are found among %j, unless the user says otherwise', (table, expected) => {
  const columns = Object.entries(table).map(([name, values]) => text(name, values))
  const dataset = { columns, ids: { count: 4, get: String } }
  expect(nameColumnOf(dataset)?.name ?? null).toBe(expected)
  expect(nodeNamer({ ...dataset, nameColumn: null })(3)).toBe('3')
  expect(nameColumnOf({ ...dataset, nameColumn: columns[0].name })).toBe(columns[0])
})

test('suggested names are true of most members, differ, and own up to instability', () => {
  const portraits = [
    ['7', 1, ['club', 'Chess', 0.9]],
    ['7', 1, ['year', '2006', 0.4], ['year', '2005', 0.4]],
    ['Ann', 1, ['year', '2008', 0.9]],
    ['7', 1, ['year', '2008', 0.9]],
    ['Bo', 0.3, ['club', 'Drama', 0.2]],
    ['7', 1, ['club', 'Drama', 0.2]],
  ].map(([name, stability, ...traits], k) => ({
    number: k + 1,
    stability,
    members: [{ name }],
    traits: traits.map(([column, level, share]) => ({ column, level, share })),
  }))
  const names = (evidence) => withSuggestions(portraits, { evidence }).map((p) => p.suggestion)
  expect(names('strong')).toEqual([
    'Chess',
    'year 2005 and 2006',
    'Ann etc. (year 2008)',
    'year 2008 #4',
    'Bo etc. (tentative)',
    null,
  ])
  expect(names('none')).toEqual(Array(6).fill(null))
})
