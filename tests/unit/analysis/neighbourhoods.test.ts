import { neighbourhoods } from '@core/analysis/outcome/neighbourhoods'
import { testOutcome } from '@core/analysis/outcome/test'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { graphFromEdges } from '@core/graph/builder'
import { expect, test } from 'vitest'
import { cliqueEdges, range } from '../../support/models'

const distance = (columns, globe = false) => ({
  kind: 'distance',
  coordinates: columns.map((values) => Float64Array.from(values)),
  globe,
})
const links = (nodes, edges) => ({ kind: 'links', graph: graphFromEdges(nodes, edges) })

function groupsOf(levels, ...pairs) {
  const groups = neighbourhoods(Int32Array.from(levels), pairs, new Random(1), new Job())
  const members = (group) => range(levels.length).filter((node) => groups[node] === group)
  return [...new Set(groups)].filter((group) => group >= 0).map((group) => members(group).join(''))
}

test('neighbours share a level, and nodes with no place stay together', () => {
  const x = [1, 50, 2, 51, 3, 52, 1, NaN, NaN, 2]
  const levels = [0, 0, 0, 0, 0, 0, 1, 0, 0, -1]
  expect(groupsOf(levels, distance([x]))).toEqual(['024', '135', '6', '78'])
})

test('nodes at one place are never parted', () => {
  const x = [7, 7, 7, 7, 7, 7, 9, 9]
  expect(groupsOf(Array(8).fill(0), distance([x]))).toEqual(['012345', '67'])
})

test('the date line parts no neighbours', () => {
  const globe = distance([Array(6).fill(0), [179, -179, 178, 1, -1, 2]], true)
  expect(groupsOf(Array(6).fill(0), globe)).toEqual(['012', '345'])
})

test('a second network groups relatives, and pools those who have none', () => {
  const kin = links(8, [...cliqueEdges([0, 2, 4]), [1, 3]])
  expect(groupsOf(Array(8).fill(0), kin)).toEqual(['024', '13', '567'])
})

test('of many relatives, a node is grouped with those that it has most in common with', () => {
  // Two cliques, and a link from each node to one in the other.
  const across = range(4).map((node) => [node, node + 4])
  const kin = links(8, [...cliqueEdges([0, 1, 2, 3]), ...cliqueEdges([4, 5, 6, 7]), ...across])
  expect(groupsOf(Array(8).fill(0), kin)).toEqual(['0123', '4567'])
})

const NODES = 240
/** A hidden trait of each node, which both the outcome and the communities follow. */
const SETTINGS = {
  place(random) {
    const [x, y] = range(2).map(() => range(NODES).map(() => random.next()))
    return { pair: distance([x, y]), trait: x.map((_, i) => Math.sin(4 * x[i]) + 2 * y[i] - 1.4) }
  },
  family(random) {
    const families = range(NODES / 6).map((f) => range(6).map((i) => 6 * f + i))
    const traits = families.map(() => random.normal())
    const pair = links(NODES, families.flatMap(cliqueEdges))
    return { pair, trait: range(NODES).map((i) => traits[Math.floor(i / 6)]) }
  },
}

function pValue(setting, seed, { difference = 0, naive = false } = {}) {
  const random = new Random(seed)
  const { pair, trait } = SETTINGS[setting](random)
  const labels = Int32Array.from(trait, (value) => Number(value + random.normal() > 0))
  const values = Float64Array.from(
    trait,
    (value, i) => value + difference * labels[i] + random.normal(),
  )
  const column = { kind: 'numeric', name: 'y', values }
  const pairs = naive ? [] : [pair]
  return testOutcome(column, labels, new Int32Array(NODES), random, new Job(), pairs).pValue
}

test.each(Object.keys(SETTINGS))('the test holds its level when only %s matters', (setting) => {
  const rejected = range(60).filter((seed) => pValue(setting, seed) < 0.05)
  // Three are expected, and more than eight have a chance of 0.003.
  expect(rejected.length).toBeLessThanOrEqual(8)
  expect(pValue(setting, 1, { naive: true })).toBeLessThan(0.01)
  expect(pValue(setting, 1, { difference: 1 })).toBeLessThan(0.01)
})
