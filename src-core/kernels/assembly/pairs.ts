// Drawing a sample of pairs, and the passes of background/pair-fit.ts over it.
import { addTo, double, index, setIndex, single } from './lanes'

function entryOf(table: usize, codes: usize, pair: usize): f64 {
  return codes ? double(table, index(codes, pair)) : 1
}

/**
 * Multiplies each value by the entries of two f64 tables at its codes `a` and `b`, and sums the values
 * by their codes `c` and `d`. Any of the four may be absent.
 */
export function rescalePairs(
  from: usize,
  to: usize,
  out: usize,
  values: usize,
  a: usize,
  tableA: usize,
  b: usize,
  tableB: usize,
  c: usize,
  d: usize,
): void {
  for (let pair = from; pair < to; pair++) {
    const value = single(values, pair) * entryOf(tableA, a, pair) * entryOf(tableB, b, pair)
    store<f32>(values + (pair << 2), <f32>value)
    if (c) addTo(out, index(c, pair), value)
    if (d) addTo(out, index(d, pair), value)
  }
}

/** What background/pair-draws.ts draws from. A place is a position in the tree's order. */
@unmanaged
class Frame {
  /** By place: the node, its three f64 coordinates, and the f64 sum of the masses before it. */
  order: usize
  points: usize
  running: usize
  /** A guide table to `running`, as in background/pair-guide.ts, and its f64 cells to a unit of mass. */
  firsts: usize
  cellsPerUnit: usize
  /** The f64 rate in each of `binCount` bins of distance, then at distance 0, then at an unknown one. */
  rates: usize
  binCount: usize
  /** The top bits of the squared distances in bin 0. */
  lowestBin: i32
  /** What is drawn. */
  from: usize
  to: usize
  weights: usize
}

/** Draws between the places of two boxes. */
@unmanaged
class Batch {
  firstA: usize
  endA: usize
  firstB: usize
  endB: usize
  /** Where its pairs are written, and how many to draw; afterwards, how many were kept. */
  start: usize
  count: usize
  seed: u32
  bound: f32
}

const BIN_SHIFT: u64 = 47

/** Uniform on [0, 1), from a counter: the output function of SplitMix64. */
function uniformAt(counter: u64): f64 {
  let bits = counter * 0x9e3779b97f4a7c15
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb
  return <f64>(<i64>(bits >> 11)) * (1.0 / 9007199254740992)
}

/** A place of a box, in proportion to its mass. */
function placeIn(frame: Frame, first: usize, end: usize, quantile: f64): usize {
  const running = frame.running
  const mass = double(running, first) + quantile * (double(running, end) - double(running, first))
  const cell = <usize>(<i32>(mass * load<f64>(frame.cellsPerUnit)))
  let place = min(end - 1, index(frame.firsts, cell))
  while (place < end - 1 && double(running, place + 1) <= mass) place++
  return place
}

function rateBetween(frame: Frame, p: usize, q: usize): f64 {
  let squares: f64 = 0
  for (let axis: usize = 0; axis < 3; axis++) {
    const gap = double(frame.points, 3 * p + axis) - double(frame.points, 3 * q + axis)
    squares += gap * gap
  }
  if (!(squares > 0)) return double(frame.rates, frame.binCount + <usize>(squares != 0))
  const bin = <i32>(reinterpret<u64>(squares) >> BIN_SHIFT) - frame.lowestBin
  return double(frame.rates, min(<usize>max(0, bin), frame.binCount - 1))
}

/** Makes each batch's draws at its bound, and keeps each with the chance rate / bound. */
export function drawPairs(from: usize, to: usize, _out: usize, frame: Frame, batches: usize): void {
  const running = frame.running
  for (let row = from; row < to; row++) {
    const batch = changetype<Batch>(batches + row * offsetof<Batch>())
    const bound = <f64>batch.bound
    let counter = (<u64>batch.seed) << 32
    let end = batch.start
    for (let left = batch.count; left > 0; left--, counter += 3) {
      const p = placeIn(frame, batch.firstA, batch.endA, uniformAt(counter))
      const q = placeIn(frame, batch.firstB, batch.endB, uniformAt(counter + 1))
      const rate = p == q ? 0 : min(bound, rateBetween(frame, p, q))
      if (uniformAt(counter + 2) * bound >= rate) continue
      const masses =
        (double(running, p + 1) - double(running, p)) *
        (double(running, q + 1) - double(running, q))
      setIndex(frame.from, end, index(frame.order, p))
      setIndex(frame.to, end, index(frame.order, q))
      store<f32>(frame.weights + (end++ << 2), <f32>(1 / (masses * rate)))
    }
    batch.count = end - batch.start
  }
}
