// The Leiden algorithm (Traag, Waltman and van Eck, 2019) against any background, with greedy
// refinement: move nodes, split each community into connected parts, make the parts nodes, repeat.
// It raises the links within communities, less the resolution times those expected there.
import type { Job } from '../base/job'
import { compact, labelCount, singletons } from '../base/labels'
import type { Random } from '../base/random'
import { largest } from '../base/vectors'
import { allocate, copyToHeap, scoped } from '../kernels/heap'
import { prepareKernel, record, runKernel } from '../kernels/calls'
import { LANES } from '../linalg/panels'
import { entryCount, rowLengths, sumOfRows, tallyFor } from '../linalg/rows'
import { batchesOf } from './budget'
import { Coarsening } from './coarsening'
import type { WorkingNetwork } from './network'

/** Later visits move little that the next level would not. */
const MOST_VISITS = 8
const MOST_RUNS = 4096
/** The labels of more nodes than this are worth fetching ahead. */
const MOST_CACHED = 2 ** 16
/**
 * On a large network a label is skipped unless it could beat the best by this share of its links.
 * Most tie at one link, and each would cost a cache miss.
 */
const SLACK = 0.05
/** On such a network, no visit is made for a smaller share of the nodes than this. */
const SETTLED = 0.03

interface Improvement {
  /** A label for each of the present groups; by default its own. */
  start?: Int32Array
  /** Levels with more entries than this are not split, as in the Louvain method (Blondel et al., 2008). */
  mostSplit?: number
}

/** Merges the groups into communities. */
export function maximiseModularity(
  groups: Coarsening,
  resolution: number,
  random: Random,
  job: Job,
  { start, mostSplit = Infinity }: Improvement = {},
): void {
  for (let labels = start, depth = 0; ; depth++) {
    const { level } = groups
    const part = job.part(1 - 0.4 ** depth, 1 - 0.4 ** (depth + 1))
    const pass = { order: visitingOrder(level.size, random), resolution }
    const moved = moveNodes(level, labels ?? singletons(level.size), pass, part)
    const splits = entryCount(level.links, level.size) <= mostSplit
    const parts = splits
      ? moveNodes(level, singletons(level.size), { ...pass, bounds: moved }, part)
      : moved
    const count = compact(parts)
    if (!groups.merge(parts, part)) return void groups.merge(moved, part)
    if (!splits && count > (1 - SETTLED) * level.size) return
    labels = new Int32Array(count)
    for (let node = 0; node < parts.length; node++) labels[parts[node]] = moved[node]
    compact(labels)
  }
}

/** The same for a caller that wants only the labels. */
export function communitiesOf(
  network: WorkingNetwork,
  resolution: number,
  random: Random,
  job: Job,
  improvement?: Improvement,
): Int32Array {
  return scoped(() => {
    const groups = new Coarsening(network)
    maximiseModularity(groups, resolution, random, job, improvement)
    return groups.labels
  })
}

/** The groups that lone nodes form, before any are merged. */
export function firstGroups(network: WorkingNetwork, resolution: number, random: Random, job: Job) {
  const pass = { order: visitingOrder(network.size, random), resolution }
  return moveNodes(network, singletons(network.size), pass, job)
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

function loneIn(members: Uint32Array): number {
  let lone = 0
  for (let label = 0; label < members.length; label++) lone += Number(members[label] === 1)
  return lone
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
    const terms = [...links, ...pairs]
    const longest = largest(rowLengths(terms, size))
    const { workload, spans, shared } = batchesOf(size, entryCount(terms, size))
    const labels = copyToHeap(Int32Array, start)
    let range = labelCount(start)
    const [due, dueNext] = [allocate(Uint8Array, size).fill(1), allocate(Uint8Array, size)]
    const members = allocate(Uint32Array, range)
    const moves = record(
      [
        record([sumOfRows(links), sumOfRows(pairs), width, masses, fields]),
        copyToHeap(Int32Array, order),
        labels,
        members,
        allocate(Float32Array, range * width * LANES),
        due,
        bounds && copyToHeap(Int32Array, bounds),
        shared ? allocate(Uint32Array, size) : 0,
        Number(size > MOST_CACHED),
      ],
      [resolution, shared ? SLACK : 0],
    )
    const everyNode = { rows: size, cost: 0 }
    runKernel('countMembers', everyNode, [moves])

    /** Returns how many nodes wanted to move. */
    function visitDue(waking: Uint8Array | 0, part: Job): number {
      const { capacity, scratch } = tallyFor(1 + Math.min(range, longest))
      const choose = prepareKernel('chooseMoves', { ...workload, sums: 1, scratch })
      const apply = prepareKernel('applyMoves', everyNode)
      for (const [first, length] of spans) {
        part.tick(first / size)
        choose.run(length, [moves, first, waking, range, capacity])
        if (shared) apply.run(length, [moves, first])
      }
      return choose.takeSums()[0]
    }

    // Lone nodes nearly all move, and would wake every other. So they go first, and then all do.
    const mostlyLone = shared && 2 * loneIn(members) > size
    for (let node = 0; mostlyLone && node < size; node++) {
      due[node] = Number(members[labels[node]] === 1)
    }
    const least = shared ? SETTLED * size : 0
    for (let visit = 0, before = size; visit < MOST_VISITS; visit++) {
      const wakesAll = visit === 0 && mostlyLone
      const part = job.part(1 - 0.7 ** visit, 1 - 0.7 ** (visit + 1))
      const moved = scoped(() => visitDue(bounds || wakesAll ? 0 : dueNext, part))
      // Moves die away geometrically, so this is about how many the next visit would make.
      if (bounds || (moved * moved) / before <= least) break
      before = moved
      due.set(wakesAll ? dueNext.fill(1) : dueNext)
      dueNext.fill(0)
      if (!shared) continue
      range = runKernel(
        'dropEmptyLabels',
        { ...everyNode, sums: 1, scratch: Math.ceil(range / LANES) },
        [moves, range],
      )[0]
    }
    return labels.slice()
  })
}
