import { byGroup, labelCount } from './labels'
import { sum } from './vectors'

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

/** Margins and occupied cells, a row at a time, so that memory is linear however many labels there are. */
function contingency(a: Int32Array, b: Int32Array) {
  const { starts, sorted } = byGroup(a, b)
  const rows = new Float64Array(starts.length - 1)
  const columns = new Float64Array(labelCount(b))
  const row = new Int32Array(columns.length)
  const cells: number[] = []
  for (let k = 0; k < rows.length; k++) {
    const met: number[] = []
    for (let m = starts[k]; m < starts[k + 1]; m++) {
      const label = sorted[m]
      if (label >= 0 && row[label]++ === 0) met.push(label)
    }
    for (const label of met) {
      cells.push(row[label])
      rows[k] += row[label]
      columns[label] += row[label]
      row[label] = 0
    }
  }
  return { rows, columns, cells, total: sum(rows) }
}

function pairs(counts: Iterable<number>): number {
  let total = 0
  for (const count of counts) total += (count * (count - 1)) / 2
  return total
}

function entropy(counts: Iterable<number>, total: number): number {
  let nats = 0
  for (const count of counts) if (count > 0) nats -= (count / total) * Math.log(count / total)
  return nats
}
