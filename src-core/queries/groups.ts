// Sorts nodes into the groups of a legend. Every view and export takes its colours from here.
import { isOrdered } from '../analysis/measures'
import { communityLabel } from '../analysis/names'
import type { Run } from '../analysis/run'
import { usageError } from '../base/errors'
import { groupSizes } from '../base/labels'
import { plural } from '../base/numbers'
import { covariateObjection, distinct, findColumn, sortedValues, toFactor } from '../graph/columns'
import type { Column, Dataset, Factor } from '../graph/dataset'
import {
  FAMILY_HUES,
  isFamilyColour,
  isPartition,
  MAX_COLOURS,
  MOST_GROUPS,
  type Colouring,
  type FamilyColour,
  type Group,
} from './appearance'
import { communityColours, unrelatedColours } from './families'
import { findSuspectCode } from './suspect-codes'

/** A measure with more distinct values than this is shaded by quantile. */
const MOST_PLAIN_VALUES = { whole: 30, fractional: 10 }
/** Colours past these are tints of them, and are left to a column's smallest levels. */
const HUES = 10
const SHADES = 6
/** How far a level's place on the ramp goes by nodes, not by rank, so that large levels stand apart. */
const BY_NODES = 0.85

export interface Grouping {
  groups: Group[]
  /** An index into `groups` for each node; −1 for a node left out of the run. */
  codes: Int32Array
}

type Levels = Omit<Factor, 'name'> & {
  ordered?: boolean
  /** A level, such as year 0, that probably means “unknown” and has no place in the order. */
  suspect?: string
}

/** Levels that share a colour. */
type Part = Omit<Group, 'size'> & { members: number[] }

/**
 * Groups the nodes that `run` analysed. With no run, groups every node, and only by a column.
 * `inBrief` is for a figure with a bar to each group: all past `MAX_COLOURS` make one grey group.
 */
export function groupNodes(
  dataset: Dataset,
  run: Run | null | undefined,
  colouring: Colouring,
  { inBrief = false } = {},
): Grouping {
  const factor = levelsOf(dataset, run, colouring)
  const { levels } = factor
  const codes = factor.codes.map((code, node) =>
    run && !run.community[node] ? -1 : code < 0 ? levels.length : code,
  )
  const sizes = groupSizes(codes, levels.length + 1)
  const present = [...levels.keys()].filter((level) => sizes[level] > 0)
  const parts =
    run && isPartition(colouring)
      ? communityParts(present, levels, coloursOf(run, colouring), inBrief)
      : factor.ordered
        ? orderedParts(present, factor, sizes)
        : unorderedParts(present, levels, sizes, inBrief)
  if (sizes[levels.length]) {
    parts.push({ label: 'No value', colour: 'missing', members: [levels.length] })
  }

  const groupOf = new Int32Array(sizes.length)
  const groups = parts.map(({ members, ...group }, index): Group => {
    for (const level of members) groupOf[level] = index
    const size = members.reduce((sum, level) => sum + sizes[level], 0)
    // Programs written for version 0.1 know no families, and read the index.
    const colour = isFamilyColour(group.colour) ? { ...group.colour, index } : group.colour
    return { ...group, colour, size }
  })
  return { groups, codes: codes.map((code) => (code < 0 ? -1 : groupOf[code])) }
}

const pool = (members: number[], colour: Group['colour']): Part[] =>
  members.length ? [{ label: plural(members.length, 'other'), colour, members }] : []

const coloursOf = (run: Run, { by }: Colouring) =>
  by === 'before' ? unrelatedColours(run.summary.before.sizes.length) : communityColours(run)

function communityParts(
  present: number[],
  labels: string[],
  colours: FamilyColour[],
  inBrief: boolean,
): Part[] {
  const parts = present
    .filter((k) => k < (inBrief ? MAX_COLOURS : MOST_GROUPS))
    .map((k) => ({ label: labels[k], colour: colours[k], number: k + 1, members: [k] }))
  const rest = present.slice(parts.length)
  if (inBrief) return [...parts, ...pool(rest, 'pooled')]
  const byHue = Array.from({ length: FAMILY_HUES }, (): number[] => [])
  for (const k of rest) byHue[colours[k].family % FAMILY_HUES].push(k)
  return [...parts, ...byHue.flatMap((members, family) => pool(members, { family, shade: 0 }))]
}

function orderedParts(present: number[], { levels, suspect }: Levels, sizes: number[]): Part[] {
  const known = present.filter((level) => levels[level] !== suspect)
  let below = 0
  const middles = known.map((level) => (below += sizes[level]) - sizes[level] / 2)
  const span = middles[known.length - 1] - middles[0] || 1
  const placeOf = (rank: number) =>
    (BY_NODES * (middles[rank] - middles[0])) / span +
    ((1 - BY_NODES) * rank) / (known.length - 1 || 1)
  return present.map((level) => ({
    label: levels[level],
    colour: known.includes(level) ? { ramp: placeOf(known.indexOf(level)) } : 'missing',
    members: [level],
  }))
}

/** The clearest colours go to the largest levels. */
function unorderedParts(
  present: number[],
  levels: string[],
  sizes: number[],
  inBrief: boolean,
): Part[] {
  const bySize = [...present].sort((a, b) => sizes[b] - sizes[a] || a - b)
  const inFamilies = present.length > MAX_COLOURS && present.length <= 2 * FAMILY_HUES
  const largest = inFamilies && !inBrief ? bySize : bySize.slice(0, MAX_COLOURS)
  const coloured = [...largest].sort((a, b) => a - b)
  const parts = coloured.map((level): Part => {
    const index = (coloured.length > HUES ? largest : coloured).indexOf(level)
    const colour = inFamilies
      ? { family: index % FAMILY_HUES, shade: Math.floor(index / FAMILY_HUES) }
      : { index }
    return { label: levels[level], colour, members: [level] }
  })
  return [...parts, ...pool(bySize.slice(largest.length), 'pooled')]
}

/** A column's levels, cut as the run cut them. */
export function factorInRun(dataset: Dataset, run: Run, column: string): Factor {
  const binning = run.summary.options.bins.find((bin) => bin.column === column)
  return toFactor(findColumn(dataset, column), binning)
}

/** The label of a node's own community, which its group lacks if that pools several. */
export function communityOf(run: Run, colouring: Colouring, node: number): string | undefined {
  if (!isPartition(colouring) || !run.community[node]) return undefined
  return colouring.by === 'before'
    ? String(run.before[node])
    : communityLabel(run.names, run.community[node])
}

/** Numbered groups as codes from 0, with −1 for a node left out. */
export const partitionCodes = (partition: Int32Array) => partition.map((group) => group - 1)

export function levelsOf(
  dataset: Dataset,
  run: Run | null | undefined,
  colouring: Colouring,
): Levels {
  if ('column' in colouring) {
    const { by, column } = colouring
    if (by === 'column' || !run) return columnLevels(findColumn(dataset, column))
    const isCut = run.summary.options.bins.some((bin) => bin.column === column)
    const ordered = isCut || columnLevels(findColumn(dataset, column)).ordered
    const factor = factorInRun(dataset, run, column)
    return { ...factor, ordered: ordered && factor.levels.length <= MOST_GROUPS }
  }
  if (!run) throw usageError('There are no communities yet.', 'Find them, or colour by a column.')
  const { before, after } = run.summary
  return colouring.by === 'before'
    ? { levels: before.sizes.map((_, k) => String(k + 1)), codes: partitionCodes(run.before) }
    : {
        levels: after.sizes.map((_, k) => communityLabel(run.names, k + 1)),
        codes: partitionCodes(run.community),
      }
}

/** Cutting numbers means sorting them, and each view and selection asks again. */
const cutColumns = new WeakMap<Column, Levels>()

function columnLevels(column: Column): Levels {
  if (!cutColumns.has(column)) cutColumns.set(column, cutColumn(column))
  return cutColumns.get(column)!
}

function cutColumn(column: Column): Levels {
  if (column.kind === 'categorical') {
    return {
      ...column,
      ordered: column.levels.length <= MOST_PLAIN_VALUES.whole && isOrdered(column),
    }
  }
  const values = distinct(sortedValues(column.values))
  const kind = values.every(Number.isInteger) ? 'whole' : 'fractional'
  if (values.length <= MOST_PLAIN_VALUES[kind]) {
    const suspect = findSuspectCode(column)?.value.toString()
    return { ...toFactor(column), ordered: isOrdered(column), suspect }
  }
  // Many whole numbers may be codes, as dormitories are.
  const asCodes = !isOrdered(column) && toFactor(column)
  if (asCodes && !covariateObjection(asCodes)) return asCodes
  return { ...toFactor(column, { column: column.name, quantiles: SHADES }), ordered: true }
}
