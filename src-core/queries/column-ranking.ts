// Which columns shape the network, and as what levels.
import { mixing } from '../graph/assortativity'
import { MOST_PLAIN_VALUES, type Binning } from '../graph/binning'
import { covariateObjection, distinct, sortedValues, toFactor } from '../graph/columns'
import type { Column, Dataset, Factor } from '../graph/dataset'
import { publishedBins } from '../graph/published-bins'
import { findSuspectCode, type SuspectCode } from './suspect-codes'
import { tellingEdges } from './telling-edges'

/** How strongly one column shapes the network. */
export interface ColumnStrength {
  name: string
  /** `identifier`: nearly a value for each node. `constant`: fewer than two values. */
  use: 'levels' | 'identifier' | 'constant'
  /** How its numbers were cut; absent when each value is a level. */
  binning?: Binning
  levels: number
  /** Null when there is nothing to compare. `sameShare` of links stay in a level, against `chanceShare`. */
  mixing: { assortativity: number; sameShare: number; chanceShare: number; links: number } | null
  suspectCode: SuspectCode | null
  /** For numbers that were cut: with each value a level, if that leaves few enough levels. */
  asCodes?: Pick<ColumnStrength, 'levels' | 'mixing'>
}

export interface ColumnRanking {
  /** The strongest first; those that cannot be netted out last. */
  columns: ColumnStrength[]
  /** How many edges were looked at, if not all. */
  sampledEdges: number | null
}

const MOST_EDGES = 500_000
/** More distinct whole numbers than this are taken for codes only if many nodes share each. */
const MOST_CODES = 1000
const NODES_PER_CODE = 50
const QUANTILES = 4

const rankings = new WeakMap<Dataset, ColumnRanking>()

export function rankColumns(dataset: Dataset): ColumnRanking {
  const known = rankings.get(dataset)
  if (known) return known
  const ends = tellingEdges(dataset, MOST_EDGES)
  const published = ({ name }: Column) =>
    publishedBins(dataset).find(({ binning }) => binning.column === name)?.binning
  const order = ({ use, mixing }: ColumnStrength) =>
    use !== 'levels' ? -2 : mixing ? Math.abs(mixing.assortativity) : -1
  const ranking = {
    columns: dataset.columns
      .map((column) => measure(column, ends, published(column)))
      .sort((a, b) => order(b) - order(a)),
    sampledEdges:
      ends.length === 2 * MOST_EDGES && dataset.graph.edgeCount > MOST_EDGES ? MOST_EDGES : null,
  }
  rankings.set(dataset, ranking)
  return ranking
}

function measure(column: Column, ends: Uint32Array, published?: Binning): ColumnStrength {
  const { name } = column
  const unusable = (levels: number): ColumnStrength => {
    const use = levels < 2 ? 'constant' : 'identifier'
    return { name, use, levels, mixing: null, suspectCode: null }
  }
  const asLevels = (factor: Factor): ColumnStrength =>
    covariateObjection(factor)
      ? unusable(factor.levels.length)
      : { ...unusable(factor.levels.length), use: 'levels', mixing: mixing(ends, factor) }
  if (column.kind === 'categorical') return asLevels(column)
  if (published) return { ...asLevels(toFactor(column, published)), binning: published }

  const sorted = sortedValues(column.values)
  const values = distinct(sorted)
  const isWhole = values.every(Number.isInteger)
  const countsRows = isWhole && sorted.at(-1)! - sorted[0] + 1 === sorted.length
  if (countsRows && values.length === sorted.length) return unusable(values.length)

  const suspectCode = findSuspectCode(column)
  const mostCodes = Math.max(MOST_CODES, sorted.length / NODES_PER_CODE)
  const mayBeLevels = values.length <= (isWhole ? mostCodes : MOST_PLAIN_VALUES)
  const plain = mayBeLevels ? { ...asLevels(toFactor(column)), suspectCode } : null
  if (plain && plain.use !== 'identifier' && values.length <= MOST_PLAIN_VALUES) return plain
  const binning = { column: name, quantiles: QUANTILES }
  const binned = { ...asLevels(toFactor(column, binning)), binning, suspectCode }
  if (plain && actsAsCodes(plain, binned)) return plain
  if (plain?.use !== 'levels') return binned
  return { ...binned, asCodes: { levels: plain.levels, mixing: plain.mixing } }
}

/**
 * Pooling codes leaves assortativity about as it was, since only equal codes attract. Pooling a
 * quantity raises it, since near values attract too.
 */
function actsAsCodes({ mixing: plain }: ColumnStrength, { mixing: binned }: ColumnStrength) {
  if (!plain) return false
  const aboveNoise = plain.assortativity > 3 * Math.sqrt(plain.chanceShare / plain.links)
  return aboveNoise && plain.assortativity >= (2 / 3) * (binned?.assortativity ?? 0)
}
