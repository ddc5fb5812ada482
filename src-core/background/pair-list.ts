import type { Graph } from '../graph/graph'
import { allocate } from '../linalg/heap'

/** Pairs of nodes, each with a weight: its links, or how many pairs it stands for in a sample. */
export interface PairList {
  from: Int32Array
  to: Int32Array
  weights: Float32Array
}

export class PairCollector {
  private from = new Int32Array(1024)
  private to = new Int32Array(1024)
  private weights = new Float32Array(1024)
  private length = 0

  add(i: number, j: number, weight: number): void {
    if (this.length === this.from.length) {
      this.from = joined(this.from, this.from)
      this.to = joined(this.to, this.to)
      this.weights = joined(this.weights, this.weights)
    }
    this.from[this.length] = i
    this.to[this.length] = j
    this.weights[this.length++] = weight
  }

  finish(): PairList {
    const { from, to, weights, length } = this
    return {
      from: from.slice(0, length),
      to: to.slice(0, length),
      weights: weights.slice(0, length),
    }
  }
}

function joined<Values extends Int32Array | Float32Array>(first: Values, second: Values): Values {
  const both = new (first.constructor as new (length: number) => Values)(
    first.length + second.length,
  )
  both.set(first)
  both.set(second, first.length)
  return both
}

/** Every entry of rows that are `ordered`, and each edge of symmetric ones once. */
export function entriesOf({ nodeCount, offsets, neighbours, weights }: Graph, ordered: boolean) {
  const pairs = new PairCollector()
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
  from: joined(from, to),
  to: joined(to, from),
  weights: joined(weights, weights),
})

/** The lists together, as rows by `from`, which are unsorted and may repeat an entry. Uses the heap. */
export function rowsFrom(lists: PairList[], nodeCount: number): Graph {
  const offsets = allocate(Uint32Array, nodeCount + 1)
  for (const { from } of lists) for (let at = 0; at < from.length; at++) offsets[from[at] + 1]++
  for (let i = 0; i < nodeCount; i++) offsets[i + 1] += offsets[i]
  const edgeCount = offsets[nodeCount]
  const rows = {
    neighbours: allocate(Uint32Array, edgeCount),
    weights: allocate(Float32Array, edgeCount),
  }
  const next = offsets.slice()
  for (const { from, to, weights } of lists) {
    for (let at = 0; at < from.length; at++) {
      rows.neighbours[next[from[at]]] = to[at]
      rows.weights[next[from[at]]++] = weights[at]
    }
  }
  return { nodeCount, edgeCount, offsets, ...rows }
}
