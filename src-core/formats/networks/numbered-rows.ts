// The hot path of a large edge list: runs of lines that hold two small whole numbers, and perhaps a
// plain weight. Any other line is left to the general reader, which gives these the same meaning.
import { allocate } from '../../linalg/heap'
import { prepareKernel } from '../../linalg/kernels'
import type { Shortcut } from '../rows'
import type { NetworkSink } from './sink'
import { parseWeight } from './weights'

const BATCH = 2048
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
  private readonly ends = new Int32Array(2 * BATCH)

  constructor(
    private readonly sink: NetworkSink,
    private readonly delimiter: number,
    private readonly weighted: boolean,
  ) {}

  take(chunk: Uint8Array, start: number, line: number): number {
    const { sink, numbers, ends, weightBounds: bounds } = this
    const end = this.parse(chunk, start)
    const { rows } = this
    sink.ids.addNumbers(numbers, 2 * rows, ends)
    for (let at = 0; at < 2 * rows; at += 2) {
      if (ends[at] < 2 || ends[at + 1] < 2) this.rowsWithFirstNodes++
      if (!this.weighted) continue
      const weight = parseWeight(chunk, bounds[at], bounds[at + 1])
      sink.addEdge(ends[at], ends[at + 1], weight, line + at / 2)
    }
    if (!this.weighted) sink.addPlainEdges(ends, rows, line)
    return end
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
