// The hot path of a large edge list: runs of lines that hold two small whole numbers, and perhaps a
// plain weight. Any other line is left to the general reader, which gives these the same meaning.
import type { Shortcut } from '../rows'
import type { NetworkSink } from './sink'
import { parseWeight } from './weights'

const [LF, CR, POINT, ZERO] = [10, 13, 46, 48]
const MOST_DIGITS = 9
const BATCH = 2048
const LARGEST_TABLE = 2 ** 25

export class NumberedRows implements Shortcut {
  rows = 0
  /** How many rows named one of the first two nodes. */
  rowsWithFirstNodes = 0
  private readonly numbers = new Int32Array(2 * BATCH)
  private readonly nodes = new Int32Array(2 * BATCH)
  private readonly weights = new Float64Array(BATCH)
  /** A small number's node, plus one. Its length is a power of two. */
  private readonly table: Int32Array

  constructor(
    private readonly sink: NetworkSink,
    private readonly delimiter: number,
    private readonly weighted: boolean,
    likelyRows: number,
  ) {
    this.table = new Int32Array(
      Math.min(LARGEST_TABLE, 2 ** Math.ceil(Math.log2(likelyRows || Infinity))),
    )
  }

  take(chunk: Uint8Array, start: number, line: number): number {
    const end = this.parse(chunk, start)
    const { numbers, nodes, table, rows, sink } = this
    // With no branch in this loop, its cache misses overlap.
    for (let i = 0; i < 2 * rows; i++) nodes[i] = table[numbers[i] & (table.length - 1)] - 1
    for (let row = 0; row < rows; row++) {
      const u = this.nodeAt(2 * row)
      const v = this.nodeAt(2 * row + 1)
      if (u < 2 || v < 2) this.rowsWithFirstNodes++
      sink.addEdge(u, v, this.weighted ? this.weights[row] : undefined, line + row)
    }
    return end
  }

  private nodeAt(index: number): number {
    const number = this.numbers[index]
    if (number < this.table.length && this.nodes[index] >= 0) return this.nodes[index]
    const node = this.sink.ids.addNumber(number)
    if (number < this.table.length) this.table[number] = node + 1
    return node
  }

  /** Fills a batch, and returns where the first line not taken starts. */
  private parse(chunk: Uint8Array, start: number): number {
    const { numbers, delimiter, weighted } = this
    // With a line feed as the last byte read, no loop below can run past the end.
    const last = chunk.lastIndexOf(LF)
    let rows = 0
    lines: for (let at = start; rows < BATCH && at <= last; rows++, start = at) {
      for (let cell = 0; cell < 2; cell++) {
        const first = at
        let number = 0
        for (let digit; (digit = chunk[at] - ZERO) >>> 0 <= 9; at++) {
          number = (10 * number + digit) | 0
        }
        if (at === first || at - first > MOST_DIGITS || (chunk[first] === ZERO && at - first > 1)) {
          break lines
        }
        numbers[2 * rows + cell] = number
        if ((cell === 0 || weighted) && chunk[at++] !== delimiter) break lines
      }
      if (weighted) {
        const first = at
        while ((chunk[at] - ZERO) >>> 0 <= 9 || chunk[at] === POINT) at++
        if (at === first) break
        this.weights[rows] = parseWeight(chunk, first, at)
      }
      if (chunk[at] === CR) at++
      if (chunk[at++] !== LF) break
    }
    this.rows = rows
    return start
  }
}
