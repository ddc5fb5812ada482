// The two steps of graph/rows.ts. An edge is an entry in the row of each of its ends, and an entry's
// low bits hold the directions in which it was given.
import { addTo, index, setIndex, single } from './lanes'

/** The first two as in graph/graph.ts. */
const OUT: usize = 1
const IN: usize = 2
const BOTH_WAYS: usize = 3
const UNDIRECTED: usize = 4
const FLAG_BITS: usize = 3
/** A pass of the radix sort takes this many bits at most. */
const DIGIT_BITS: usize = 11

/** The entries of some adjoining bands, piece by piece, and within a piece band by band. */
@unmanaged
class Banded {
  pieceEdges: usize
  pieceCount: usize
  bandCount: usize
  /** A band is 2^`shift` rows. */
  shift: usize
  nodeCount: usize
  firstKept: usize
  keptCount: usize
  /** A word: how many entries have been given room. */
  filled: usize
  /** For each piece, where each band starts and the last one ends. */
  starts: usize
  /** For each entry: its row within the band in 16 bits, its neighbour and flags, and any weight. */
  rows: usize
  entries: usize
  weights: usize
}

/** Finished rows. Those of band b are written from `starts[b]`, less the start of the first band. */
@unmanaged
class Finished {
  starts: usize
  /** For each band, how many entries are left once repeats are merged, and the same for each node. */
  lengths: usize
  degrees: usize
  neighbours: usize
  ways: usize
  weights: usize
  ownWeights: usize
  /** Two arrays each of 64-bit keys and of weights, which the sort passes between. */
  keys: usize
  spareKeys: usize
  keyWeights: usize
  spareWeights: usize
}

/** Returns the place at `position`, and moves it on by one. */
function advance(places: usize, position: usize): usize {
  const place = index(places, position)
  setIndex(places, position, place + 1)
  return place
}

/** Turns counts into the places where each group starts. */
function accumulate(counts: usize, length: usize, start: usize): void {
  for (let i: usize = 0; i < length; i++) {
    const count = index(counts, i)
    setIndex(counts, i, start)
    start += count
  }
}

/**
 * Groups the entries of `count` edges, which begin with piece `first`. Sums each band's entries, and
 * after those the pieces that name a node outside the graph. Scratch: a word for each band.
 */
export function groupByBand(
  from: usize,
  to: usize,
  out: usize,
  banded: Banded,
  first: usize,
  count: usize,
  ends: usize,
  weights: usize,
  undirected: usize,
): void {
  const bandCount = banded.bandCount
  const shift = banded.shift
  const nodeCount = banded.nodeCount
  const firstKept = banded.firstKept
  const keptCount = banded.keptCount
  const rows = banded.rows
  const entries = banded.entries
  const next = out + ((bandCount + 1) << 3)
  for (let piece = from; piece < to; piece++) {
    const start = 2 * piece * banded.pieceEdges
    const stop = 2 * min(count, (piece + 1) * banded.pieceEdges)
    const starts = banded.starts + (((first + piece) * (bandCount + 1)) << 2)
    for (let end = start; end < stop; end++) {
      if (index(ends, end) >= nodeCount) return addTo(out, bandCount, 1)
      advance(starts, index(ends, end) >> shift)
    }
    let kept: usize = 0
    for (let band: usize = 0; band < bandCount; band++) {
      addTo(out, band, index(starts, band))
      if (band - firstKept < keptCount) kept += index(starts, band)
      else setIndex(starts, band, 0)
    }
    // Where a piece lies depends on the threads, but pieces are collected in their own order.
    accumulate(starts, bandCount + 1, atomic.add<u32>(banded.filled, <u32>kept))
    for (let band: usize = 0; band < bandCount; band++) setIndex(next, band, index(starts, band))

    for (let end = start; end < stop; end++) {
      const row = index(ends, end)
      if ((row >> shift) - firstKept >= keptCount) continue
      const place = advance(next, row >> shift)
      const way = OUT + (end & 1) * (IN - OUT)
      const flags = undirected ? way | (UNDIRECTED * load<u8>(undirected + (end >> 1))) : way
      store<u16>(rows + (place << 1), <u16>(row & ((1 << shift) - 1)))
      setIndex(entries, place, (index(ends, end ^ 1) << FLAG_BITS) | flags)
      if (weights) setIndex(banded.weights, place, index(weights, end >> 1))
    }
  }
}

function keyAt(keys: usize, position: usize): u64 {
  return load<u64>(keys + (position << 3))
}

/** Collects a band's entries as keys that sort by row and then by neighbour. */
function collect(banded: Banded, band: usize, nodeBits: usize, keys: usize, weights: usize): void {
  const rows = banded.rows
  const entries = banded.entries
  for (let piece: usize = 0, filled: usize = 0; piece < banded.pieceCount; piece++) {
    const cell = piece * (banded.bandCount + 1) + band
    const stop = index(banded.starts, cell + 1)
    for (let entry = index(banded.starts, cell); entry < stop; entry++, filled++) {
      const row = (<u64>load<u16>(rows + (entry << 1))) << (nodeBits + FLAG_BITS)
      store<u64>(keys + (filled << 3), row | index(entries, entry))
      if (weights) setIndex(weights, filled, index(banded.weights, entry))
    }
  }
}

/** One stable pass of the sort, on the bits of `mask` from bit `low` upward. */
function sortByDigit(
  count: usize,
  low: u64,
  mask: usize,
  places: usize,
  keys: usize,
  weights: usize,
  sortedKeys: usize,
  sortedWeights: usize,
): void {
  for (let digit: usize = 0; digit <= mask; digit++) setIndex(places, digit, 0)
  for (let i: usize = 0; i < count; i++) advance(places, (<usize>(keyAt(keys, i) >> low)) & mask)
  accumulate(places, mask + 1, 0)
  for (let i: usize = 0; i < count; i++) {
    const key = keyAt(keys, i)
    const place = advance(places, (<usize>(key >> low)) & mask)
    store<u64>(sortedKeys + (place << 3), key)
    if (weights) setIndex(sortedWeights, place, index(weights, i))
  }
}

/**
 * Finishes the rows of bands `first + from` onward. Sums the entries that were given in both
 * directions, and then those that go both ways. Scratch: 2^`DIGIT_BITS` words.
 */
export function finishRows(
  from: usize,
  to: usize,
  out: usize,
  banded: Banded,
  finished: Finished,
  first: usize,
): void {
  const nodeBits = 32 - clz(banded.nodeCount)
  const passes = (banded.shift + nodeBits + DIGIT_BITS - 1) / DIGIT_BITS
  const bits = (banded.shift + nodeBits + passes - 1) / passes
  for (let band = first + from; band < first + to; band++) {
    const start = index(finished.starts, band) - index(finished.starts, first)
    const count = index(finished.starts, band + 1) - index(finished.starts, band)
    let keys = finished.keys + (start << 3)
    let spareKeys = finished.spareKeys + (start << 3)
    let weights = banded.weights ? finished.keyWeights + (start << 2) : 0
    let spareWeights = banded.weights ? finished.spareWeights + (start << 2) : 0
    collect(banded, band, nodeBits, keys, weights)
    for (let pass: usize = 0; pass < passes; pass++) {
      const low = FLAG_BITS + pass * bits
      sortByDigit(count, low, (1 << bits) - 1, out + 16, keys, weights, spareKeys, spareWeights)
      const sortedKeys = spareKeys
      const sortedWeights = spareWeights
      spareKeys = keys
      spareWeights = weights
      keys = sortedKeys
      weights = sortedWeights
    }
    const degrees = finished.degrees + ((band << banded.shift) << 2)
    const end = mergeRepeats(count, nodeBits, keys, weights, finished, degrees, start, out)
    setIndex(finished.lengths, band, end - start)
  }
}

/** Writes sorted keys as entries from `start` on, and returns where they end. */
function mergeRepeats(
  count: usize,
  nodeBits: usize,
  keys: usize,
  weights: usize,
  finished: Finished,
  degrees: usize,
  start: usize,
  out: usize,
): usize {
  const neighbours = finished.neighbours
  const ways = finished.ways
  let reversed: usize = 0
  let mutual: usize = 0
  let end = start
  for (let i: usize = 0; i < count; end++) {
    const pair = keyAt(keys, i) >> FLAG_BITS
    let flags: usize = 0
    let weight: f64 = 0
    let leaving: f64 = 0
    do {
      const key = <usize>keyAt(keys, i)
      flags |= key
      if (!weights) continue
      weight += single(weights, i)
      if (key & (OUT | UNDIRECTED)) leaving += single(weights, i)
    } while (++i < count && keyAt(keys, i) >> FLAG_BITS == pair)

    const way = flags & UNDIRECTED ? BOTH_WAYS : flags & BOTH_WAYS
    reversed += <usize>((flags & BOTH_WAYS) == BOTH_WAYS)
    mutual += <usize>(way == BOTH_WAYS)
    advance(degrees, <usize>(pair >> nodeBits))
    setIndex(neighbours, end, (<usize>pair) & ((1 << nodeBits) - 1))
    store<u8>(ways + end, <u8>way)
    if (!weights) continue
    store<f32>(finished.weights + (end << 2), <f32>weight)
    store<f32>(finished.ownWeights + (end << 2), way == BOTH_WAYS ? <f32>leaving : 0)
  }
  addTo(out, 0, <f64>reversed)
  addTo(out, 1, <f64>mutual)
  return end
}
