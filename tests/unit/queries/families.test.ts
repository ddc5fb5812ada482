import { channelsOf, fromOklch, toOklch } from '@core/base/oklch'
import { communityTree } from '@core/queries/families'
import { groupNodes } from '@core/queries/groups'
import { groupColour } from '@core/queries/palette'
import { expect, test } from 'vitest'
import { treeRows } from '../../../src-renderer/communities/tree'
import { COMMUNITY, makeDataset, makeRun, range } from './fixtures'

function nested(partitions, scale = partitions.length) {
  const runs = partitions.map((partition) => makeRun(partition))
  const run = runs[scale - 1]
  const counts = runs.map(({ summary }) => summary.after.sizes.length)
  return {
    ...run,
    summary: { ...run.summary, scales: counts, scale, leadScale: scale },
    scales: runs.map(({ community, summary }) => ({ community, summary, names: [] })),
  }
}

const SMALL = [
  [1, 1, 1, 1, 2, 2, 2, 0],
  [2, 2, 3, 3, 1, 1, 1, 0],
  [2, 2, 3, 4, 1, 1, 1, 0],
]

test('parts take shades of their family, and the largest keeps the colour of the whole', () => {
  const spelt = communityTree(nested(SMALL)).map(({ colours }) =>
    colours.map(({ family, shade }) => 'ab'[family] + shade).join(' '),
  )
  expect(spelt).toEqual(['a0 b0', 'b0 a0 a1', 'b0 a0 a1 a2'])
})

test('two halves are too few families for 48 communities, so their six parts take the hues', () => {
  const run = nested(
    [2, 6, 48].map((count) => range(48).map((i) => 1 + Math.floor((i * count) / 48))),
  )
  const { groups } = groupNodes(makeDataset(48), run, COMMUNITY)
  expect(groups.map(({ colour }) => colour.family)).toEqual(range(48).map((i) => i >> 3))
})

test('each of thousands of communities is drawn in the colour that the tree gives it', () => {
  const run = nested([5, 1000].map((count) => range(1000).map((i) => 1 + (i % count))))
  const { groups, codes } = groupNodes(makeDataset(1000), run, COMMUNITY)
  expect(groups.length).toBeLessThan(255)
  expect(range(1000).map((node) => groups[codes[node]].colour)).toMatchObject(
    communityTree(run)[1].colours,
  )
})

test('the tree has one row for nodes that stay together, and opens down to the scale on show', () => {
  const spelt = (shown, isOpen) =>
    treeRows(communityTree(nested(SMALL)), shown, isOpen).map(
      ({ depth, scale, number, parts }) => `${'-'.repeat(depth)}${scale}.${number} in ${parts}`,
    )
  expect(spelt(2, (_, isAbove) => isAbove)).toEqual([
    '1.1 in 2',
    '-2.2 in 0',
    '-2.3 in 2',
    '2.1 in 0',
  ])
  expect(spelt(3, () => false)).toEqual(['1.1 in 2', '3.1 in 0'])
  expect(spelt(1, () => true)).toEqual([
    '1.1 in 2',
    '-2.2 in 0',
    '-2.3 in 2',
    '--3.3 in 0',
    '--3.4 in 0',
    '1.2 in 0',
  ])
})

test('red is where CSS Color 4 puts it in Oklch', () => {
  const red = toOklch('#ff0000')
  expect(red.lightness).toBeCloseTo(0.628, 3)
  expect(red.chroma).toBeCloseTo(0.2577, 3)
  expect((red.hue * 180) / Math.PI).toBeCloseTo(29.23, 1)
  expect(fromOklch(red)).toBe('#ff0000')
})

test.each(['light', 'dark'])(
  'in the %s theme shades differ, keep their hue, and none is grey',
  (theme) => {
    for (const family of range(24)) {
      const shades = range(12).map((shade) => groupColour({ family, shade }, theme))
      expect(new Set(shades).size).toBe(12)
      for (const shade of shades) {
        expect(Math.max(...channelsOf(shade)) - Math.min(...channelsOf(shade))).toBeGreaterThan(30)
        expect(Math.cos(toOklch(shade).hue - toOklch(shades[0]).hue)).toBeGreaterThan(0.96)
      }
    }
  },
)
