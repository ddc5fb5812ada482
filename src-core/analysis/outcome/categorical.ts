// A categorical outcome: each community's counts, against those that its covariate levels predict.
import { inputError } from '../../base/errors'
import { groupSizes } from '../../base/labels'
import type { Factor } from '../../graph/dataset'
import type { Strata } from './strata'

const MOST_CATEGORIES = 200

export function categoricalOutcome({ name, levels, codes }: Factor, strata: Strata) {
  const { nodes, labels, sizes } = strata
  const own = new Int32Array(nodes.length).map((_, at) => codes[nodes[at]])
  const counts = groupSizes(own)
  const used = [...counts.keys()].filter((code) => counts[code] > 0)
  const width = used.length
  if (width > MOST_CATEGORIES || width > Math.max(2, nodes.length / 2)) {
    throw inputError(
      `“${name}” has ${width} different values among ${nodes.length} nodes, too many to compare between communities.`,
      'Choose an outcome that holds numbers, or a few categories.',
    )
  }
  const renumbered = new Int32Array(counts.length)
  used.forEach((code, c) => (renumbered[code] = c))
  const categories = own.map((code) => renumbered[code])

  const observed = new Float64Array(sizes.length * width)
  for (let at = 0; at < labels.length; at++) observed[labels[at] * width + categories[at]]++
  const expected = expectedCounts(categories, width, strata)
  const statistic = squaresOverExpected(categories, width, expected)
  const sharesOf = (table: Float64Array, k: number) =>
    used.map((_, c) => table[k * width + c] / sizes[k])
  const communities = strata.communities.map((k) => ({
    community: k + 1,
    n: sizes[k],
    shares: sharesOf(observed, k),
    expectedShares: sharesOf(expected, k),
  }))
  const chiSquared = expected.reduce(
    (sum, count, cell) => (count > 0 ? sum + (observed[cell] - count) ** 2 / count : sum),
    0,
  )
  const greatest = nodes.length * (Math.min(width, communities.length) - 1)
  const value = Math.min(1, Math.sqrt(chiSquared / greatest))
  return {
    statistic,
    summary: {
      kind: 'categorical' as const,
      effectSize: { name: 'partial Cramér’s V', value },
      categories: used.map((code) => levels[code]),
      communities,
    },
  }
}

/**
 * Σ O²/E, which is Pearson's χ² plus the number of nodes. Empty cells add nothing, so it is summed
 * node by node, as O² = 1 + 3 + … + (2O − 1), however large the table.
 */
function squaresOverExpected(categories: Int32Array, width: number, expected: Float64Array) {
  const weights = expected.map((count) => 1 / count)
  const counts = new Int32Array(expected.length)
  return (labels: Int32Array) => {
    let sum = 0
    for (let at = 0; at < labels.length; at++) {
      const cell = labels[at] * width + categories[at]
      sum += (2 * counts[cell]++ + 1) * weights[cell]
    }
    counts.fill(0)
    return sum
  }
}

/** Σ over levels of the community's nodes there, times the category's share there. */
function expectedCounts(categories: Int32Array, width: number, strata: Strata): Float64Array {
  const expected = new Float64Array(strata.sizes.length * width)
  for (const { start, end } of strata.runs) {
    const counts = [...occurrences(categories.subarray(start, end))]
    for (const [k, size] of occurrences(strata.labels.subarray(start, end))) {
      for (const [c, count] of counts) expected[k * width + c] += (size * count) / (end - start)
    }
  }
  return expected
}

/** Only of the labels present: a group of neighbours holds a handful, out of thousands. */
function occurrences(labels: Int32Array): Map<number, number> {
  const counts = new Map<number, number>()
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1)
  return counts
}
