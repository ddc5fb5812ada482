// Which columns a run's partitions line up with.
import { coordinateColumns } from '../analysis/pair-choices'
import type { Run } from '../analysis/run'
import { agreement, SLIGHT } from '../base/agreement'
import { groupSizes } from '../base/labels'
import { sum } from '../base/vectors'
import { findColumn, toFactor } from '../graph/columns'
import type { Dataset, Factor } from '../graph/dataset'
import { rankColumns } from './column-ranking'

/** The adjusted Rand index of a column with the partitions before and after netting out. */
export interface ColumnMatch {
  column: string
  before: number
  after: number
}

/** A column known for fewer of the analysed nodes than this could match by the luck of a few. */
const LEAST_COVERAGE = 0.25
/** How far a group must go from a level's usual share towards 100% to be described by it. */
const LEAST_EXCESS = 0.4

/** By the run's partition, which a rename leaves as it is. */
const known = new WeakMap<
  Int32Array,
  { dataset: Dataset; matches: Map<string, ColumnMatch | null> }
>()

/** A column's levels: as the run used them if it did, or else as the ranking cut them. */
export function comparedFactor(dataset: Dataset, run: Run, name: string): Factor {
  const { bins, netOut, truth } = run.summary.options
  const binning = [...netOut, truth, ...bins.map(({ column }) => column)].includes(name)
    ? bins.find(({ column }) => column === name)
    : rankColumns(dataset).columns.find((column) => column.name === name)?.binning
  return toFactor(findColumn(dataset, name), binning)
}

/** Matching a column takes several passes over the nodes, so only those `wanted` are, each once. */
export function columnMatches(
  dataset: Dataset,
  run: Run,
  wanted: (column: string) => boolean = () => true,
): ColumnMatch[] {
  if (known.get(run.community)?.dataset !== dataset) {
    known.set(run.community, { dataset, matches: new Map() })
  }
  const { matches } = known.get(run.community)!
  const names = dataset.columns.map(({ name }) => name).filter(wanted)
  return names.flatMap((name) => {
    if (!matches.has(name)) matches.set(name, matchOf(dataset, run, name))
    return matches.get(name) ?? []
  })
}

function matchOf(dataset: Dataset, run: Run, column: string): ColumnMatch | null {
  const ranked = rankColumns(dataset).columns.find(({ name }) => name === column)
  if (ranked?.use !== 'levels') return null
  const { before, community: after } = run
  const all = comparedFactor(dataset, run, column).codes
  const codes = all.map((code, node) => (after[node] ? code : -1))
  const sizes = groupSizes(codes).filter(Boolean)
  if (sizes.length < 2 || sum(sizes) < LEAST_COVERAGE * run.summary.nodes.analysed) return null
  return { column, before: agreement(before, codes).ari, after: agreement(after, codes).ari }
}

/** The best of the columns that are not covariates; null if none agrees more than slightly. */
export function bestMatch(dataset: Dataset, run: Run, side: 'before' | 'after') {
  const [best] = otherMatches(dataset, run).sort((a, b) => b[side] - a[side])
  return best && best[side] >= SLIGHT ? best : null
}

/** Whether the run was given the column to net out, as levels or as a coordinate. */
export const isNetted = ({ summary: { options } }: Run, column: string) =>
  options.netOut.includes(column) || coordinateColumns(options).includes(column)

/** A column of kept communities would only tell its own run that it matches itself. */
export const canDescribe = ({ report }: Dataset, run: Run, column: string) =>
  !isNetted(run, column) && !report.kept?.includes(column)

export const otherMatches = (dataset: Dataset, run: Run) =>
  columnMatches(dataset, run, (column) => canDescribe(dataset, run, column))

/**
 * For groups 1 to `count`: the level held by more than half of the members, and by what share.
 * A level that is nearly as common in the whole network says nothing of a group, and is left out.
 */
export function majorities(partition: Int32Array, count: number, { name, levels, codes }: Factor) {
  const tallies = Array.from({ length: count }, () => new Uint32Array(levels.length))
  const sizes = new Uint32Array(count)
  const overall = new Uint32Array(levels.length)
  let analysed = 0
  partition.forEach((group, node) => {
    if (group < 1) return
    analysed++
    if (codes[node] >= 0) overall[codes[node]]++
    if (group > count) return
    sizes[group - 1]++
    if (codes[node] >= 0) tallies[group - 1][codes[node]]++
  })
  return tallies.map((tally, k) => {
    const level = tally.findIndex((members) => 2 * members > sizes[k])
    if (level < 0) return null
    const [share, usual] = [tally[level] / sizes[k], overall[level] / analysed]
    const standsOut = share - usual > LEAST_EXCESS * (1 - usual)
    return standsOut ? { label: levelLabel(name, levels[level]), share } : null
  })
}

/** “year 2008”, but not “grade Grade 9”. */
const levelLabel = (column: string, level: string) =>
  level.toLowerCase().startsWith(`${column.toLowerCase()} `) ? level : `${column} ${level}`
