// Turns a list of edges into sorted, symmetric rows, in the list's own array. Writing each entry
// straight to its row would miss the cache every time. So each piece of the list is first grouped by
// bands of rows, and then each band is collected from all the pieces and sorted. Both fit in cache.
import type { Job } from '../base/job'
import { largest, sum } from '../base/vectors'
import { allocate, allocateToFill, scoped } from '../kernels/heap'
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
/** A longer list is sorted in rounds of about this many entries, so that the heap can hold each. */
const ENTRIES_A_ROUND = 2 ** 28
const ENTRIES_A_CALL = 2 ** 19
/** Roughly what either step takes for an entry, in SIMD operations. */
const ENTRY_COST = 20
/** The radix sort's counts, in registers. */
const SORT_SCRATCH = 512

/** The first of some adjoining bands, and how many they are. */
type Span = [first: number, count: number]

interface Bands {
  nodeCount: number
  /** A band is 2^`shift` rows. */
  shift: number
  count: number
}

/** The rows so far. `offsets[node + 1]` holds a node's degree until all are done. */
interface Rows {
  offsets: Uint32Array
  neighbours: Uint32Array
  weights?: Float32Array
  ways?: Uint8Array
  ownWeights?: Float32Array
  length: number
  /** How many edges were given in both directions. */
  reversed: number
}

export function sortIntoRows(
  edges: Edges,
  nodeCount: number,
  keepDirection: boolean,
  job: Job,
  entriesARound = ENTRIES_A_ROUND,
): Rows {
  const { ends, weights } = edges
  const bands = bandsFor(nodeCount, ends.length)
  const sizes =
    ends.length > entriesARound
      ? scoped(() => groupByBand(edges, bands, [0, 0], 0, job.part(0, 0)).sizes)
      : undefined
  const rounds: Span[] = sizes ? spansOf(sizes, entriesARound) : [[0, bands.count]]
  // Later rounds still need the list.
  const rows: Rows = {
    offsets: new Uint32Array(nodeCount + 1),
    neighbours: sizes ? new Uint32Array(ends.length) : ends,
    weights: sizes && weights ? new Float32Array(ends.length) : weights,
    ways: keepDirection ? new Uint8Array(ends.length) : undefined,
    length: 0,
    reversed: 0,
  }
  const nextJob = job.split(rounds.length)
  for (const [first, count] of rounds) {
    const part = nextJob()
    const room = sizes ? sum(sizes.subarray(first, first + count)) : ends.length
    scoped(() => {
      const grouped = groupByBand(edges, bands, [first, count], room, part.part(0, 0.4))
      finishRows(grouped, bands, [first, count], rows, part.part(0.4, 1))
    })
  }
  for (let node = 0; node < nodeCount; node++) rows.offsets[node + 1] += rows.offsets[node]
  return rows
}

function bandsFor(nodeCount: number, entries: number): Bands {
  const wanted = Math.min(MOST_BANDS, Math.ceil((1 + entries) / BAND_ENTRIES))
  const shift = Math.min(MOST_SHIFT, Math.max(0, Math.ceil(Math.log2(nodeCount / wanted))))
  return { nodeCount, shift, count: Math.ceil(nodeCount / 2 ** shift) }
}

/** Counts the entries of every band, and keeps those of the span, for which there must be `room`. Uses the heap. */
function groupByBand(
  { ends, weights, undirected }: Edges,
  bands: Bands,
  span: Span,
  room: number,
  job: Job,
) {
  const edgeCount = ends.length / 2
  const pieceCount = Math.ceil(edgeCount / PIECE_EDGES)
  const banded = record([
    PIECE_EDGES,
    pieceCount,
    bands.count,
    bands.shift,
    bands.nodeCount,
    ...span,
    allocate(Uint32Array, 1),
    allocate(Uint32Array, pieceCount * (bands.count + 1)),
    allocateToFill(Uint16Array, room),
    allocateToFill(Uint32Array, room),
    weights && allocateToFill(Float32Array, room),
  ])

  const sums = scoped(() => {
    const most = Math.min(edgeCount, PIECES_A_CALL * PIECE_EDGES)
    const someEnds = allocate(Uint32Array, 2 * most)
    const someWeights = weights && allocate(Float32Array, most)
    const someUndirected = undirected && allocate(Uint8Array, most)
    const some = [someEnds, someWeights ?? 0, someUndirected ?? 0]
    const workload = { rows: Math.min(pieceCount, PIECES_A_CALL), cost: 2 * most * ENTRY_COST }
    const scratch = Math.ceil(bands.count / 4)
    const group = prepareKernel('groupByBand', { ...workload, sums: bands.count + 1, scratch })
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
  if (sums[bands.count] > 0) throw new RangeError(`Node ${largest(ends)} is not in the graph.`)
  return { banded, sizes: sums.subarray(0, bands.count) }
}

/** Adds the rows of a span. Uses the heap. */
function finishRows(
  { banded, sizes }: ReturnType<typeof groupByBand>,
  bands: Bands,
  [firstBand, bandCount]: Span,
  rows: Rows,
  job: Job,
): void {
  const starts = allocate(Uint32Array, bands.count + 1)
  sizes.forEach((size, band) => (starts[band + 1] = starts[band] + size))
  const calls = spansOf(sizes.subarray(firstBand, firstBand + bandCount), ENTRIES_A_CALL).map(
    ([first, count]): Span => [firstBand + first, count],
  )
  const most = Math.max(0, ...calls.map(([first, count]) => starts[first + count] - starts[first]))
  const floats = () => allocate(Float32Array, rows.weights ? most : 0)
  const keys = () => allocate(Float64Array, most)
  const lengths = allocate(Uint32Array, bands.count)
  const degrees = allocate(Uint32Array, bands.nodeCount)
  const some = {
    neighbours: allocate(Uint32Array, most),
    ways: allocate(Uint8Array, most),
    weights: floats(),
    ownWeights: floats(),
  }
  const sorting = [keys(), keys(), floats(), floats()]
  const finished = record([starts, lengths, degrees, ...Object.values(some), ...sorting])
  const workload = { rows: bandCount, cost: most * ENTRY_COST, sums: 2, scratch: SORT_SCRATCH }
  const finish = prepareKernel('finishRows', workload)

  for (const [call, [first, count]] of calls.entries()) {
    job.tick(call / calls.length)
    finish.run(count, [banded, finished, first])
    const [givenBothWays, mutual] = finish.takeSums()
    rows.reversed += givenBothWays / 2
    if (mutual && rows.weights && rows.ways) rows.ownWeights ??= new Float32Array(rows.ways.length)
    for (let band = first; band < first + count; rows.length += lengths[band++]) {
      const from = starts[band] - starts[first]
      for (const name of ['neighbours', 'ways', 'weights', 'ownWeights'] as const) {
        rows[name]?.set(some[name].subarray(from, from + lengths[band]), rows.length)
      }
    }
  }
  const [start, end] = [firstBand, firstBand + bandCount].map((band) => band * 2 ** bands.shift)
  rows.offsets.set(degrees.subarray(start, end), start + 1)
}
