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
  return { labels: labels.map((k) => rank[k]), sizes: order.map((k) => sizes[k]), order }
}

/** At most `most` groups: the smallest are taken as one. Labels are unchanged if there are few enough. */
export function lumpSmallest(labels: Int32Array, most: number): Int32Array {
  if (labelCount(labels) <= most) return labels
  return rankBySize(labels).labels.map((rank) => Math.min(rank, most - 1))
}
