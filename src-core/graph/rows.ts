// Turns a list of edges into sorted, symmetric rows, in the list's own array. Writing each entry
// straight to its row would miss the cache every time. So each piece of the list is first grouped by
// bands of rows, and then each band is collected from all the pieces and sorted. Both fit in cache.
import type { Job } from '../base/job'
import { largest } from '../base/vectors'
import { allocate, scoped } from '../kernels/heap'
import { prepareKernel, record, spansOf } from '../kernels/calls'

/** `ends` has two entries an edge, and `weights` one with room for two. Both are overwritten. */
export interface Edges {
  ends: Uint32Array
  weights?: Float32Array
  /** 1 for an edge that goes both ways, though it was given once. */
  undirected?: Uint8Array
}

/** What an unweighted edge takes of the heap meanwhile. */
export const BYTES_AN_EDGE = 12

const PIECE_EDGES = 2 ** 15
const PIECES_A_CALL = 16
const BAND_ENTRIES = 2 ** 14
const MOST_BANDS = 1024
/** A row's place in its band is held in this many bits. */
const MOST_SHIFT = 16
const ENTRIES_A_CALL = 2 ** 19
/** Roughly what either step takes for an entry, in SIMD operations. */
const ENTRY_COST = 20
/** The radix sort's counts, in registers. */
const SORT_SCRATCH = 512

export function sortIntoRows(edges: Edges, nodeCount: number, keepDirection: boolean, job: Job) {
  return scoped(() => {
    const banded = groupByBand(edges, nodeCount, job.part(0, 0.4))
    return finishRows(banded, edges, keepDirection, job.part(0.4, 1))
  })
}

/** Uses the heap. */
function groupByBand({ ends, weights, undirected }: Edges, nodeCount: number, job: Job) {
  const edgeCount = ends.length / 2
  const wanted = Math.min(MOST_BANDS, Math.ceil((1 + ends.length) / BAND_ENTRIES))
  const shift = Math.min(MOST_SHIFT, Math.max(0, Math.ceil(Math.log2(nodeCount / wanted))))
  const bandCount = Math.ceil(nodeCount / 2 ** shift)
  const pieceCount = Math.ceil(edgeCount / PIECE_EDGES)
  const banded = record([
    PIECE_EDGES,
    pieceCount,
    bandCount,
    shift,
    nodeCount,
    allocate(Uint32Array, pieceCount * (bandCount + 1)),
    allocate(Uint16Array, ends.length),
    allocate(Uint32Array, ends.length),
    weights && allocate(Float32Array, ends.length),
  ])

  const sums = scoped(() => {
    const most = Math.min(edgeCount, PIECES_A_CALL * PIECE_EDGES)
    const someEnds = allocate(Uint32Array, 2 * most)
    const someWeights = weights && allocate(Float32Array, most)
    const someUndirected = undirected && allocate(Uint8Array, most)
    const some = [someEnds, someWeights ?? 0, someUndirected ?? 0]
    const workload = { rows: Math.min(pieceCount, PIECES_A_CALL), cost: 2 * most * ENTRY_COST }
    const scratch = Math.ceil(bandCount / 4)
    const group = prepareKernel('groupByBand', { ...workload, sums: bandCount + 1, scratch })
    for (let from = 0; from < edgeCount; from += most) {
      job.tick(from / edgeCount)
      const to = Math.min(edgeCount, from + most)
      someEnds.set(ends.subarray(2 * from, 2 * to))
      someWeights?.set(weights!.subarray(from, to))
      someUndirected?.set(undirected!.subarray(from, to))
      const pieces = Math.ceil((to - from) / PIECE_EDGES)
      group.run(pieces, [banded, from / PIECE_EDGES, to - from, ...some])
    }
    return group.takeSums()
  })
  if (sums[bandCount] > 0) throw new RangeError(`Node ${largest(ends)} is not in the graph.`)
  return { banded, nodeCount, sizes: sums.subarray(0, bandCount) }
}

/** Uses the heap. */
function finishRows(
  { banded, nodeCount, sizes }: ReturnType<typeof groupByBand>,
  { ends: neighbours, weights }: Edges,
  keepDirection: boolean,
  job: Job,
) {
  const starts = allocate(Uint32Array, sizes.length + 1)
  sizes.forEach((size, band) => (starts[band + 1] = starts[band] + size))
  const spans = spansOf(sizes, ENTRIES_A_CALL)
  const most = Math.max(0, ...spans.map(([first, count]) => starts[first + count] - starts[first]))
  const floats = () => allocate(Float32Array, weights ? most : 0)
  const keys = () => allocate(Float64Array, most)
  const [lengths, degrees] = [sizes.length, nodeCount].map((count) => allocate(Uint32Array, count))
  const some = {
    neighbours: allocate(Uint32Array, most),
    ways: allocate(Uint8Array, most),
    weights: floats(),
    ownWeights: floats(),
  }
  const sorting = [keys(), keys(), floats(), floats()]
  const finished = record([starts, lengths, degrees, ...Object.values(some), ...sorting])
  const workload = { rows: sizes.length, cost: most * ENTRY_COST, sums: 2, scratch: SORT_SCRATCH }
  const finish = prepareKernel('finishRows', workload)

  const ways = keepDirection ? new Uint8Array(neighbours.length) : undefined
  let ownWeights: Float32Array | undefined
  let [length, reversed] = [0, 0]
  for (const [first, count] of spans) {
    job.tick(starts[first] / (neighbours.length || 1))
    finish.run(count, [banded, finished, first])
    const [givenBothWays, mutual] = finish.takeSums()
    reversed += givenBothWays / 2
    if (mutual && weights && ways) ownWeights ??= new Float32Array(neighbours.length)
    for (let band = first; band < first + count; length += lengths[band++]) {
      const from = starts[band] - starts[first]
      const to = from + lengths[band]
      neighbours.set(some.neighbours.subarray(from, to), length)
      ways?.set(some.ways.subarray(from, to), length)
      weights?.set(some.weights.subarray(from, to), length)
      ownWeights?.set(some.ownWeights.subarray(from, to), length)
    }
  }
  const offsets = new Uint32Array(nodeCount + 1)
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] = offsets[node] + degrees[node]
  return { offsets, reversed, ways, ownWeights }
}
