// One node's links, added up by the label at their other end. Few labels each have a slot of their
// own. Many are hashed into a table sized to the row, which stays in cache however many there are.
import { index, setIndex, single } from './lanes'

/** A sparse matrix by rows, times `scale`, plus the `next` one. Entries are 1 when `weights` is 0. */
@unmanaged
export class Rows {
  starts: usize
  ends: usize
  neighbours: usize
  weights: usize
  next: Rows
  scale: f32
}

@unmanaged
export class Slot {
  /** The label plus one; 0 in an empty slot. */
  key: u32
  links: f32
  expected: f32
  score: f32

  /** Lists the slot at `next` in any case, and returns the place after that only if the slot is new. */
  @inline
  enter(label: u32, column: usize, value: f32, next: usize): usize {
    const sum = changetype<usize>(this) + column
    const isNew = this.key == 0
    store<usize>(next, changetype<usize>(this))
    this.key = label + 1
    store<f32>(sum, load<f32>(sum) + value)
    return next + ((<usize>isNew) << 2)
  }
}

@unmanaged
export class Tally {
  slots: usize
  /** The addresses of the slots in use, in order of first use. */
  used: usize
  length: usize
  capacity: usize
  range: usize
  /** Whether label l has slot l. Otherwise it is sought from the top bits of its hash, by `shift`. */
  direct: bool
  shift: u32
  /** Values read only to warm the cache are stored here, or the compiler would drop the reads. */
  seen: usize
}

export const LINKS: usize = 4
export const EXPECTED: usize = 8
/** How many rows are worth fetching ahead. */
export const AHEAD: usize = 16
/** Labels are fetched this many at a time, so that their cache misses overlap. */
const FETCHED: usize = 64
/** No table has less room than this: see `tallyFor` in linalg/rows.ts. */
const FEW_LABELS: usize = 1024
const HEADER: usize = 32 + 4 * FETCHED

/** For labels below `range`. Takes 18 registers, and 1¼ for each of `capacity` slots. */
export function tallyAt(scratch: usize, capacity: usize, range: usize): Tally {
  const tally = changetype<Tally>(scratch)
  tally.slots = scratch + HEADER
  tally.used = tally.slots + (capacity << 4)
  tally.capacity = capacity
  tally.range = range
  return tally
}

export function rowLength(rows: Rows, row: usize): usize {
  let length: usize = 0
  for (; changetype<usize>(rows); rows = rows.next) {
    length += index(rows.ends, row) - index(rows.starts, row)
  }
  return length
}

/**
 * Empties the table, and sizes it to be half full at most with this many labels. Short rows get
 * 256 slots, where they seldom collide and which stay in the fastest cache.
 */
export function reset(tally: Tally, labels: usize): void {
  for (let i: usize = 0; i < tally.length; i++) v128.store(index(tally.used, i), i32x4.splat(0))
  tally.length = 0
  tally.shift = max(clz<u32>(<u32>tally.capacity) + 1, min(24, clz<u32>((<u32>labels) | 1) - 1))
  tally.direct = tally.range <= max(FEW_LABELS, 1 << (32 - tally.shift))
}

export function slotAt(tally: Tally, position: usize): Slot {
  return changetype<Slot>(index(tally.used, position))
}

function ownSlot(slots: usize, label: u32): Slot {
  return changetype<Slot>(slots + (label << 4))
}

/** The label's slot, or the empty one where it would go. */
function find(slots: usize, shift: u32, label: u32): Slot {
  let place = (label * 0x9e3779b1) >> shift
  let key = load<u32>(slots + (place << 4))
  // Stops at an empty slot or at the label's, in one branch, since which comes cannot be predicted.
  while (min(key, key ^ (label + 1)) != 0) {
    place = (place + 1) & (u32.MAX_VALUE >> shift)
    key = load<u32>(slots + (place << 4))
  }
  return changetype<Slot>(slots + (place << 4))
}

export function slotOf(tally: Tally, label: u32): Slot {
  const slot = tally.direct ? ownSlot(tally.slots, label) : find(tally.slots, tally.shift, label)
  if (slot.key == 0) setIndex(tally.used, tally.length++, changetype<usize>(slot))
  slot.key = label + 1
  return slot
}

/** Reads both ends of some rows, so that their cache misses overlap. WebAssembly has no prefetch. */
export function fetchRows(tally: Tally, rows: Rows, list: usize, count: usize): void {
  let seen: usize = 0
  for (; changetype<usize>(rows); rows = rows.next) {
    for (let i: usize = 0; i < count; i++) {
      const row = index(list, i)
      seen += index(rows.neighbours, index(rows.starts, row))
      seen += index(rows.neighbours, index(rows.ends, row))
    }
  }
  tally.seen = seen
}

/** Reads the labels that the entries of adjoining rows lead to, likewise. */
export function fetchLabels(tally: Tally, rows: Rows, from: usize, to: usize, labels: usize): void {
  let seen: usize = 0
  for (; changetype<usize>(rows); rows = rows.next) {
    const neighbours = rows.neighbours
    for (let edge = index(rows.starts, from), end = index(rows.ends, to - 1); edge < end; edge++) {
      seen += index(labels, index(neighbours, edge))
    }
  }
  tally.seen = seen
}

/** Adds a row's entries to `column` of their labels' slots. Absent rows add nothing. */
export function addRow(tally: Tally, rows: Rows, row: usize, labels: usize, column: usize): void {
  const fetched = changetype<usize>(tally) + 32
  const slots = tally.slots
  const shift = tally.shift
  let next = tally.used + (tally.length << 2)
  for (; changetype<usize>(rows); rows = rows.next) {
    const neighbours = rows.neighbours
    const weights = rows.weights
    const scale = rows.scale
    const end = index(rows.ends, row)
    let first = index(rows.starts, row)
    for (; tally.direct && first < end; first++) {
      const label = <u32>index(labels, index(neighbours, first))
      const value = weights ? scale * single(weights, first) : scale
      next = ownSlot(slots, label).enter(label, column, value, next)
    }
    for (; first < end; first += FETCHED) {
      const count = min(FETCHED, end - first)
      for (let i: usize = 0; i < count; i++) {
        setIndex(fetched, i, index(labels, index(neighbours, first + i)))
      }
      for (let i: usize = 0; i < count; i++) {
        const label = <u32>index(fetched, i)
        const value = weights ? scale * single(weights, first + i) : scale
        next = find(slots, shift, label).enter(label, column, value, next)
      }
    }
  }
  tally.length = (next - tally.used) >> 2
}
