// The Leiden algorithm (Traag, Waltman and van Eck, 2019) against any background, with greedy
// refinement: move nodes, split each community into connected parts, make the parts nodes, repeat.
// It raises the links within communities, less the resolution times those expected there.
import type { Job } from '../base/job'
import { compact, lookUp, singletons } from '../base/labels'
import type { Random } from '../base/random'
import { largest, sum } from '../base/vectors'
import { allocate, copyToHeap, scoped } from '../linalg/heap'
import { prepareKernel, record, runKernel } from '../linalg/kernels'
import { rowLengths, sumOfRows, tallyFor } from '../linalg/rows'
import { batchesOf } from './budget'
import { aggregate, type WorkingNetwork } from './network'

/** Later visits move little that the next level would not. */
const MOST_VISITS = 8
const MOST_RUNS = 50_000

/** Labels from 0 with no gaps, improved from `start` or from singletons. */
export function maximiseModularity(
  network: WorkingNetwork,
  resolution: number,
  random: Random,
  job: Job,
  start = singletons(network.size),
): Int32Array {
  return scoped(() => {
    let nodeOf = singletons(network.size)
    let labels = start
    for (let level = network, depth = 0; ; depth++) {
      job.tick(1 - 0.6 ** depth)
      const order = visitingOrder(level.size, random)
      const moved = moveNodes(level, labels, { order, resolution }, job)
      const parts = moveNodes(
        level,
        singletons(level.size),
        { order, resolution, bounds: moved },
        job,
      )
      const count = compact(parts)
      if (count === level.size) {
        const result = lookUp(nodeOf, moved)
        compact(result)
        return result
      }
      labels = new Int32Array(count)
      for (let node = 0; node < level.size; node++) labels[parts[node]] = moved[node]
      compact(labels)
      nodeOf = lookUp(nodeOf, parts)
      level = aggregate(level, parts, count, job)
    }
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

interface Pass {
  order: Int32Array
  resolution: number
  /** If given, there is one visit, in which lone nodes join a part of their own group here. */
  bounds?: Int32Array
}

/** Each node moves to its best neighbouring label, and is visited again if a neighbour leaves it. */
function moveNodes(
  network: WorkingNetwork,
  start: Int32Array,
  { order, resolution, bounds }: Pass,
  job: Job,
): Int32Array {
  return scoped(() => {
    const { size, links, pairs, width, masses, fields } = network
    const lengths = rowLengths([...links, ...pairs], size)
    const { capacity, scratch } = tallyFor(1 + Math.min(size, largest(lengths)))
    const { workload, spans, shared } = batchesOf(size, sum(lengths))
    const labels = copyToHeap(Int32Array, start)
    const [due, dueNext] = [allocate(Uint8Array, size).fill(1), allocate(Uint8Array, size)]
    const moves = record(
      [
        record([sumOfRows(links), sumOfRows(pairs), width, masses, fields]),
        capacity,
        copyToHeap(Int32Array, order),
        labels,
        allocate(Uint32Array, size),
        allocate(Float32Array, fields.length),
        due,
        bounds && copyToHeap(Int32Array, bounds),
        shared ? allocate(Uint32Array, size) : 0,
      ],
      [resolution],
    )
    runKernel('countMembers', { rows: size, cost: 0 }, [moves])
    const choose = prepareKernel('chooseMoves', { ...workload, sums: 1, scratch })
    const apply = prepareKernel('applyMoves', { rows: size, cost: 0 })

    for (let visit = 0, moved = 1; moved > 0 && visit < (bounds ? 1 : MOST_VISITS); visit++) {
      moved = 0
      for (const [first, length] of spans) {
        job.tick()
        moved += choose(length, [moves, first, dueNext])[0]
        if (shared) apply(length, [moves, first])
      }
      due.set(dueNext)
      dueNext.fill(0)
    }
    return labels.slice()
  })
}
