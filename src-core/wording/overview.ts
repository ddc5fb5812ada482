// The figures of a run with many communities, which the window and the report both draw.
import type { Run } from '../analysis/run'
import { formatShare } from '../base/numbers'
import type { Dataset } from '../graph/dataset'
import {
  makeUpDistribution,
  originDistribution,
  sizeDistribution,
  type Distribution,
  type Side,
} from '../queries/distributions'
import { countBefore, countCommunities, levelNames, nettedOut } from './methods'

export interface DistributionFigure extends Distribution {
  title: string
  caption: string
  /** What the classes divide; empty where they speak for themselves. */
  axis: string
  /** One for each series. */
  legend: string[]
}

const BARS = 'The number on each bar counts the communities that hold those nodes.'

const sidesOf = ({ summary }: Run): Side[] => (nettedOut(summary) ? ['before', 'after'] : ['after'])

function legendOf({ summary }: Run, { series }: Distribution): string[] {
  const found = countCommunities(summary.after.sizes.length)
  return series.map(({ side }) => {
    if (side === 'before') return `Before: ${countBefore(summary)}`
    return nettedOut(summary) ? `After: ${found}` : found
  })
}

const described = (
  run: Run,
  { classes, series }: Distribution,
  words: Pick<DistributionFigure, 'title' | 'caption' | 'axis'>,
): DistributionFigure => ({ ...words, classes, series, legend: legendOf(run, { classes, series }) })

export const sizesFigure = (run: Run) =>
  described(run, sizeDistribution(run.summary, sidesOf(run)), {
    title: 'Community sizes',
    caption: BARS,
    axis: 'Nodes in the community, at least',
  })

/** Null unless the run was given a column of levels. */
export function makeUpFigure(dataset: Dataset, run: Run): DistributionFigure | null {
  if (!run.summary.covariate) return null
  const names = levelNames(run.summary)
  const distribution = makeUpDistribution(dataset, run, sidesOf(run))
  return described(run, distribution, {
    title: `Mix of ${names} within communities`,
    caption: `Numbers count communities. The whole network is at ${formatShare(distribution.usual, 1)}; small ones lie further right by chance.`,
    axis: 'Members in the commonest level, at least',
  })
}

/** Null unless something was netted out. */
export function originsFigure(run: Run): DistributionFigure | null {
  if (!nettedOut(run.summary)) return null
  return described(run, originDistribution(run), {
    title: 'Where the communities came from',
    caption: `Each is set against the ${countBefore(run.summary)} found before netting out, by where most of its nodes were. ${BARS}`,
    axis: '',
  })
}

export const overview = (dataset: Dataset, run: Run) => ({
  sizes: sizesFigure(run),
  makeUp: makeUpFigure(dataset, run),
  origins: originsFigure(run),
})
export type Overview = ReturnType<typeof overview>
