// A run with too many communities to draw one by one is told by how they are distributed.
import { covariateInRun } from '../analysis/covariates'
import type { Run } from '../analysis/run'
import type { RunSummary } from '../analysis/summary'
import { groupSizes, pluralities } from '../base/labels'
import { formatCount } from '../base/numbers'
import type { Dataset } from '../graph/dataset'

export type Side = 'before' | 'after'

export interface Distribution {
  classes: string[]
  /** For each class, its communities and the share of the analysed nodes that they hold. */
  series: { side: Side; communities: number[]; shares: number[] }[]
}

const TENTHS = Array.from({ length: 10 }, (_, tenth) => `${10 * tenth}%`)
const ORIGINS = ['Much the same', 'Split from a larger one', 'Joined from several', 'A new mix']

/** `classOf` takes a community's number less one. */
function tally(summary: RunSummary, side: Side, count: number, classOf: (k: number) => number) {
  const communities = new Array<number>(count).fill(0)
  const nodes = communities.slice()
  summary[side].sizes.forEach((size, k) => {
    communities[classOf(k)]++
    nodes[classOf(k)] += size
  })
  return { side, communities, shares: nodes.map((held) => held / summary.nodes.analysed) }
}

/** In classes that start at 1, 2, 5, 10, 20 and so on, from the smallest community to the largest. */
export function sizeDistribution(summary: RunSummary, sides: Side[]): Distribution {
  const least = Math.min(...sides.map((side) => summary[side].sizes.at(-1)!))
  const most = Math.max(...sides.map((side) => summary[side].sizes[0]))
  const start = (step: number) => [1, 2, 5][step % 3] * 10 ** Math.floor(step / 3)
  const starts: number[] = []
  for (let step = 0; start(step) <= most; step++) {
    if (start(step + 1) > least) starts.push(start(step))
  }
  const classOf = (size: number) => starts.filter((from) => from <= size).length - 1
  return {
    classes: starts.map((from) => (from < 1000 ? String(from) : `${formatCount(from / 1000)}k`)),
    series: sides.map((side) =>
      tally(summary, side, starts.length, (k) => classOf(summary[side].sizes[k])),
    ),
  }
}

/** By the share of a community that its commonest covariate level holds. `usual` is the network's. */
export function makeUpDistribution(dataset: Dataset, run: Run, sides: Side[]) {
  const { summary } = run
  const { nodes, codes } = covariateInRun(dataset, run)
  const series = sides.map((side) => {
    const partition = side === 'before' ? run.before : run.community
    const { held } = pluralities(
      codes.map((_, at) => partition[nodes[at]] - 1),
      codes,
    )
    return tally(summary, side, TENTHS.length, (k) =>
      Math.min(TENTHS.length - 1, Math.floor((10 * held[k]) / summary[side].sizes[k])),
    )
  })
  const usual = groupSizes(codes).reduce((a, b) => Math.max(a, b)) / nodes.length
  return { classes: TENTHS, series, usual }
}

/**
 * How each community stands to the groups before netting out. It is much the same as one if each
 * holds most of the other, split from one that holds most of it, and joined from several if most of
 * its nodes come from groups that went mostly into it.
 */
export function originDistribution({ summary, before, community }: Run): Distribution {
  const [source, target] = [pluralities(community, before), pluralities(before, community)]
  const wentTo = (group: number) =>
    2 * target.held[group] > summary.before.sizes[group - 1] ? target.holder[group] : 0
  const gathered = new Int32Array(source.held.length)
  for (let group = 1; group < target.held.length; group++) {
    gathered[wentTo(group)] += target.held[group]
  }
  const origin = (k: number) => {
    const [number, half] = [k + 1, summary.after.sizes[k] / 2]
    if (source.held[number] > half) return wentTo(source.holder[number]) === number ? 0 : 1
    return gathered[number] > half ? 2 : 3
  }
  return { classes: ORIGINS, series: [tally(summary, 'after', ORIGINS.length, origin)] }
}
