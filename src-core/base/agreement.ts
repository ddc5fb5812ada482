import { labelCount } from './labels'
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

/** Margins and occupied cells. The cells are hashed, so that memory is linear however many labels there are. */
function contingency(a: Int32Array, b: Int32Array) {
  const rows = new Float64Array(labelCount(a))
  const columns = new Float64Array(labelCount(b))
  let table: Int32Array = new Int32Array(FIELDS * 64)
  for (let i = 0, used = 0; i < a.length; i++) {
    if ((a[i] | b[i]) < 0 || !addToCell(table, a[i], b[i], 1)) continue
    if (2 * FIELDS * ++used > table.length) table = doubled(table)
  }
  const cells: number[] = []
  for (let at = 0; at < table.length; at += FIELDS) {
    if (table[at + 2] === 0) continue
    cells.push(table[at + 2])
    rows[table[at]] += table[at + 2]
    columns[table[at + 1]] += table[at + 2]
  }
  return { rows, columns, cells, total: sum(rows) }
}

/** A cell is its row, its column and its count, padded to a power of two. */
const FIELDS = 4

/** Returns whether the cell is new. */
function addToCell(table: Int32Array, row: number, column: number, count: number): boolean {
  const hash = Math.imul(Math.imul(row, 0x85ebca6b) + column, 0x9e3779b1)
  let at = (hash >>> (Math.clz32(table.length) + 1)) & -FIELDS
  while (table[at + 2] !== 0 && (table[at] !== row || table[at + 1] !== column)) {
    at = (at + FIELDS) & (table.length - 1)
  }
  table[at] = row
  table[at + 1] = column
  return (table[at + 2] += count) === count
}

function doubled(table: Int32Array): Int32Array {
  const larger = new Int32Array(2 * table.length)
  for (let at = 0; at < table.length; at += FIELDS) {
    if (table[at + 2] > 0) addToCell(larger, table[at], table[at + 1], table[at + 2])
  }
  return larger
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
