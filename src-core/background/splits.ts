// How each node splits its links between the layers. In real networks some people keep to their own
// level, and that should make no community; in a block model the split is evidence of one. So splits
// are taken as Dirichlet about their cell's, with a concentration α that the data sets.
import { groupSizes, labelCount } from '../base/labels'
import { indices, sum } from '../base/vectors'
import { cellSums } from './expected'
import { cellsOf, type Layering } from './layering'

export interface Splits {
  /** For each layer, each node's degree times its estimated share of links there. */
  pulls: Float32Array[]
  /** In nats, what it takes to describe the shares. */
  cost: number
}

/** The least α. At 0, a node with no link in a layer would be expected never to have one. */
const LEAST_CONCENTRATION = 2

/** Unless `splitsVary`, α is infinite. */
export function shrinkSplits(
  layering: Layering,
  labels: Int32Array,
  noises: number[],
  splitsVary: boolean,
): Splits {
  const { degrees, layerDegrees, levelCount } = layering
  if (layerDegrees.length === 1) return { pulls: [degrees], cost: 0 }
  const count = labelCount(labels)
  const cells = cellsOf(labels, layering)
  const sizes = groupSizes(cells, count * levelCount)
  const totals = cellSums(degrees, labels, count, layering)
  const shares = layerDegrees.map((own) =>
    cellSums(own, labels, count, layering).map((links, cell) => links && links / totals[cell]),
  )
  const freedoms = indices(sizes.length).map((cell) =>
    Math.max(0, shares.filter((share) => share[cell] > 0).length - 1),
  )

  // Pearson's statistic of a node has the mean freedom·(1 + (degree − 1)/(α + 1)).
  const pearson = new Float32Array(cells.length)
  shares.forEach((share, c) => {
    for (let i = 0; i < cells.length; i++) {
      const mean = degrees[i] * share[cells[i]]
      if (mean > 0) pearson[i] += (layerDegrees[c][i] - mean) ** 2 / (mean * noises[c])
    }
  })
  let [excess, trials] = [sum(freedoms), 0]
  for (let i = 0; i < cells.length; i++) {
    excess += pearson[i] - freedoms[cells[i]]
    trials += freedoms[cells[i]] * Math.max(0, degrees[i] - 1)
  }
  // 1/α, by the method of moments.
  const spread =
    splitsVary && excess > 0 ? 1 / Math.max(LEAST_CONCENTRATION, trials / excess - 1) : 0

  // The posterior mean of a node's share: (its links in the layer + α·the cell's share) / (degree +
  // α).
  const pulls = shares.map((share, c) => {
    const pull = new Float32Array(cells.length)
    for (let i = 0; i < cells.length; i++) {
      const own = spread * layerDegrees[c][i] + share[cells[i]]
      pull[i] = (degrees[i] * own) / (spread * degrees[i] + 1)
    }
    return pull
  })
  // Laplace's approximation for each node, and BIC's for each cell.
  let cost = sum(sizes.map((size, cell) => freedoms[cell] * Math.log(1 + size))) / 2
  for (let i = 0; spread > 0 && i < cells.length; i++) {
    const odds = spread * degrees[i]
    cost += (freedoms[cells[i]] * Math.log(1 + odds) + (pearson[i] * odds) / (1 + odds) ** 2) / 2
  }
  return { pulls, cost }
}
