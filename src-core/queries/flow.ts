// Where the members of each group went when the covariate was netted out.
import { communityLabel } from '../analysis/names'
import type { Run } from '../analysis/run'
import { SLIGHT } from '../base/agreement'
import { plural } from '../base/numbers'
import { sum } from '../base/vectors'
import type { Dataset, Factor } from '../graph/dataset'
import type { Group } from './appearance'
import { communityColours, unrelatedColours } from './families'
import { bestMatch, columnMatches, comparedFactor, isNetted, majorities } from './matches'

export interface FlowGroup extends Omit<Group, 'number'> {
  /** From 1; null for the small groups, pooled. */
  number: number | null
  /** What most of its members share, such as “year 2008”. */
  mostly: string | null
}

export interface Flow {
  before: FlowGroup[]
  after: FlowGroup[]
  /** `from` is an index into `before`, and `to` into `after`. */
  bands: { from: number; to: number; size: number }[]
}

const MOST_GROUPS = 12
const LEAST_SHARE = 0.01

export function flowBetween(dataset: Dataset, run: Run): Flow {
  // The left side is described by a covariate if it followed one, or else by its best match.
  const isCovariate = (column: string) => Number(isNetted(run, column))
  const [earlier] = columnMatches(dataset, run)
    .filter((match) => match.before >= SLIGHT)
    .sort((a, b) => isCovariate(b.column) - isCovariate(a.column) || b.before - a.before)
  const factor = (column?: string) => (column ? comparedFactor(dataset, run, column) : null)
  const before = flowGroups(
    run.before,
    run.summary.before.sizes,
    unrelatedColours(MOST_GROUPS + 1),
    String,
    factor(earlier?.column),
  )
  const after = flowGroups(
    run.community,
    run.summary.after.sizes,
    communityColours(run),
    (number) => communityLabel(run.names, number),
    factor(bestMatch(dataset, run, 'after')?.column),
  )

  const sizes = before.map(() => new Uint32Array(after.length))
  run.community.forEach((community, node) => {
    if (!community || !run.before[node]) return
    sizes[Math.min(run.before[node], before.length) - 1][Math.min(community, after.length) - 1]++
  })
  const bands = sizes.flatMap((row, from) => Array.from(row, (size, to) => ({ from, to, size })))
  return { before, after, bands: bands.filter(({ size }) => size > 0) }
}

/** Sizes fall, so the groups to pool are the last. A single one is never pooled. */
function flowGroups(
  partition: Int32Array,
  sizes: number[],
  colours: Group['colour'][],
  label: (number: number) => string,
  factor: Factor | null,
): FlowGroup[] {
  const least = LEAST_SHARE * sum(sizes)
  const large = Math.max(1, sizes.slice(0, MOST_GROUPS).filter((size) => size >= least).length)
  const kept = large + 1 === sizes.length ? sizes.length : large
  const mostly = factor ? majorities(partition, kept, factor) : []
  const groups = sizes.slice(0, kept).map((size, k) => ({
    number: k + 1,
    label: label(k + 1),
    size,
    colour: colours[k],
    mostly: mostly[k]?.label ?? null,
  }))
  const rest = sizes.slice(kept)
  if (!rest.length) return groups
  const pooled: FlowGroup = {
    number: null,
    label: plural(rest.length, 'other'),
    size: sum(rest),
    colour: 'pooled',
    mostly: null,
  }
  return [...groups, pooled]
}
