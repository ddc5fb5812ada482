// The Leiden algorithm (Traag, Waltman and van Eck, 2019) against any background, with greedy
// refinement: move nodes, split each community into connected parts, make the parts nodes, repeat.
import type { Job } from '../../base/job'
import type { Random } from '../../base/random'
import { scoped } from '../../linalg/heap'
import { ROWS_PER_TICK } from '../blockmodel/layers'
import { Mover } from './mover'
import { aggregate, ignoringLevels, type Network } from './network'

/** A network with more (node, level) entries than this is first coarsened by degrees alone. */
const MOST_FIELDS = 2 ** 24
/** Later visits move little that the next level would not. */
const MOST_VISITS = 8
const MOST_RUNS = 50_000

/** Labels from 0 with no gaps, improved from `start` or from singletons. */
export function maximiseModularity(
  network: Network,
  resolution: number,
  random: Random,
  job: Job,
  start = singletons(network.size),
): Int32Array {
  return scoped(() => {
    const nodeOf = singletons(network.size)
    let labels = start.slice()
    for (let level = network, depth = 0; ; depth++) {
      job.tick(1 - 0.6 ** depth)
      const order = visitingOrder(level.size, random)
      const parts = scoped(() => {
        const tooWide = level.size * level.mixing.length * level.levelCount > MOST_FIELDS
        const working = tooWide ? ignoringLevels(level) : level
        scoped(() => moveNodes(working, labels, order, resolution, job))
        const refined = refine(working, labels, order, resolution, job)
        // Communities found without the levels are the covariate's; only their parts are of use.
        if (tooWide) labels = refined.slice()
        return refined
      })
      const count = compact(parts)
      if (count === level.size) break

      const coarse = new Int32Array(count)
      for (let node = 0; node < level.size; node++) coarse[parts[node]] = labels[node]
      compact((labels = coarse), level.size)
      for (let i = 0; i < nodeOf.length; i++) nodeOf[i] = parts[nodeOf[i]]
      level = aggregate(level, parts, count, job)
    }
    const result = nodeOf.map((node) => labels[node])
    compact(result)
    return result
  })
}

/** Random, but in runs on a large network, whose rows are then read from cache. */
function visitingOrder(size: number, random: Random): Int32Array {
  const run = Math.ceil(size / MOST_RUNS)
  const order = new Int32Array(size)
  let filled = 0
  for (const first of random.shuffle(singletons(Math.ceil(size / run)))) {
    for (let node = first * run; node < Math.min(size, (first + 1) * run); node++) {
      order[filled++] = node
    }
  }
  return order
}

function singletons(size: number): Int32Array {
  const labels = new Int32Array(size)
  for (let i = 0; i < size; i++) labels[i] = i
  return labels
}

/** Renumbers labels below `limit` in place, by first appearance, and returns how many there are. */
function compact(labels: Int32Array, limit = labels.length): number {
  const renumbered = new Int32Array(limit).fill(-1)
  let count = 0
  for (let i = 0; i < labels.length; i++) {
    if (renumbered[labels[i]] < 0) renumbered[labels[i]] = count++
    labels[i] = renumbered[labels[i]]
  }
  return count
}

/** A node is visited again only after a neighbour has moved away from it. */
function moveNodes(
  network: Network,
  labels: Int32Array,
  order: Int32Array,
  resolution: number,
  job: Job,
) {
  const { size, links } = network
  const mover = new Mover(network, labels, resolution)
  const due = new Uint8Array(size).fill(1)
  for (let visit = 0, moved = true; moved && visit < MOST_VISITS; visit++) {
    moved = false
    for (let i = 0; i < size; i++) {
      if (i % ROWS_PER_TICK === 0) job.tick()
      const node = order[i]
      if (!due[node]) continue
      due[node] = 0
      if (!mover.improve(node)) continue
      moved = true
      for (let edge = links.offsets[node]; edge < links.offsets[node + 1]; edge++) {
        const other = links.neighbours[edge]
        if (labels[other] !== labels[node]) due[other] = 1
      }
    }
  }
}

/** Lone nodes join a part of their own community along a link, so every part is connected. */
function refine(
  network: Network,
  labels: Int32Array,
  order: Int32Array,
  resolution: number,
  job: Job,
) {
  const parts = singletons(network.size)
  const mover = new Mover(network, parts, resolution)
  const joined = new Uint8Array(network.size)
  for (let i = 0; i < order.length; i++) {
    if (i % ROWS_PER_TICK === 0) job.tick()
    const node = order[i]
    if (!joined[node] && mover.improve(node, labels)) joined[parts[node]] = 1
  }
  return parts
}
