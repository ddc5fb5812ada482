// The hot path of a large edge list: runs of lines that hold two small whole numbers, and perhaps a
// plain weight. Any other line is left to the general reader, which gives these the same meaning.
import { allocate } from '../../kernels/heap'
import { prepareKernel } from '../../kernels/calls'
import type { Shortcut } from '../rows'
import type { NetworkSink } from './sink'
import { parseWeight } from './weights'

const BATCH = 8192
/** A look-up in a large table misses the cache, and takes as long as this many SIMD operations. */
const LOOK_UP_COST = 25
const LARGEST_TABLE = 2 ** 25
/** Lines past this many bytes of a chunk are left to the general reader. */
const MOST_BYTES = 2 ** 18
/** The kernel stops at a zero byte, and reads up to this many ahead. */
const PADDING = 16

/** Uses the heap. */
export class NumberedRows implements Shortcut {
  rows = 0
  /** How many rows named one of the first two nodes. */
  rowsWithFirstNodes = 0
  private readonly read = prepareKernel('readNumberedRows', { rows: BATCH, cost: 0 })
  private readonly text = allocate(Uint8Array, MOST_BYTES + PADDING)
  private copied?: Uint8Array
  private readonly numbers = allocate(Int32Array, 2 * BATCH)
  private readonly weightBounds = allocate(Int32Array, 2 * BATCH)
  private readonly result = allocate(Int32Array, 2)
  private readonly lookUp = prepareKernel('lookUpNumbers', {
    rows: 2 * BATCH,
    cost: 2 * BATCH * LOOK_UP_COST,
  })
  /** The node of each small number met so far, plus one. `NodeIds` has the same, but not where threads can read it. */
  private readonly table: Int32Array
  private readonly ends = allocate(Int32Array, 2 * BATCH)

  constructor(
    private readonly sink: NetworkSink,
    private readonly delimiter: number,
    private readonly weighted: boolean,
    likelyRows: number,
  ) {
    this.table = allocate(
      Int32Array,
      Math.min(LARGEST_TABLE, Math.ceil(likelyRows / 2) || Infinity),
    )
  }

  take(chunk: Uint8Array, start: number, line: number): number {
    const { sink, ends, weightBounds: bounds } = this
    const end = this.parse(chunk, start)
    const { rows } = this
    this.findNodes(2 * rows)
    for (let at = 0; at < 2 * rows; at += 2) {
      if (ends[at] < 2 || ends[at + 1] < 2) this.rowsWithFirstNodes++
      if (!this.weighted) continue
      const weight = parseWeight(chunk, bounds[at], bounds[at + 1])
      sink.addEdge(ends[at], ends[at + 1], weight, line + at / 2)
    }
    if (!this.weighted) sink.addPlainEdges(ends, rows, line)
    return end
  }

  private findNodes(count: number): void {
    const { numbers, table, ends } = this
    this.lookUp.run(count, [numbers, table, table.length, ends])
    for (let at = 0; at < count; at++) {
      if (ends[at] >= 0) continue
      ends[at] = this.sink.ids.addNumber(numbers[at])
      if (numbers[at] < table.length) table[numbers[at]] = ends[at] + 1
    }
  }

  /** Fills a batch, and returns where the first line not taken starts. */
  private parse(chunk: Uint8Array, start: number): number {
    const { text, result } = this
    this.rows = 0
    if (start >= MOST_BYTES) return start
    if (chunk !== this.copied) {
      text.set(chunk.subarray(0, MOST_BYTES))
      text[Math.min(chunk.length, MOST_BYTES)] = 0
      this.copied = chunk
    }
    const bounds = this.weighted ? this.weightBounds : 0
    this.read.run(BATCH, [text, start, this.delimiter, this.numbers, bounds, result])
    this.rows = result[0]
    return result[1]
  }
}
