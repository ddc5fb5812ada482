import { concatenated } from '../base/vectors'
import type { Graph } from '../graph/graph'
import { allocate } from '../kernels/heap'

/** Pairs of nodes, each with a weight: its links, or how many pairs it stands for in a sample. */
export interface PairList {
  from: Int32Array
  to: Int32Array
  weights: Float32Array
}

export class PairCollector {
  private from: Int32Array
  private to: Int32Array
  private weights: Float32Array
  private length = 0

  /** Room that is never written takes no memory, so it pays to ask for plenty. */
  constructor(room = 0) {
    this.from = new Int32Array(Math.ceil(room) + 1)
    this.to = new Int32Array(this.from.length)
    this.weights = new Float32Array(this.from.length)
  }

  add(i: number, j: number, weight: number): void {
    if (this.length === this.from.length) this.grow()
    this.from[this.length] = i
    this.to[this.length] = j
    this.weights[this.length++] = weight
  }

  finish(): PairList {
    const { from, to, weights, length } = this
    return {
      from: from.subarray(0, length),
      to: to.subarray(0, length),
      weights: weights.subarray(0, length),
    }
  }

  private grow(): void {
    const larger = new PairCollector(2 * this.length)
    larger.from.set(this.from)
    larger.to.set(this.to)
    larger.weights.set(this.weights)
    Object.assign(this, larger, { length: this.length })
  }
}

/** Every entry of rows that are `ordered`, and each edge of symmetric ones once. */
export function entriesOf({ nodeCount, offsets, neighbours, weights }: Graph, ordered: boolean) {
  const pairs = new PairCollector(neighbours.length / (ordered ? 1 : 2))
  for (let i = 0; i < nodeCount; i++) {
    for (let edge = offsets[i]; edge < offsets[i + 1]; edge++) {
      if (ordered || i < neighbours[edge]) pairs.add(i, neighbours[edge], weights?.[edge] ?? 1)
    }
  }
  return pairs.finish()
}

export const reversed = ({ from, to, weights }: PairList): PairList => ({
  from: to,
  to: from,
  weights,
})

export const inBothOrders = ({ from, to, weights }: PairList): PairList => ({
  from: concatenated(Int32Array, from, to),
  to: concatenated(Int32Array, to, from),
  weights: concatenated(Float32Array, weights, weights),
})

/** The lists together, as rows by `from`, which are unsorted and may repeat an entry. Uses the heap. */
export function rowsFrom(lists: PairList[], nodeCount: number): Graph {
  const offsets = allocate(Uint32Array, nodeCount + 1)
  for (const { from } of lists) for (let at = 0; at < from.length; at++) offsets[from[at] + 1]++
  for (let i = 0; i < nodeCount; i++) offsets[i + 1] += offsets[i]
  const edgeCount = offsets[nodeCount]
  const neighbours = allocate(Uint32Array, edgeCount)
  const weights = allocate(Float32Array, edgeCount)
  const rows = { nodeCount, edgeCount, offsets, neighbours, weights }
  const next = offsets.slice()
  for (const list of lists) fillRows(rows, next, list)
  return rows
}

function fillRows(rows: Required<Graph>, next: Uint32Array, { from, to, weights }: PairList): void {
  for (let at = 0; at < from.length; at++) {
    const entry = next[from[at]]++
    rows.neighbours[entry] = to[at]
    rows.weights[entry] = weights[at]
  }
}
