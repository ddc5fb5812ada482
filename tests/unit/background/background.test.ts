import { plusExpected, tally } from '@core/background/expected'
import { Random } from '@core/base/random'
import { allocate, copyToHeap } from '@core/kernels/heap'
import { adjacency } from '@core/linalg/operators'
import { LANES } from '@core/linalg/panels'
import { describe, expect, it } from 'vitest'
import { onHeap, range } from '../../support/models'
import {
  backgroundOf,
  blocksUnderLevels,
  byBlock,
  column,
  dense,
  expectClose,
  inScope,
  job,
  labelled,
  network,
  pairwise,
  sum,
  withPairs,
} from './naive'

const SIZE = 150
const CASES = [
  { netOut: [], weighted: false, correctsDegree: true },
  { netOut: ['z'], weighted: false, correctsDegree: false },
  { netOut: ['z'], weighted: true, correctsDegree: true },
  { netOut: ['z', 'y'], weighted: false, correctsDegree: true },
]
const NAME = 'netting out $netOut, weighted $weighted, with θ $correctsDegree'

function fitted({ netOut, weighted, correctsDegree }) {
  const dataset = blocksUnderLevels(SIZE, 3, 0.2, 0.08, { weighted })
  return { dataset, background: backgroundOf(dataset, netOut, correctsDegree) }
}
const overLayers = (layers, part) => (i, j) => sum(layers.map((layer) => layer[part](i, j)))

describe('tally', () => {
  it.each(CASES)(
    `sums the dense matrices by community, ${NAME}`,
    inScope((own) => {
      const background = withPairs(fitted(own).background)
      const labels = labelled(SIZE, (i) => (i * i) % 7)
      const layers = pairwise(background)
      const worth = layers.map((_, c) => 1 / (c + 2))
      const totals = tally(background, labels, 5, job, worth)
      for (const part of ['links', 'expected']) {
        const value = (i, j) => sum(layers.map((layer, c) => worth[c] * layer[part](i, j)))
        expectClose(totals[part], byBlock(labels, value))
      }
    }),
  )
})

describe('plusExpected', () => {
  function expectProduct(operator, entry) {
    const random = new Random(1)
    const x = copyToHeap(
      Float32Array,
      range(operator.size * LANES).map(() => random.normal()),
    )
    const y = allocate(Float32Array, x.length)
    operator.apply(x, y)
    const naive = range(x.length).map((at) =>
      sum(
        range(operator.size).map(
          (j) => entry(Math.floor(at / LANES), j) * x[j * LANES + (at % LANES)],
        ),
      ),
    )
    expectClose(y, naive)
  }

  it.each(CASES)(
    `multiplies as A − 2E does, ${NAME}`,
    inScope((own) => {
      const { background } = fitted(own)
      const [a, expected] = [dense(background.graph), overLayers(pairwise(background), 'expected')]
      expectProduct(
        plusExpected(adjacency(background.graph), background, -2),
        (i, j) => a[i][j] - 2 * expected(i, j),
      )
    }),
  )

  it(
    'takes the rows and columns of some nodes',
    inScope(() => {
      const { background } = fitted(CASES[3])
      const nodes = Uint32Array.from(range(40), (i) => 3 * i + 1)
      const { graph } = network(nodes.length, () => 0.1)
      const [a, expected] = [dense(graph), overLayers(pairwise(background), 'expected')]
      expectProduct(
        plusExpected(adjacency(onHeap(graph)), background, 1, nodes),
        (i, j) => a[i][j] + expected(nodes[i], nodes[j]),
      )
    }),
  )
})

describe('levelBackground', () => {
  it.each(CASES)(
    `puts each link in the layer of what its ends share, ${NAME}`,
    inScope((own) => {
      const { dataset, background } = fitted(own)
      const codes = own.netOut.map((name) => column(dataset, name).codes)
      const layerOf = (i, j) => sum(codes.map((z, c) => (z[i] === z[j] ? 2 ** c : 0)))
      const a = dense(dataset.graph)
      const unit = sum(a.map(sum)) / sum(background.degrees)
      expect(background.layers).toHaveLength(2 ** codes.length)
      background.layers.forEach(({ links }, c) => {
        const naive = a.flatMap((row, i) =>
          [...row].map((w, j) => (layerOf(i, j) === c ? w / unit : 0)),
        )
        expectClose(
          dense(links).flatMap((row) => [...row]),
          naive,
        )
      })
    }),
  )

  it.each(CASES)(
    `expects the links there are between levels, ${NAME}`,
    inScope((own) => {
      const { background } = fitted(own)
      for (const { links, expected } of pairwise(background)) {
        expectClose(byBlock(background.codes, expected), byBlock(background.codes, links))
      }
    }),
  )

  it.each(CASES)(
    `expects each node's degree, or its level's mean, ${NAME}`,
    inScope((own) => {
      const { background } = fitted(own)
      const { codes } = background
      const degrees = dense(background.graph).map(sum)
      const levelMean = (i) => {
        const peers = degrees.filter((_, j) => codes[j] === codes[i])
        return sum(peers) / peers.length
      }
      const expected = overLayers(pairwise(background), 'expected')
      const rows = range(SIZE).map((i) =>
        sum(range(SIZE).map((j) => (i === j ? 0 : expected(i, j)))),
      )
      // θ is the degree itself, so a hub falls short by its share of the pair with itself.
      if (own.correctsDegree) expectClose(rows, degrees, 0.03)
      else expectClose(rows, range(SIZE).map(levelMean))
    }),
  )

  it.each([true, false])(
    'recovers a planted mixing within a layer under overlap, with θ %s',
    inScope((correctsDegree) => {
      // Levels 0 and 1 are mostly of one community and 2 and 3 of the other, and all mix evenly.
      const z = (i) => i % 4
      const block = (i) => (z(i) >> 1) ^ Number((i >> 2) % 5 === 0)
      const chance = (i, j) => (block(i) === block(j) ? 0.18 : 0.03) * (z(i) === z(j) ? 2 : 1)
      const alone = backgroundOf(network(600, chance, { columns: { z } }), ['z'], correctsDegree)
      const ratio = ({ layers: [{ mixing }] }) =>
        Math.sqrt((mixing[1] * mixing[11]) / (mixing[2] * mixing[7]))
      // Pairs share a community 68% of the time on one side, and 32% across.
      expect(ratio(alone)).toBeCloseTo((0.68 * 6 + 0.32) / (0.32 * 6 + 0.68), 0.7)
      expect(ratio(alone.refit(labelled(600, block), job, true))).toBeCloseTo(1, 0.8)
    }),
  )
})
