// The moves and the aggregation of search/multilevel.ts. Nodes u and v are expected to have
// massᵤ·fieldᵥ + pairs[u, v] links, and a move gains its links less `resolution` times those.
import { addProduct, addScaled, addTo, at, index, put, setIndex, total } from './lanes'
import {
  addRow,
  AHEAD,
  EXPECTED,
  fetchLabels,
  fetchRows,
  LINKS,
  reset,
  rowLength,
  Rows,
  slotAt,
  slotOf,
  Tally,
  tallyAt,
} from './tally'

@unmanaged
class Level {
  links: Rows
  pairs: Rows
  /** The registers in a row of `masses`, `fields` or `totals`. */
  width: usize
  masses: usize
  fields: usize
}

@unmanaged
class Moves {
  level: Level
  order: usize
  labels: usize
  /** For each label, how many nodes have it and the sum of their fields. */
  members: usize
  totals: usize
  /** A byte for each node: whether to visit it. */
  due: usize
  /** If given, only lone nodes move, and only among nodes that have the same value here. */
  bounds: usize
  /** If given, moves are written here by place in the order, for `applyMoves`. */
  targets: usize
  fetchesAhead: usize
  resolution: f32
  /** A label's gain is not computed if it could beat the best by at most this share of its links. */
  slack: f32
}

function rowOf(matrix: usize, row: usize, level: Level): usize {
  return matrix + ((row * level.width) << 4)
}

function dot(a: usize, b: usize, width: usize): f32 {
  let sum = f32x4.splat(0)
  for (let r: usize = 0; r < width; r++) sum = addProduct(sum, at(a, r), at(b, r))
  return <f32>total(sum)
}

function mayMove(moves: Moves, node: usize): bool {
  return !moves.bounds || index(moves.members, index(moves.labels, node)) == 1
}

function bestLabel(moves: Moves, node: usize, place: usize, tally: Tally): usize {
  const level = moves.level
  const resolution = moves.resolution
  const bounds = moves.bounds
  const own = index(moves.labels, node)
  const labels = 1 + rowLength(level.links, node) + rowLength(level.pairs, node)
  reset(tally, labels)
  const home = slotOf(tally, <u32>own)
  addRow(tally, level.links, node, moves.labels, LINKS)
  addRow(tally, level.pairs, node, moves.labels, EXPECTED)

  const mass = rowOf(level.masses, node, level)
  const others =
    dot(mass, rowOf(moves.totals, own, level), level.width) -
    dot(mass, rowOf(level.fields, node, level), level.width)
  let best = own
  let bestGain = home.links - resolution * (home.expected + others)
  // A gain within rounding error is none, or ties would swing to and fro.
  bestGain += 1e-5 * abs(home.links)
  const length = tally.length
  const slack = moves.slack
  // The first of several near ties wins, so each visit starts among them at a place of its own.
  for (let left = length - 1, i = slack ? place % length : 0; left > 0; left--) {
    i = i + 1 < length ? i + 1 : 1
    const slot = slotAt(tally, i)
    const label: usize = slot.key - 1
    const most = slot.links - resolution * slot.expected
    if (most - slack * slot.links <= bestGain || slot.links <= 0) continue
    if (bounds && index(bounds, label) != index(bounds, node)) continue
    const gain = most - resolution * dot(mass, rowOf(moves.totals, label, level), level.width)
    if (gain <= bestGain) continue
    best = label
    bestGain = gain
  }
  return best
}

function shift(moves: Moves, node: usize, label: usize, sign: i32): void {
  const level = moves.level
  const field = rowOf(level.fields, node, level)
  addScaled(rowOf(moves.totals, label, level), <f32>sign, field, level.width)
  setIndex(moves.members, label, index(moves.members, label) + sign)
}

function move(moves: Moves, node: usize, target: usize): void {
  shift(moves, node, index(moves.labels, node), -1)
  shift(moves, node, target, 1)
  setIndex(moves.labels, node, target)
}

/** Every thread writes the same value, and none reads it before the next call. */
function wakeNeighbours(moves: Moves, node: usize, target: usize, due: usize): void {
  for (let links = moves.level.links; changetype<usize>(links); links = links.next) {
    for (let edge = index(links.starts, node), end = index(links.ends, node); edge < end; edge++) {
      const other = index(links.neighbours, edge)
      if (index(moves.labels, other) != target) store<u8>(due + other, 1)
    }
  }
}

function fetchAhead(moves: Moves, from: usize, to: usize, tally: Tally): void {
  for (let place = from; place < to; place++) {
    const node = index(moves.order, place)
    if (load<u8>(moves.due + node)) {
      fetchLabels(tally, moves.level.links, node, node + 1, moves.labels)
    }
  }
}

/** Fills `members` and `totals` from the labels. Not for sharing among threads. */
export function countMembers(from: usize, to: usize, _out: usize, moves: Moves): void {
  for (let node = from; node < to; node++) shift(moves, node, index(moves.labels, node), 1)
}

/**
 * Visits the nodes at places `first + from` onward of the order, and sums how many want to move. The
 * neighbours that they leave are marked in `dueNext`, if it is given. Scratch: a tally.
 */
export function chooseMoves(
  from: usize,
  to: usize,
  out: usize,
  moves: Moves,
  first: usize,
  dueNext: usize,
  range: usize,
  capacity: usize,
): void {
  const tally = tallyAt(out + 16, capacity, range)
  for (let place = first + from; place < first + to; place++) {
    if (moves.fetchesAhead && (place - first - from) % AHEAD == 0) {
      fetchAhead(moves, place, min(place + AHEAD, first + to), tally)
    }
    const node = index(moves.order, place)
    const due = load<u8>(moves.due + node) && mayMove(moves, node)
    const target = due ? bestLabel(moves, node, place, tally) : usize.MAX_VALUE
    const stays = !due || target == index(moves.labels, node)
    if (moves.targets) setIndex(moves.targets, place, stays ? usize.MAX_VALUE : target)
    if (stays) continue
    if (!moves.targets) move(moves, node, target)
    if (dueNext) wakeNeighbours(moves, node, target, dueNext)
    addTo(out, 0, 1)
  }
}

/** Makes the moves chosen, but none into a label that has since emptied. Not for sharing. */
export function applyMoves(from: usize, to: usize, _out: usize, moves: Moves, first: usize): void {
  for (let place = first + from; place < first + to; place++) {
    const node = index(moves.order, place)
    const target = index(moves.targets, place)
    if (target == usize.MAX_VALUE || index(moves.members, target) == 0) continue
    if (mayMove(moves, node)) move(moves, node, target)
  }
}

/**
 * Renumbers the labels in use from 0, in order, so that their totals stay in cache, and sums how many
 * there are. Scratch: a word for each of `range` labels. Not for sharing.
 */
export function dropEmptyLabels(
  from: usize,
  to: usize,
  out: usize,
  moves: Moves,
  range: usize,
): void {
  const level = moves.level
  const renumbered = out + 16
  let count: usize = 0
  for (let label: usize = 0; label < range; label++) {
    if (index(moves.members, label) == 0) continue
    const totals = rowOf(moves.totals, label, level)
    for (let r: usize = 0; r < level.width; r++) {
      put(rowOf(moves.totals, count, level), r, at(totals, r))
    }
    setIndex(moves.members, count, index(moves.members, label))
    setIndex(renumbered, label, count++)
  }
  for (let node = from; node < to; node++) {
    setIndex(moves.labels, node, index(renumbered, index(moves.labels, node)))
  }
  addTo(out, 0, <f64>count)
}

/**
 * Row g of `merged` is the sum of the rows of group g's members, by group and without the diagonal
 * or group `count`.
 * Its `starts` leave room enough and count from that of `first`; its `ends` are written. Scratch: a tally.
 */
export function mergeRows(
  from: usize,
  to: usize,
  out: usize,
  first: usize,
  rows: Rows,
  members: Rows,
  groups: usize,
  merged: Rows,
  count: usize,
  capacity: usize,
): void {
  const tally = tallyAt(out, capacity, count + 1)
  for (let group = first + from; group < first + to; group++) {
    let end = index(merged.starts, group) - index(merged.starts, first)
    reset(tally, 2 + index(merged.starts, group + 1) - index(merged.starts, group))
    slotOf(tally, <u32>group)
    slotOf(tally, <u32>count)
    const start = index(members.starts, group)
    const stop = index(members.ends, group)
    for (let m = start; m < stop; m++) {
      if ((m - start) % AHEAD == 0) {
        fetchRows(tally, rows, members.neighbours + (m << 2), min(AHEAD, stop - m))
      }
      addRow(tally, rows, index(members.neighbours, m), groups, LINKS)
    }
    for (let i: usize = 2; i < tally.length; i++, end++) {
      setIndex(merged.neighbours, end, slotAt(tally, i).key - 1)
      store<f32>(merged.weights + (end << 2), slotAt(tally, i).links)
    }
    setIndex(merged.ends, group, end)
  }
}

/** Closes the gaps between the rows that `mergeRows` wrote, and corrects their `ends`. Not for sharing. */
export function packRows(from: usize, to: usize, _out: usize, first: usize, merged: Rows): void {
  for (let group = first + from, filled: usize = 0; group < first + to; group++) {
    const start = index(merged.starts, group) - index(merged.starts, first)
    const end = index(merged.ends, group)
    for (let entry = start; entry < end; entry++, filled++) {
      setIndex(merged.neighbours, filled, index(merged.neighbours, entry))
      setIndex(merged.weights, filled, index(merged.weights, entry))
    }
    setIndex(merged.ends, group, filled)
  }
}

/**
 * Multiplies each entry by how many fits give both its ends one label, less `majority` − ½. A row of `labels`
 * has a node's label in each fit, in `width` registers.
 */
export function weighByAgreement(
  from: usize,
  to: usize,
  _out: usize,
  rows: Rows,
  labels: usize,
  width: usize,
  majority: i32,
): void {
  for (let row = from; row < to; row++) {
    for (let edge = index(rows.starts, row), end = index(rows.ends, row); edge < end; edge++) {
      const other = index(rows.neighbours, edge)
      let count = 0
      for (let r: usize = 0; r < width; r++) {
        count += popcnt(
          i32x4.bitmask(i32x4.eq(at(labels, row * width + r), at(labels, other * width + r))),
        )
      }
      const weight = rows.weights + (edge << 2)
      store<f32>(weight, load<f32>(weight) * (<f32>(count - majority) + 0.5))
    }
  }
}

/** Adds each row of `matrix` to its group's row of `sums`. Not for sharing. */
export function sumByGroup(
  from: usize,
  to: usize,
  _out: usize,
  matrix: usize,
  width: usize,
  groups: usize,
  sums: usize,
): void {
  for (let row = from; row < to; row++) {
    addScaled(sums + ((index(groups, row) * width) << 4), 1, matrix + ((row * width) << 4), width)
  }
}
