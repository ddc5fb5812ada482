import { labelCount } from './labels'

export interface Agreement {
  ari: number
  nmi: number
}

/** An adjusted Rand index below this is treated as no agreement. */
export const SLIGHT = 0.05

/**
 * The adjusted Rand index (Hubert and Arabie, 1985) and mutual information normalised by the mean
 * of the two entropies. Items with a negative label on either side are ignored.
 */
export function agreement(a: Int32Array, b: Int32Array): Agreement {
  const { rows, columns, cells, total } = contingency(a, b)
  const chance = (pairs(rows) * pairs(columns)) / (pairs([total]) || 1)
  const room = (pairs(rows) + pairs(columns)) / 2 - chance
  const entropies = entropy(rows, total) + entropy(columns, total)
  const information = Math.max(0, entropies - entropy(cells, total))
  // With no room above chance, both sides are one group or all singletons: they are the same.
  return {
    ari: room > 0 ? (pairs(cells) - chance) / room : 1,
    nmi: entropies > 0 ? (2 * information) / entropies : 1,
  }
}

/** Margins and occupied cells. Sorting keeps the memory linear when both sides have many labels. */
function contingency(a: Int32Array, b: Int32Array) {
  const rows = new Float64Array(labelCount(a))
  const columns = new Float64Array(labelCount(b))
  const dense = rows.length * columns.length <= a.length
  const table = new Float64Array(dense ? rows.length * columns.length : a.length)
  let total = 0
  for (let i = 0; i < a.length; i++) {
    if (a[i] < 0 || b[i] < 0) continue
    rows[a[i]]++
    columns[b[i]]++
    const cell = a[i] * columns.length + b[i]
    if (dense) table[cell]++
    else table[total] = cell
    total++
  }
  return {
    rows,
    columns,
    total,
    cells: dense ? table : runLengths(table.subarray(0, total).sort()),
  }
}

function runLengths(sorted: Float64Array): number[] {
  const lengths: number[] = []
  sorted.forEach((value, i) => {
    if (i > 0 && value === sorted[i - 1]) lengths[lengths.length - 1]++
    else lengths.push(1)
  })
  return lengths
}

function pairs(counts: Iterable<number>): number {
  let sum = 0
  for (const count of counts) sum += (count * (count - 1)) / 2
  return sum
}

function entropy(counts: Iterable<number>, total: number): number {
  let sum = 0
  for (const count of counts) if (count > 0) sum -= (count / total) * Math.log(count / total)
  return sum
}
