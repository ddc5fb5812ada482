// The columns' ranking, with distances, differences and second networks measured beside it.
import { looksContinuous } from '../analysis/measures'
import { findColumn } from '../graph/columns'
import type { Column, Dataset } from '../graph/dataset'
import { rankColumns, type ColumnRanking, type ColumnStrength } from './column-ranking'
import { findCoordinates } from './coordinates'
import { PAIRS, pairStrength, type PairStrength } from './pair-strength'

/** A measure is netted out as a difference; codes, such as dormitory numbers, and ranges as levels. */
export type Reading = 'measure' | 'codes' | 'ranges'

export interface AttributeStrength extends ColumnStrength {
  /** For numbers with three values or more: the column read as a measure, and how it seems best read. */
  difference?: PairStrength
  reading?: Reading
}

export interface AttributeRanking extends ColumnRanking {
  columns: AttributeStrength[]
  /** The distance in each set of coordinates, and each second network. */
  pairs: PairStrength[]
}

/** Past this many columns of numbers, each is measured on fewer pairs. */
const FULLY_MEASURED = 10
const LEAST_PAIRS = 2000

const rankings = new WeakMap<Dataset, AttributeRanking>()

export function rankAttributes(dataset: Dataset): AttributeRanking {
  const known = rankings.get(dataset)
  if (known) return known
  const numeric = dataset.columns.filter((column) => column.kind === 'numeric')
  const share = Math.min(1, FULLY_MEASURED / numeric.length)
  const sample = Math.max(LEAST_PAIRS, Math.round(share * PAIRS))
  const choices = [
    ...findCoordinates(numeric.map(withRange)).map((distance) => ({ distance })),
    ...(dataset.otherNetworks ?? []).map(({ name }) => ({ network: name })),
  ]
  const { columns, sampledEdges } = rankColumns(dataset)
  const ranking = {
    columns: columns.map((strength) => withDifference(dataset, strength, sample)),
    pairs: choices.map((choice) => pairStrength(dataset, choice)),
    sampledEdges,
  }
  rankings.set(dataset, ranking)
  return ranking
}

function withRange({ name, values }: Column & { kind: 'numeric' }) {
  const range = { min: Infinity, max: -Infinity }
  for (const value of values) {
    if (value < range.min) range.min = value
    if (value > range.max) range.max = value
  }
  return { name, range }
}

function withDifference(
  dataset: Dataset,
  strength: ColumnStrength,
  sample: number,
): AttributeStrength {
  const { name, use, binning, levels } = strength
  const column = findColumn(dataset, name)
  if (column.kind !== 'numeric' || use !== 'levels' || (!binning && levels < 3)) return strength
  const difference = pairStrength(dataset, { distance: { columns: [name], globe: false } }, sample)
  return { ...strength, difference, reading: guessReading(column, strength) }
}

/** The ranking cuts into quantiles only what has no published cuts and does not link as codes do. */
function guessReading(column: Column, { binning, asCodes }: ColumnStrength): Reading {
  if (!binning) return 'codes'
  if ('cuts' in binning) return 'ranges'
  if (looksContinuous(column)) return 'measure'
  return asCodes ? 'codes' : 'ranges'
}
