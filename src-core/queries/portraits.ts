// What each community is: who leads it, what sets it apart, and how surely it is there.
import { covariateInRun } from '../analysis/covariates'
import { neighbourhoods } from '../analysis/outcome/neighbourhoods'
import { chosenPairs } from '../analysis/pairs'
import type { Run } from '../analysis/run'
import type { Job } from '../base/job'
import { compact, membersOf } from '../base/labels'
import { Random } from '../base/random'
import { gather, scatter } from '../base/vectors'
import type { Dataset, Factor } from '../graph/dataset'
import type { Graph } from '../graph/graph'
import { rankColumns } from './column-ranking'
import { partitionCodes } from './groups'
import { canDescribe, comparedFactor } from './matches'
import { nameColumnOf, nodeNamer } from './node-names'
import { findTraits, type Trait } from './traits'

export interface Portrait {
  /** Both from 1. */
  scale: number
  number: number
  size: number
  /** Null for a single fit. */
  stability: number | null
  /** Those with most links within the community. */
  members: { node: number; name: string; links: number }[]
  /** The most telling first. */
  traits: Trait[]
}

const MOST_MEMBERS = 5
const MOST_TRAITS = 4
/** Of a wide table, only the columns that the links follow most are tried. */
const MOST_COLUMNS = 40

/** At the run's current scale. Entry k − 1 is of community k. */
export function portraitsOf(dataset: Dataset, run: Run, job: Job): Portrait[] {
  const { after, stability, scale } = run.summary
  const labels = partitionCodes(run.community)
  const { nodes, strata } = strataOf(dataset, run, job)
  const traits = findTraits(gather(labels, nodes), strata, describers(dataset, run, nodes))
  const links = linksWithin(dataset.graph, labels)
  const { starts, members } = membersOf(labels, after.sizes.length)
  const nameOf = nodeNamer(dataset)
  return after.sizes.map((size, k) => ({
    scale,
    number: k + 1,
    size,
    stability: stability?.communities[k] ?? null,
    members: leaders(members.subarray(starts[k], starts[k + 1]), links).map((node) => ({
      node,
      name: nameOf(node),
      links: links[node],
    })),
    traits: traits[k].slice(0, MOST_TRAITS),
  }))
}

/** The analysed nodes, grouped as the outcome test shuffles them: by level, and then by nearness. */
function strataOf(dataset: Dataset, run: Run, job: Job) {
  const { options, pairCovariates } = run.summary
  const { nodes, codes } = covariateInRun(dataset, run)
  if (!pairCovariates) return { nodes, strata: codes }
  const levels = scatter(codes, nodes, new Int32Array(run.community.length).fill(-1))
  const near = neighbourhoods(levels, chosenPairs(dataset, options), new Random(options.seed), job)
  const strata = gather(near, nodes)
  compact(strata)
  return { nodes, strata }
}

/** The columns that could describe a community, over `nodes`. A code for “unknown” describes none. */
function describers(dataset: Dataset, run: Run, nodes: Uint32Array): Factor[] {
  const names = nameColumnOf(dataset)?.name
  return rankColumns(dataset)
    .columns.filter(
      ({ name, use }) => use === 'levels' && name !== names && canDescribe(dataset, run, name),
    )
    .slice(0, MOST_COLUMNS)
    .map(({ name, suspectCode }) => {
      const { levels, codes } = comparedFactor(dataset, run, name)
      const unknown = suspectCode ? levels.indexOf(String(suspectCode.value)) : -1
      return {
        name,
        levels,
        codes: gather(codes, nodes).map((code) => (code === unknown ? -1 : code)),
      }
    })
}

function linksWithin({ nodeCount, offsets, neighbours }: Graph, labels: Int32Array): Uint32Array {
  const links = new Uint32Array(nodeCount)
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (labels[neighbours[at]] === labels[node]) links[node]++
    }
  }
  return links
}

function leaders(members: Uint32Array, links: Uint32Array): number[] {
  let best: number[] = []
  for (const node of members) {
    if (best.length === MOST_MEMBERS && links[node] <= links[best[MOST_MEMBERS - 1]]) continue
    best = [...best, node].sort((a, b) => links[b] - links[a]).slice(0, MOST_MEMBERS)
  }
  return best
}
