// Groups a list of edges, in place, by the band of nodes that holds their lower end. Counting and
// placing them then stays within one band's memory at a time, and seldom misses the cache.
import type { Job } from '../base/job'

/** `ends` has two entries an edge, and `weights` one with room for two. Both are overwritten. */
export interface Edges {
  ends: Uint32Array
  weights?: Float32Array
  /** 1 for an edge that goes both ways, though it was given once. */
  undirected?: Uint8Array
}

const BANDS = 256
/** A band of this many nodes fits in cache, so a smaller graph is left as it is. */
const LEAST_BAND_BITS = 12
const EDGES_A_TICK = 2 ** 18

export function groupIntoBands(edges: Edges, nodeCount: number, job: Job): void {
  const shift = Math.max(LEAST_BAND_BITS, Math.ceil(Math.log2(nodeCount / BANDS)))
  const edgeCount = edges.ends.length / 2
  const starts = new Int32Array(BANDS + 1)
  countByBand(edges.ends, shift, starts.subarray(1))
  for (let band = 0; band < BANDS; band++) starts[band + 1] += starts[band]

  const next = starts.slice()
  // Each round settles as many edges as it visits, and leaves others in their places for the next.
  for (let settled = 0; settled < edgeCount;) {
    for (let band = 0; band < BANDS; band++) {
      for (let from = next[band]; from < starts[band + 1]; from += EDGES_A_TICK) {
        const to = Math.min(starts[band + 1], from + EDGES_A_TICK)
        sendHome(edges, from, to, shift, next)
        settled += to - from
        job.tick(settled / edgeCount)
      }
    }
  }
}

/** A branch here would be mispredicted half the time. */
const bandOf = (u: number, v: number, shift: number) =>
  ((v ^ ((u ^ v) & ((u - v) >> 31))) >> shift) & (BANDS - 1)

function countByBand(ends: Uint32Array, shift: number, counts: Int32Array): void {
  for (let at = 0; at < ends.length; at += 2) {
    counts[bandOf(ends[at] | 0, ends[at + 1] | 0, shift)]++
  }
}

/** Swaps each edge with the one at the next free place of its band. */
function sendHome(
  { ends, weights, undirected }: Edges,
  from: number,
  to: number,
  shift: number,
  next: Int32Array,
): void {
  for (let edge = from; edge < to; edge++) {
    const u = ends[2 * edge] | 0
    const v = ends[2 * edge + 1] | 0
    const home = next[bandOf(u, v, shift)]++
    ends[2 * edge] = ends[2 * home]
    ends[2 * edge + 1] = ends[2 * home + 1]
    ends[2 * home] = u
    ends[2 * home + 1] = v
    if (weights) swap(weights, edge, home)
    if (undirected) swap(undirected, edge, home)
  }
}

function swap(values: Float32Array | Uint8Array, a: number, b: number): void {
  const kept = values[a]
  values[a] = values[b]
  values[b] = kept
}
