import { inputError, usageError } from '../base/errors'
import type { Binning } from './binning'
import type { Column, Dataset, Factor } from './dataset'

const NAMES_LISTED = 12
/** With fewer nodes than this to a level, on average, a level's effect cannot be estimated. */
const LEAST_NODES_PER_LEVEL = 3

const collator = new Intl.Collator('en', { numeric: true })

/** "grade 9" comes before "grade 10". */
export const naturalOrder = (a: string, b: string) =>
  collator.compare(a, b) || Number(a > b) - Number(a < b)

export function findColumn(dataset: Dataset, name: string): Column {
  const column = dataset.columns.find((candidate) => candidate.name === name)
  if (column) return column
  const names = dataset.columns.map((candidate) => candidate.name)
  throw inputError(`There is no column named “${name}”.`, suggestColumns(name, names))
}

function suggestColumns(wanted: string, names: string[]): string {
  if (names.length === 0) return 'The network has no columns yet: add a node table.'
  const plain = (name: string) => name.toLowerCase().replace(/[\s_.-]/g, '')
  const near = names.find((name) => plain(name) === plain(wanted))
  const more = names.length > NAMES_LISTED ? ` and ${names.length - NAMES_LISTED} more` : ''
  const listed = `The columns are: ${names.slice(0, NAMES_LISTED).join(', ')}${more}.`
  return near ? `Did you mean “${near}”? ${listed}` : listed
}

/** Numbers are cut by `binning`; without one, each distinct number is a level. */
export function toFactor(column: Column, binning?: Binning): Factor {
  const { name } = column
  if (column.kind === 'categorical') {
    if (!binning) return { name, levels: column.levels, codes: column.codes }
    throw usageError(
      `“${name}” holds text, so it cannot be cut into bins.`,
      'Use it without bins, or choose a column of numbers.',
    )
  }
  const sorted = sortedValues(column.values)
  if (!binning) {
    const values = distinct(sorted)
    const codes = binCodes(column.values, values.subarray(1))
    return { name, levels: Array.from(values, String), codes }
  }
  const wanted = 'cuts' in binning ? binning.cuts : quantileCuts(sorted, binning.quantiles)
  const cuts = distinct(Float64Array.from(wanted).sort())
  const levels = Array.from({ length: cuts.length + 1 }, (_, bin) => binLabel(cuts, bin))
  return withoutEmptyLevels({ name, levels, codes: binCodes(column.values, cuts) })
}

/** Why this factor cannot be netted out, or null when it can. */
export function covariateObjection({ name, levels, codes }: Factor): string | null {
  const sizes = new Uint32Array(levels.length)
  for (let i = 0; i < codes.length; i++) if (codes[i] >= 0) sizes[codes[i]]++
  const used = levels.filter((_, level) => sizes[level] > 0)
  const valued = sizes.reduce((sum, size) => sum + size, 0)
  if (used.length === 0) return `No node has a value of “${name}”, so there is nothing to net out.`
  if (used.length === 1) {
    return `“${name}” has a single level (${used[0]}), so there is nothing to net out.`
  }
  if (valued >= LEAST_NODES_PER_LEVEL * used.length) return null
  const counts = `${used.length.toLocaleString('en')} levels among ${valued.toLocaleString('en')}`
  const advice = used.every((level) => Number.isFinite(Number(level)))
    ? 'Cut its numbers into a few bins.'
    : 'It looks like a name or an id; choose a column that sorts nodes into groups.'
  return `“${name}” has ${counts} nodes, nearly one per node, so too few nodes share a level to show its effect. ${advice}`
}

/** Ascending, without the missing ones. */
export function sortedValues(values: Float64Array): Float64Array {
  const sorted = values.slice().sort()
  let length = sorted.length
  while (length > 0 && Number.isNaN(sorted[length - 1])) length--
  return sorted.subarray(0, length)
}

export function distinct(sorted: Float64Array): Float64Array {
  return sorted.filter((value, i) => i === 0 || value !== sorted[i - 1])
}

/** Each cut is a value of the column: the edge of a run of ties that lies nearest the quantile. */
export function quantileCuts(sorted: Float64Array, bins: number): number[] {
  const cuts: number[] = []
  for (let bin = 1; bin < bins && sorted.length > 0; bin++) {
    const rank = (bin * sorted.length) / bins
    const value = sorted[Math.floor(rank)]
    const first = sorted.indexOf(value)
    const next = countUpTo(sorted, value)
    const cutAbove = next < sorted.length && (first === 0 || next - rank < rank - first)
    if (cutAbove) cuts.push(sorted[next])
    else if (first > 0) cuts.push(value)
  }
  return cuts
}

function countUpTo(sorted: Float64Array, value: number): number {
  let low = 0
  let high = sorted.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (sorted[middle] <= value) low = middle + 1
    else high = middle
  }
  return low
}

function binCodes(values: Float64Array, cuts: Float64Array): Int32Array {
  return new Int32Array(values.length).map((_, node) =>
    Number.isNaN(values[node]) ? -1 : countUpTo(cuts, values[node]),
  )
}

function binLabel(cuts: Float64Array, bin: number): string {
  if (cuts.length === 0) return 'all values'
  if (bin === 0) return `< ${cuts[0]}`
  if (bin === cuts.length) return `≥ ${cuts[bin - 1]}`
  return `${cuts[bin - 1]} to < ${cuts[bin]}`
}

function withoutEmptyLevels({ name, levels, codes }: Factor): Factor {
  const used = new Uint8Array(levels.length)
  for (const code of codes) if (code >= 0) used[code] = 1
  let kept = 0
  const renumbered = Int32Array.from(used, (isUsed) => (isUsed ? kept++ : -1))
  return {
    name,
    levels: levels.filter((_, level) => used[level]),
    codes: codes.map((code) => (code < 0 ? -1 : renumbered[code])),
  }
}

/** One level for each combination that occurs. */
export function crossFactors(factors: Factor[], nodeCount: number): Factor {
  if (factors.length === 0) return { name: '', levels: ['all'], codes: new Int32Array(nodeCount) }
  return factors.reduce((a, b) => {
    const width = b.levels.length
    const keys = Float64Array.from(a.codes, (code, i) => code * width + b.codes[i])
    const used = [...new Set(keys)].sort((x, y) => x - y)
    const codeOf = new Map(used.map((key, code) => [key, code]))
    return {
      name: `${a.name} × ${b.name}`,
      levels: used.map((key) => `${a.levels[Math.floor(key / width)]} × ${b.levels[key % width]}`),
      codes: Int32Array.from(keys, (key) => codeOf.get(key)!),
    }
  })
}
