import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { testOutcome } from '@core/analysis/outcome/test'
import { drawFigure } from '@core/export/figures'
import {
  makeUpDistribution,
  originDistribution,
  sizeDistribution,
} from '@core/queries/distributions'
import { commonestLevels } from '@core/queries/inspect'
import { insideOf } from '@core/queries/polygon'
import { describeFinding, describeSpread } from '@core/wording/finding'
import { chanceNote } from '@core/wording/outcome'
import { expect, test } from 'vitest'
import { makeDataset, makeRun, range } from './fixtures'

const column = (name, count, codes) => ({
  kind: 'categorical' as const,
  name,
  levels: range(count).map((level) => `${name}${level}`),
  codes: Int32Array.from(codes),
})

function withBefore(after, before, options = {}) {
  const [run, earlier] = [makeRun(after, [], options), makeRun(before)]
  return {
    ...run,
    before: earlier.community,
    summary: { ...run.summary, before: earlier.summary.after },
  }
}

/** 150 communities of 8, half in each level of z. Before netting out, each half stood alone. */
function halved() {
  const nodes = range(1200)
  const run = withBefore(
    nodes.map((node) => 1 + (node >> 3)),
    nodes.map((node) => 1 + (node >> 2)),
    { netOut: ['z'] },
  )
  const columns = [
    column(
      'z',
      2,
      nodes.map((node) => (node >> 2) % 2),
    ),
    column(
      'club',
      150,
      nodes.map((node) => (node % 8 < 6 ? node >> 3 : 0)),
    ),
  ]
  Object.assign(run.summary, {
    method: 'refined',
    covariate: { name: 'z' },
    effects: [],
    beta: null,
  })
  return { dataset: makeDataset(1200, [], columns), run }
}

test('sizes fall into classes that start at 1, 2 and 5', () => {
  const summary = { after: { sizes: [1000, 500, 499, 200, 50] }, nodes: { analysed: 2249 } }
  const { classes, series } = sizeDistribution(summary, ['after'])
  expect(classes).toEqual(['50', '100', '200', '500', '1k'])
  expect(series[0].communities).toEqual([1, 0, 2, 1, 1])
  expect(series[0].shares[2]).toBeCloseTo(699 / 2249)
})

test('groups that kept to one level become even mixes', () => {
  const { dataset, run } = halved()
  const { series, usual } = makeUpDistribution(dataset, run, ['before', 'after'])
  expect(series.map(({ shares }) => shares.indexOf(1))).toEqual([9, 5])
  expect([series[0].communities[9], series[1].communities[5], usual]).toEqual([300, 150, 0.5])
})

test('a community is kept, split off, joined or mixed', () => {
  const after = [1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 4, 5, 5, 0]
  const before = [1, 1, 1, 1, 1, 1, 3, 3, 4, 4, 2, 2, 2, 1, 1, 1, 2, 0]
  const [{ communities, shares }] = originDistribution(withBefore(after, before)).series
  expect(communities).toEqual([2, 1, 1, 1])
  expect(shares).toEqual([9, 2, 4, 2].map((nodes) => nodes / 17))
})

test('exported figures count the communities, and pool none', () => {
  const { dataset, run } = halved()
  for (const name of ['before-after', 'flow', 'sizes'] as const) {
    const { text } = drawFigure(dataset, run, name).svg
    expect(text).toContain('>150</text>')
    expect(text).not.toMatch(/others|NaN/)
  }
})

test('the finding gives the sizes, and sees that small groups kept to the covariate', () => {
  const { summary } = halved().run
  expect(describeSpread(summary)).toContain('a median of 8; the 75 largest hold 50% of the nodes')
  summary.before.followsCovariate = summary.after.followsCovariate = { ari: 0.005 }
  const { headline, sentences } = describeFinding({ ...summary, likeBefore: 0.6 })
  expect(headline).toBe('Netting out z reveals 150 communities')
  expect(sentences.join(' ')).toContain('300 communities; the new ones partly match them')
  expect(sentences.join(' ')).not.toContain('barely')
})

test('the commonest level is named even if it has no colour', () => {
  const { dataset, run } = halved()
  const levels = commonestLevels(dataset, run, { by: 'column', column: 'club' })
  expect(levels[139]).toEqual({ label: 'club139', size: 6 })
})

test.each(['numeric', 'categorical'])(
  'a %s outcome of noise has the effect size of chance',
  (kind) => {
    const random = new Random(3)
    const labels = Int32Array.from(range(5000), (node) => node % 1000)
    const noise =
      kind === 'numeric'
        ? { kind, name: 'y', values: Float64Array.from(labels, () => random.normal()) }
        : column(
            'y',
            5,
            labels.map(() => random.below(5)),
          )
    const result = testOutcome(noise, labels, new Int32Array(5000), random, new Job())
    const [note] = chanceNote(result)
    expect(Number(/0\.\d+/.exec(note)[0])).toBeCloseTo(result.effectSize.value, 1)
    expect(result.pValue).toBeGreaterThan(0.05)
  },
)

test('a lasso of many corners holds the points of its circle, and a flat one holds none', () => {
  const turn = (2 * Math.PI) / 200
  const isInside = insideOf(range(200).map((i) => [Math.cos(i * turn), Math.sin(i * turn)]))
  const random = new Random(1)
  for (let i = 0; i < 2000; i++) {
    const [x, y] = [random.normal(), random.normal()]
    const radius = Math.hypot(x, y)
    if (Math.abs(radius - 1) > 0.001) expect(isInside(x, y)).toBe(radius < 1)
  }
  expect(insideOf(range(3).map((x) => [x, 1]))(1, 1)).toBe(false)
})
