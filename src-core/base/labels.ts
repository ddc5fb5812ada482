/** One more than the highest label. */
export function labelCount(labels: Int32Array): number {
  let highest = -1
  for (let i = 0; i < labels.length; i++) highest = Math.max(highest, labels[i])
  return highest + 1
}

/** How many items carry each label. */
export function groupSizes(labels: Int32Array, count = labelCount(labels)): number[] {
  const sizes = new Array<number>(count).fill(0)
  for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) sizes[labels[i]]++
  return sizes
}

export interface RankedPartition {
  /** From 0 by falling size. */
  labels: Int32Array
  sizes: number[]
  /** The old label of each new one. */
  order: number[]
}

/** Renumbers by falling size and drops empty groups. Ties go to the group that appears first. */
export function rankBySize(labels: Int32Array): RankedPartition {
  const sizes = groupSizes(labels)
  const first = new Int32Array(sizes.length)
  for (let i = labels.length - 1; i >= 0; i--) first[labels[i]] = i
  const order = [...sizes.keys()]
    .filter((k) => sizes[k] > 0)
    .sort((a, b) => sizes[b] - sizes[a] || first[a] - first[b])
  const rank = new Int32Array(sizes.length)
  order.forEach((k, position) => (rank[k] = position))
  return { labels: lookUp(labels, rank), sizes: order.map((k) => sizes[k]), order }
}

/** At most `most` groups: the smallest are taken as one. Labels are unchanged if there are few enough. */
export function lumpSmallest(labels: Int32Array, most: number): Int32Array {
  if (labelCount(labels) <= most) return labels
  return rankBySize(labels).labels.map((rank) => Math.min(rank, most - 1))
}

/** A label of its own for each item. */
export function singletons(size: number): Int32Array {
  const labels = new Int32Array(size)
  for (let i = 0; i < size; i++) labels[i] = i
  return labels
}

/** Renumbers labels in place, from 0 by first appearance, and returns how many there are. */
export function compact(labels: Int32Array): number {
  const renumbered = new Int32Array(labelCount(labels)).fill(-1)
  let count = 0
  for (let i = 0; i < labels.length; i++) {
    if (renumbered[labels[i]] < 0) renumbered[labels[i]] = count++
    labels[i] = renumbered[labels[i]]
  }
  return count
}

/** Each item's entry in a table over the labels. */
export function lookUp(labels: Int32Array, table: ArrayLike<number>): Int32Array {
  const values = new Int32Array(labels.length)
  for (let i = 0; i < labels.length; i++) values[i] = table[labels[i]]
  return values
}

/** Group g's values, in order, are `sorted[starts[g]…starts[g + 1])`. A negative label is no group. */
export function byGroup(labels: Int32Array, values: Int32Array, count = labelCount(labels)) {
  const starts = new Uint32Array(count + 1)
  for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) starts[labels[i] + 1]++
  for (let g = 0; g < count; g++) starts[g + 1] += starts[g]
  const sorted = new Int32Array(starts[count])
  const next = starts.slice()
  for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) sorted[next[labels[i]]++] = values[i]
  return { starts, sorted }
}

/** Group g's items, ascending, are `members[starts[g]…starts[g + 1])`. */
export function membersOf(labels: Int32Array, count = labelCount(labels)) {
  const { starts, sorted } = byGroup(labels, singletons(labels.length), count)
  return { starts, members: new Uint32Array(sorted.buffer) }
}

/** For each group of `from`: the group of `to` that holds most of it, and how many items that is. */
export function pluralities(from: Int32Array, to: Int32Array) {
  const { starts, sorted } = byGroup(from, to)
  const holder = new Int32Array(starts.length - 1)
  const held = new Int32Array(holder.length)
  const counts = new Int32Array(labelCount(to))
  for (let g = 0; g < holder.length; g++) {
    for (let m = starts[g]; m < starts[g + 1]; m++) {
      if (++counts[sorted[m]] <= held[g]) continue
      held[g] = counts[sorted[m]]
      holder[g] = sorted[m]
    }
    for (let m = starts[g]; m < starts[g + 1]; m++) counts[sorted[m]] = 0
  }
  return { holder, held }
}

/** The groups of items that both partitions keep together, from 0 with no gaps. */
export function meet(a: Int32Array, b: Int32Array): Int32Array {
  const { members } = membersOf(a)
  const labels = new Int32Array(a.length)
  const lastSeenIn = new Int32Array(labelCount(b)).fill(-1)
  const numbers = new Int32Array(lastSeenIn.length)
  for (let m = 0, count = 0; m < members.length; m++) {
    const i = members[m]
    if (lastSeenIn[b[i]] !== a[i]) numbers[b[i]] = count++
    lastSeenIn[b[i]] = a[i]
    labels[i] = numbers[b[i]]
  }
  return labels
}
