// Repairs a partition: to have a given count, no groups of one or two nodes, or to lie within
// another.
import { compact, groupSizes, labelCount, lookUp, pluralities } from '../base/labels'
import { bestBy, indices } from '../base/vectors'
import type { Graph } from '../graph/graph'

/** One node has no link within, and two have only the link that made them a pair. */
const LEAST_SIZE = 3
const UNPLACED = -1

/** Exactly `count` groups, by halving the largest for each that is missing. */
export function splitUpTo(labels: Int32Array, count: number): Int32Array {
  const sizes = groupSizes(labels, count)
  if (!sizes.includes(0)) return labels
  const split = labels.slice()
  for (let empty; (empty = sizes.indexOf(0)) >= 0;) {
    const largest = bestBy(indices(count), (k) => sizes[k])
    for (let i = 0; sizes[empty] + 1 < sizes[largest]; i++) {
      if (split[i] !== largest) continue
      split[i] = empty
      sizes[empty]++
      sizes[largest]--
    }
  }
  return split
}

/** A group that has lost all its nodes takes back those it had in `start`. */
export function withEveryGroup(labels: Int32Array, start: Int32Array): Int32Array {
  const sizes = groupSizes(labels, labelCount(start))
  const lost = (i: number) => sizes[start[i]] === 0
  if (!sizes.includes(0) || !labels.some((_, i) => lost(i))) return labels
  return withEveryGroup(
    labels.map((label, i) => (lost(i) ? start[i] : label)),
    start,
  )
}

/** Groups too small to be communities join those that they link to most. */
export function withoutStrays(graph: Graph, labels: Int32Array): Int32Array {
  const held = Int32Array.from(groupSizes(labels))
  const everyone = new Int32Array(labels.length)
  return nestedIn(graph, labels, everyone, { holder: new Int32Array(held.length), held })
}

/** Each group of `fine` goes whole to the group of `coarse` that holds most of it. */
export function nestedAround(fine: Int32Array, coarse: Int32Array): Int32Array {
  const labels = lookUp(fine, pluralities(fine, coarse).holder)
  compact(labels)
  return labels
}

/**
 * Each group of `fine` keeps its nodes in the parent that holds most of it. Its others, and strays,
 * join the group of their own parent that they link to most. Any left form one more in each parent.
 */
export function nestedIn(
  graph: Graph,
  fine: Int32Array,
  parents: Int32Array,
  { holder, held } = pluralities(fine, parents),
): Int32Array {
  const { offsets, neighbours, weights } = graph
  const labels = fine.slice()
  let waiting: number[] = []
  for (let i = 0; i < labels.length; i++) {
    if (holder[fine[i]] === parents[i] && held[fine[i]] >= LEAST_SIZE) continue
    labels[i] = UNPLACED
    waiting.push(i)
  }
  for (let before = Infinity; waiting.length < before;) {
    before = waiting.length
    waiting = waiting.filter((i) => {
      const links = new Map<number, number>()
      for (let edge = offsets[i]; edge < offsets[i + 1]; edge++) {
        const j = neighbours[edge]
        if (labels[j] === UNPLACED || parents[j] !== parents[i]) continue
        links.set(labels[j], (links.get(labels[j]) ?? 0) + (weights?.[edge] ?? 1))
      }
      if (links.size > 0) labels[i] = bestBy([...links], ([, total]) => total)[0]
      return links.size === 0
    })
  }

  const left = groupSizes(
    Int32Array.from(waiting, (i) => parents[i]),
    labelCount(parents),
  )
  const largest = left.map((_, parent) => holder.length + parent)
  const sizes = left.map((size) => (size < LEAST_SIZE ? LEAST_SIZE - 1 : Infinity))
  held.forEach((size, label) => {
    if (size <= sizes[holder[label]]) return
    sizes[holder[label]] = size
    largest[holder[label]] = label
  })
  for (const i of waiting) labels[i] = largest[parents[i]]
  compact(labels)
  return labels
}
