import { tally } from '@core/background/expected'
import { Guide } from '@core/background/pair-guide'
import { PairCollector } from '@core/background/pair-list'
import { samplePairs } from '@core/background/pair-sample'
import { treeOf } from '@core/background/pair-tree'
import { pairBackground } from '@core/background/pairs'
import { spaceOf, straightDistance } from '@core/background/space'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { sum } from '@core/base/vectors'
import { graphFromEdges } from '@core/graph/builder'
import { crossFactors } from '@core/graph/columns'
import { scoped } from '@core/kernels/heap'
import { refine } from '@core/search/chain'
import { communitiesOf } from '@core/search/multilevel'
import { networkOf } from '@core/search/network'
import { describe, expect, it } from 'vitest'
import { mean, onHeap, range } from '../../support/models'

const job = new Job()
const distanceIn = (...coordinates) => ({
  name: 'distance',
  kind: 'distance',
  coordinates,
  globe: false,
})

function rowsOf(nodeCount, entries) {
  const rows = range(nodeCount).map((i) =>
    entries.filter(([from]) => from === i).map(([, to]) => to),
  )
  const offsets = new Uint32Array(nodeCount + 1)
  rows.forEach((row, i) => (offsets[i + 1] = offsets[i] + row.length))
  return onHeap({
    nodeCount,
    edgeCount: entries.length,
    offsets,
    neighbours: Uint32Array.from(rows.flat()),
  })
}

/** Draws each link with probability `chance(i, j)`, and hands its background to `use`. */
function withBackground(
  {
    nodeCount,
    chance,
    seed = 1,
    directed = false,
    covariates = [],
    pairCovariates = [],
    pairsPerLink = 6,
  },
  use,
) {
  const random = new Random(seed)
  const edges = range(nodeCount).flatMap((i) =>
    range(directed ? nodeCount : i)
      .filter((j) => j !== i && random.next() < chance(i, j))
      .map((j) => [i, j]),
  )
  return scoped(() => {
    const arcs = directed && {
      outgoing: rowsOf(nodeCount, edges),
      incoming: rowsOf(
        nodeCount,
        edges.map(([i, j]) => [j, i]),
      ),
    }
    const task = {
      graph: onHeap(graphFromEdges(nodeCount, edges)),
      arcs: arcs || undefined,
      covariates,
      covariate: crossFactors(covariates, nodeCount),
      pairCovariates,
    }
    return use(pairBackground(task, { pairsPerLink, jackknifeGroups: 12 }, random, job), edges)
  })
}

it('measures the globe as an almanac does', () => {
  // The equator to a pole, a quarter of the equator, the two sides of the date line, and antipodes.
  const [latitudes, longitudes] = [
    [0, 90, 0, 10, 10, -10],
    [0, 77, 90, 180, -180, 0],
  ].map((own) => Float64Array.from(own))
  const { points, toUnits } = spaceOf({ ...distanceIn(latitudes, longitudes), globe: true })
  const between = (i, j) => toUnits(straightDistance(points, i, j))
  expect(between(0, 1)).toBeCloseTo(10_007.5, 0)
  expect(between(0, 2)).toBeCloseTo(10_007.5, 0)
  expect(between(3, 4)).toBe(0)
  expect(between(3, 5)).toBeCloseTo(20_015.1, 0)
})

it.each([1, 7, 500])('a guide of %i cells finds the span that a scan finds', (cells) => {
  const bounds = Float64Array.of(0, 0, 0.001, 0.002, 1, 1, 2.5, 7)
  const guide = new Guide(bounds, cells)
  for (const value of [...bounds, ...range(70).map((tenths) => tenths / 10)]) {
    const span = bounds.findLastIndex((bound) => bound <= value)
    for (const last of [3, 6]) expect(guide.spanOf(value, last)).toBe(Math.min(span, last))
  }
})

it.each([0.3, 3, 300])(
  'a sample of pairs adds up as all pairs do, at intensity %f',
  (intensity) => {
    const random = new Random(2)
    // A tenth have no place, and a fifth share one.
    const x = Float64Array.from(range(500), (i) =>
      i % 10 ? (i % 5 === 1 ? 0.5 : random.next()) : NaN,
    )
    const { points } = spaceOf(
      distanceIn(
        x,
        x.map((value) => (value === 0.5 ? 0.5 : random.next())),
      ),
    )
    const at = (distance) => intensity * (Number.isNaN(distance) ? 0.02 : Math.exp(-distance / 0.1))
    const length = (i, j) => straightDistance(points, i, j)
    const design = {
      masses: Float32Array.from(x, () => 0.2 + random.next()),
      tree: treeOf(points, new Job()),
      rate: (i, j) => at(length(i, j)),
      bounds: (nearest, farthest) => ({ least: at(farthest), most: at(nearest) }),
    }
    const collector = new PairCollector()
    samplePairs(design, collector, random, job)
    const { from, to, weights } = collector.finish()
    for (const counts of [
      Number.isNaN,
      (d) => d === 0,
      (d) => d > 0 && d < 0.1,
      (d) => d >= 0.1 && d < 0.25,
    ]) {
      const all = sum(range(500).map((i) => range(i).filter((j) => counts(length(i, j))).length))
      const drawn = weights.filter((_, pair) => counts(length(from[pair], to[pair])))
      const error = Math.sqrt(sum(drawn.map((weight) => weight * weight)))
      expect(Math.abs(sum(drawn) - all)).toBeLessThan(3.5 * error)
      expect(error).toBeLessThan(0.25 * all)
    }
  },
)

describe('the background of distance', () => {
  const random = new Random(3)
  const nodeCount = 700
  const [x, y] = range(2).map(() => Float64Array.from(range(nodeCount), () => 100 * random.next()))
  const labels = Int32Array.from(range(nodeCount), (i) => i % 2)
  const decay = (i, j) => 0.15 * 2 ** (-Math.hypot(x[i] - x[j], y[i] - y[j]) / 10)
  const chance = (i, j) => decay(i, j) * (labels[i] === labels[j] ? 3 : 1)
  const model = { nodeCount, chance, pairCovariates: [distanceIn(x, y)] }

  it('expects the links that there are between regions, and leaves the communities', () => {
    withBackground(model, (background) => {
      const ratios = (groups, count) => {
        const { links, expected } = tally(background, groups, count, job)
        return [...links].map((total, cell) => total / expected[cell])
      }
      const halves = Int32Array.from(x, (value) => Number(value > 50))
      for (const ratio of ratios(halves, 2)) expect(Math.abs(ratio - 1)).toBeLessThan(0.08)
      const [within, between] = ratios(labels, 2)
      expect(within / between).toBeCloseTo(3, 0)
    })
  })

  it('finds the planted curve, with intervals that hold it', () => {
    const effects = range(8).map((seed) =>
      withBackground({ ...model, seed }, (background) => background.effects(labels, job)[0]),
    )
    const planted = ({ curve }) => 2 ** ((curve.far - curve.near) / 10)
    expect(
      effects.filter((own) => own.low < planted(own) && planted(own) < own.high).length,
    ).toBeGreaterThanOrEqual(7)
    expect(
      Math.abs(mean(effects.map((own) => Math.log(own.estimate / planted(own))))),
    ).toBeLessThan(0.15)
    expect(mean(effects.map(({ low, high }) => high / low))).toBeLessThan(2.5)
    // Over both kinds of pair, a link's chance is 0.3 at no distance.
    const { distances, rates } = effects[0].curve
    const errors = rates
      .slice(1, -3)
      .map((rate, k) => Math.log(rate / (0.3 * 2 ** (-distances[k + 1] / 10))))
    expect(mean(errors.map(Math.abs))).toBeLessThan(0.12)
  })

  it('gives nodes at one place, and nodes with none, rates of their own', () => {
    const town = Float64Array.from(range(nodeCount), (i) => (i % 10 ? i % 7 : NaN))
    const byTown = (i, j) =>
      Number.isNaN(town[i] + town[j]) ? 0.03 : town[i] === town[j] ? 0.2 : 0.02
    withBackground(
      { nodeCount, chance: byTown, pairCovariates: [distanceIn(town)] },
      (background) => {
        const groups = Int32Array.from(town, (value) =>
          Number.isNaN(value) ? 2 : Number(value > 2),
        )
        const { links, expected } = tally(background, groups, 3, job)
        links.forEach((total, cell) =>
          expect(Math.abs(total - expected[cell])).toBeLessThan(5 * Math.sqrt(total)),
        )
        const [{ estimate, curve }] = background.effects(new Int32Array(nodeCount), job)
        expect(curve.distances).toEqual([0, 1, 2, 3, 4, 5, 6])
        expect(Math.abs(Math.log(estimate / 10))).toBeLessThan(0.25)
      },
    )
  })
})

it.each([false, true])(
  'finds the ratios of a level and a second network, directed: %s',
  (directed) => {
    const nodeCount = 600
    const z = {
      name: 'z',
      levels: ['a', 'b', 'c'],
      codes: Int32Array.from(range(nodeCount), (i) => i % 3),
    }
    const kin = graphFromEdges(
      nodeCount,
      range(nodeCount - 10).flatMap((i) => range(10).map((step) => [i, i + 1 + step])),
    )
    const labels = Int32Array.from(range(nodeCount), (i) => (i >> 2) % 2)
    const onward = (i, j) => (directed ? labels[i] < labels[j] : labels[i] === labels[j])
    const chance = (i, j) =>
      0.015 *
      (z.codes[i] === z.codes[j] ? 2 : 1) *
      (Math.abs(i - j) <= 10 ? 6 : 1) *
      (onward(i, j) ? 3 : 1)
    const model = {
      nodeCount,
      chance,
      directed,
      covariates: [z],
      pairCovariates: [{ name: 'kin', kind: 'links', graph: kin }],
    }
    withBackground(model, (background, edges) => {
      const [level, second] = background.effects(labels, job)
      expect([level.low < 2, level.high > 2, level.high < 2.3]).toEqual([true, true, true])
      expect([second.kind, second.low < 6, second.high > 6, second.high < 7.2]).toEqual([
        'links',
        true,
        true,
        true,
      ])
      expect(level.levelMatrix.values[1][1]).toBeCloseTo(2, 0)

      const runs = Int32Array.from(range(nodeCount), (i) => Math.floor(i / 24))
      const { links, expected } = tally(background, runs, 25, job)
      const within = (totals) => sum(range(25).map((k) => totals[26 * k]))
      expect(sum(expected)).toBeCloseTo(2 * edges.length, -1)
      expect(within(expected) / within(links)).toBeCloseTo(1, 1)
    })
  },
)

it('gives no credit to groups that only avoid the sampled pairs', () => {
  const random = new Random(4)
  const nodeCount = 3000
  const x = Float64Array.from(range(nodeCount), () => random.next())
  const chance = (i, j) => 0.05 * Math.exp(-Math.abs(x[i] - x[j]) / 0.08)
  const model = { nodeCount, chance, pairCovariates: [distanceIn(x)], pairsPerLink: 2 }
  withBackground(model, (background) => {
    const network = networkOf(background, [1], job)
    const labels = communitiesOf(network, 4, random, job)
    const { saving, rates } = refine(background, labels, 'cohesive', 0, random, job)
    expect(rates[0].within).toBeGreaterThan(10)
    expect(saving).toBeLessThan(0)
  })
})
