// The factors of a task's covariates, fitted over a sample of pairs. The best sample follows the rates
// and the rates need a sample, so the two are found in turn, on small samples first.
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import { largest, sum } from '../base/vectors'
import type { Arcs, Graph } from '../graph/graph'
import type { PairCovariate } from '../graph/dataset'
import { DistanceFactor } from './distance'
import { asCounts, requireFewLevels, strengths, type Levelled } from './layering'
import { linkedIn, sharing, type PairFactor } from './pair-factor'
import { classified, fitPairs, type PairData, type PairRates } from './pair-fit'
import { entriesOf, inBothOrders, PairCollector } from './pair-list'
import { samplePairs } from './pair-sample'
import { treeOf, type Tree } from './pair-tree'
import { AXES, spaceOf } from './space'

export interface Paired extends Levelled {
  arcs?: Arcs
  pairCovariates?: PairCovariate[]
}

export interface PairEffort {
  /** Pairs sampled for each link. The sample adds about one over this to a link's variance. */
  pairsPerLink: number
  /** Refits without a part of the nodes, for the effects' intervals. */
  jackknifeGroups: number
}

/** The factors are one for each category, then one for each pair covariate, in the task's order. */
export interface PairModel {
  task: Paired
  /** The task's links, with weights rescaled to vary as counts do. */
  graph: Graph
  arcs?: Arcs
  unit: number
  data: PairData
  fitted: PairRates
}

const PILOTS = 3
const PILOT_PAIRS = 50_000
/** Pairs are drawn at most this many times too often, to be thinned by their levels. */
const MOST_THINNING = 8
const ANY_DISTANCE = { least: 1, most: 1 }

/** Uses the heap. */
export function fitPairModel(
  task: Paired,
  pairsPerLink: number,
  random: Random,
  job: Job,
): PairModel {
  requireFewLevels(task)
  const { graph, unit } = asCounts(task.graph)
  const arcs = task.arcs && {
    outgoing: asCounts(task.arcs.outgoing, unit).graph,
    incoming: asCounts(task.arcs.incoming, unit).graph,
  }
  const factors = [
    ...task.covariates.map(sharing),
    ...(task.pairCovariates ?? []).map((own) =>
      own.kind === 'links' ? linkedIn(own.graph) : new DistanceFactor(spaceOf(own), graph),
    ),
  ]
  job.tick()
  const links = classified(entriesOf(graph, false), factors)
  job.tick()
  const total = sum(links.weights)
  const theta = Float64Array.from(strengths(graph), (degree) => degree / Math.sqrt(2 * total))
  let fitted: PairRates = {
    from: theta,
    to: theta,
    rates: factors.map(({ classCount }) => new Float64Array(classCount).fill(1)),
  }

  const distance = factors.find((factor) => factor instanceof DistanceFactor)
  const tree = treeOf(distance?.space.points ?? new Float64Array(AXES * graph.nodeCount), job)
  const size = pairsPerLink * graph.edgeCount
  const nextJob = job.split(PILOTS + 3)
  const resample = (pairs: number, fixedTheta: boolean): PairData => {
    const part = nextJob()
    const drawn = new PairCollector(2 * pairs)
    drawPairs({ task, factors, distance, tree }, fitted, pairs / total, drawn, random, part)
    const sample = classified(drawn.finish(), factors)
    part.tick()
    const data = { factors, directed: false, links, sample, strength: total / pairs / 2 }
    fitted = fitPairs(data, fitted, part, { fixedTheta })
    return data
  }
  for (let pilot = 0; factors.length > 0 && pilot < PILOTS; pilot++) {
    resample(Math.min(size, PILOT_PAIRS), true)
  }
  // The pilots hold θ at the degree, which overstates it where nodes are crowded. A half-size sample
  // corrects θ before the last is drawn by it.
  if (pairsPerLink > 2) resample(size / 2, false)
  const data = resample(size, false)
  if (!arcs) return { task, graph, unit, data, fitted }

  const directed = {
    ...data,
    directed: true,
    links: classified(entriesOf(arcs.outgoing, true), factors),
    sample: classified(inBothOrders(data.sample), factors),
  }
  return { task, graph, arcs, unit, data: directed, fitted: fitPairs(directed, fitted, nextJob()) }
}

/** What every sample of a task is drawn from. */
interface Frame {
  task: Paired
  factors: PairFactor[]
  distance?: DistanceFactor
  tree: Tree
}

/** About `intensity` pairs for each link that the rates expect. A second network's are visited one by one. */
function drawPairs(
  { task: { covariates, pairCovariates = [] }, factors, distance, tree }: Frame,
  { from: theta, rates }: PairRates,
  intensity: number,
  pairs: PairCollector,
  random: Random,
  job: Job,
): void {
  const masses = new Float32Array(theta.map((value) => value * Math.sqrt(intensity)))
  const rateOf = (i: number, j: number, omitted?: PairFactor) => {
    let rate = 1
    for (let f = 0; f < factors.length; f++) {
      if (factors[f] !== omitted) rate *= rates[f][factors[f].classOf(i, j)]
    }
    return rate
  }
  const second = pairCovariates.find((own) => own.kind === 'links')
  const isSecond = second && linkedIn(second.graph)
  if (second) {
    const { from, to } = entriesOf(second.graph, false)
    from.forEach((i, at) => {
      const chance = Math.min(1, masses[i] * masses[to[at]] * rateOf(i, to[at]))
      if (random.next() < chance) pairs.add(i, to[at], 1 / chance)
    })
  }

  const byDistance = rates[factors.findIndex((factor) => factor === distance)]
  const others = rates.filter((_, f) => factors[f] !== distance)
  const usual = others.reduce((product, own) => product * own[0], 1)
  const highest = rates
    .slice(0, covariates.length)
    .reduce((product, own) => (product * largest(own)) / own[0], usual)
  const bound = Math.min(highest, MOST_THINNING * usual)
  const design = {
    masses,
    tree,
    rate: (i: number, j: number) => (isSecond?.classOf(i, j) ? 0 : rateOf(i, j)),
    ...(others.length > 0 && {
      share: (i: number, j: number) =>
        isSecond?.classOf(i, j) ? 0 : rateOf(i, j, distance) / bound,
    }),
    bounds(nearest: number, farthest: number) {
      const { least, most } = distance?.range(byDistance, nearest, farthest) ?? ANY_DISTANCE
      return { least: least * bound, most: most * bound }
    },
  }
  samplePairs(design, pairs, random, job)
}
