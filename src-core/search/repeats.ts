// The ladder's independent fits. They serve to outvote each other's errors, so the more the first few
// agree, the fewer are made.
import type { Background } from '../background/background'
import type { Job } from '../base/job'
import { Random } from '../base/random'
import { bestBy, indices } from '../base/vectors'
import { hubsOf } from '../graph/hubs'
import { scoped } from '../kernels/heap'
import { givenDoubt, type Budget } from './budget'
import { refine } from './chain'
import { among, Coarsening } from './coarsening'
import { meanAgreement } from './combine'
import { Descent, type Course } from './descent'
import { joined } from './join'
import type { WorkingNetwork } from './network'
import { pays, SAME } from './score'

interface Ground {
  background: Background
  network: WorkingNetwork
  budget: Budget
  random: Random
}

/** One fit's labels at each rung. */
type Rungs = Int32Array[]

/** Enough to settle the nodes that modularity leaves at a tie. */
const SWEEPS = 2

/**
 * Communities of unlike sizes suit no one resolution, so the fits gain a rung that joins the pieces of
 * their finest. It is kept only if they agree: on a real network it is often one fine partition of many.
 */
export function enoughDescents(ground: Ground, resolutions: number[], job: Job) {
  const { budget } = ground
  const nextJob = job.split(budget.fits + 1)
  const descend = descending(ground, resolutions, job)
  const first = indices(givenDoubt(budget, 0).fits).map(() => descend(nextJob()))
  if (first.length === budget.fits) return { descents: first, doubt: 1 }

  // A generator of its own, so that asking changes no later fit.
  const aside = { ...ground, random: new Random(first.length) }
  const asking = nextJob()
  const tried = first.map((rungs) => withJoined(rungs, aside, asking))
  const doubt = doubtAmong(tried, aside, asking)
  const rest = indices(givenDoubt(budget, doubt).fits - first.length).map(() => {
    const part = nextJob()
    return doubt < 1 ? withJoined(descend(part), aside, part) : descend(part)
  })
  return { descents: [...(doubt < 1 ? tried : first), ...rest], doubt }
}

/** Each call makes a fit. The first finds the resolutions that the others follow. Uses the heap. */
function descending({ background, network, budget, random }: Ground, all: number[], job: Job) {
  const { graph } = background
  const nodes = graph.neighbours.length > budget.mostSplit ? hubsOf(graph, job).nodes : undefined
  const core = nodes?.length ? { nodes, network: among(network, nodes, job) } : undefined
  let course: Course | undefined
  return (part: Job): Rungs =>
    scoped(() => {
      const descent = new Descent(background, network, budget, random, core)
      if (course) descent.improve(course.resolutions[0], part.part(0, 0.6))
      else course = descent.scout(all, part.part(0, 0.6))
      // Only agreement between fits lets a coarser rung lead.
      if (budget.fits === 1) course.resolutions.length = 1
      return descent.through(course, part.part(0.6, 1))
    })
}

function withJoined(rungs: Rungs, { background, network, budget, random }: Ground, job: Job) {
  if (budget.joinsPieces) return rungs
  return scoped(() => {
    const groups = new Coarsening(network)
    groups.merge(rungs[0], job)
    return [joined(background, groups, random, job), ...rungs]
  })
}

/**
 * How far the fits disagree on the rung that saves most: from 0 if they are identical to 1 once they
 * are no longer the same, or do not pay.
 */
function doubtAmong(descents: Rungs[], { background, random }: Ground, job: Job): number {
  const refined = (labels: Int32Array, sweeps: number) =>
    refine(background, labels, 'cohesive', sweeps, random, job)
  const savings = descents[0].map((labels) => refined(labels, 0).saving)
  const best = bestBy(indices(savings.length), (rung) => savings[rung])
  const fits = descents.map((rungs) => refined(rungs[best], SWEEPS))
  if (!fits.every(pays)) return 1
  return Math.min(1, (1 - meanAgreement(fits.map(({ labels }) => labels))) / (1 - SAME))
}
