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

  const tabulate = (communities: Int32Array) => {
    const table = new Float64Array(sizes.length * width)
    for (let at = 0; at < categories.length; at++) table[communities[at] * width + categories[at]]++
    return table
  }
  const observed = tabulate(labels)
  const expected = expectedCounts(categories, width, strata)
  /** Pearson's χ². */
  const statistic = (communities: Int32Array) =>
    tabulate(communities).reduce((sum, count, cell) => {
      return expected[cell] > 0 ? sum + (count - expected[cell]) ** 2 / expected[cell] : sum
    }, 0)
  const sharesOf = (table: Float64Array, k: number) =>
    used.map((_, c) => table[k * width + c] / sizes[k])
  const communities = strata.communities.map((k) => ({
    community: k + 1,
    n: sizes[k],
    shares: sharesOf(observed, k),
    expectedShares: sharesOf(expected, k),
  }))
  const greatest = nodes.length * (Math.min(width, communities.length) - 1)
  const value = Math.min(1, Math.sqrt(statistic(labels) / greatest))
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

/** Σ over levels of the community's nodes there, times the category's share there. */
function expectedCounts(categories: Int32Array, width: number, strata: Strata): Float64Array {
  const expected = new Float64Array(strata.sizes.length * width)
  for (const { start, end } of strata.runs) {
    const counts = groupSizes(categories.subarray(start, end), width)
    groupSizes(strata.labels.subarray(start, end)).forEach((size, k) => {
      if (size === 0) return
      counts.forEach((count, c) => (expected[k * width + c] += (size * count) / (end - start)))
    })
  }
  return expected
}
