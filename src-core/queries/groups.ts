import { communityLabel } from '../analysis/names'
import type { Run } from '../analysis/run'
import { plural } from '../base/numbers'
import { distinct, findColumn, sortedValues, toFactor } from '../graph/columns'
import type { Column, Dataset, Factor } from '../graph/dataset'
import { isPartition, MAX_COLOURS, type Colouring, type Group } from './appearance'

/** A column with more distinct values than this is shaded by quantile. Whole numbers may be codes. */
const MOST_PLAIN_VALUES = { whole: 30, fractional: 10 }
/** Colours past these are tints of them, and are left to a column's smallest levels. */
const HUES = 10
const SHADES = 6

export interface Grouping {
  groups: Group[]
  /** An index into `groups` for each node; −1 for a node left out of the run. */
  codes: Int32Array
}

type Levels = Omit<Factor, 'name'> & { shaded?: boolean }

/** Sorts the analysed nodes into the groups of a legend. */
export function groupNodes(dataset: Dataset, run: Run, colouring: Colouring): Grouping {
  const { levels, codes, shaded } = levelsOf(dataset, run, colouring)
  const sizes = new Uint32Array(levels.length)
  let missing = 0
  const { community } = run
  for (let node = 0; node < codes.length; node++) {
    if (!community[node]) continue
    if (codes[node] < 0) missing++
    else sizes[codes[node]]++
  }

  const present = Uint32Array.from(sizes.keys()).filter((level) => sizes[level] > 0)
  // Community k has the kth colour in every view; a column's colours go to its largest levels.
  const numbered = isPartition(colouring)
  const largest = numbered
    ? [...present.filter((level) => level < MAX_COLOURS)]
    : [...present.sort((a, b) => sizes[b] - sizes[a] || a - b).slice(0, MAX_COLOURS)]
  const coloured = [...largest].sort((a, b) => a - b)
  const byColour = coloured.length > HUES ? largest : coloured
  const groups: Group[] = coloured.map((level) => ({
    label: levels[level],
    size: sizes[level],
    colour: shaded
      ? { ramp: level / Math.max(1, levels.length - 1) }
      : { index: numbered ? level : byColour.indexOf(level) },
  }))
  const groupOf = new Int32Array(levels.length).fill(groups.length)
  coloured.forEach((level, index) => (groupOf[level] = index))

  const pooled = present.subarray(coloured.length)
  if (pooled.length) {
    const size = pooled.reduce((sum, level) => sum + sizes[level], 0)
    groups.push({ label: plural(pooled.length, 'other'), size, colour: 'pooled' })
  }
  if (missing) groups.push({ label: 'No value', size: missing, colour: 'missing' })

  const grouped = new Int32Array(codes.length).fill(-1)
  for (let node = 0; node < codes.length; node++) {
    if (community[node]) grouped[node] = codes[node] < 0 ? groups.length - 1 : groupOf[codes[node]]
  }
  return { groups, codes: grouped }
}

/** A column's levels, cut as the run cut them. */
export function factorInRun(dataset: Dataset, run: Run, column: string): Factor {
  const binning = run.summary.options.bins.find((bin) => bin.column === column)
  return toFactor(findColumn(dataset, column), binning)
}

/** Numbered groups as codes from 0, with −1 for a node left out. */
export const partitionCodes = (partition: Int32Array) => partition.map((group) => group - 1)

export function levelsOf(dataset: Dataset, run: Run, colouring: Colouring): Levels {
  const { before, after } = run.summary
  switch (colouring.by) {
    case 'community':
      return {
        levels: after.sizes.map((_, k) => communityLabel(run.names, k + 1)),
        codes: partitionCodes(run.community),
      }
    case 'before':
      return {
        levels: before.sizes.map((_, k) => String(k + 1)),
        codes: partitionCodes(run.before),
      }
    case 'column':
      return columnLevels(findColumn(dataset, colouring.column))
    case 'covariate':
      return factorInRun(dataset, run, colouring.column)
  }
}

/** Cutting numbers means sorting them, and each view and selection asks again. */
const cutColumns = new WeakMap<Column, Levels>()

function columnLevels(column: Column): Levels {
  if (column.kind === 'categorical') return column
  if (!cutColumns.has(column)) cutColumns.set(column, cutNumbers(column))
  return cutColumns.get(column)!
}

function cutNumbers(column: Extract<Column, { kind: 'numeric' }>): Levels {
  const values = distinct(sortedValues(column.values))
  const kind = values.every(Number.isInteger) ? 'whole' : 'fractional'
  return values.length > MOST_PLAIN_VALUES[kind]
    ? { ...toFactor(column, { column: column.name, quantiles: SHADES }), shaded: true }
    : toFactor(column)
}
