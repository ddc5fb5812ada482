// Whether a column of numbers measures something, as age does, or only names groups, as a dormitory
// number does. It is a guess from the values and the name, so it only ever leads to advice.
import { distinct, sortedValues } from '../graph/columns'
import type { Column } from '../graph/dataset'

/** A column whose effective number of values, exp(entropy), is below this serves well as levels. */
const LEAST_VALUES = 8
/** Evenly filled whole numbers up to this many are likelier to number groups than to measure. */
const MOST_GROUPS = 100

const CODE_WORDS =
  /\b(id|code|zip|postcode|fips|dorm|dormitory|house|room|major|minor|dept|department|class|school|group|team|cluster|community|block|label|type|category|region|country|state|site|batch)\b/
const MEASURE_WORDS =
  /\b(x|y|z|lat|latitude|lon|lng|longitude|age|year|years|born|birth|date|time|tenure|income|salary|wage|height|weight|depth|size|score|count|population)\b/
const ORDER_WORDS = /\b(grade|rank|seniority|wave|cohort|generation|semester|month|week|day)\b/
const YEARS = { first: 1800, last: 2100 }

const wordsOf = (name: string) =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')

/** Whether a column's values stand in an order, as years and grades do. Two values show none. */
export function isOrdered(column: Column): boolean {
  const words = wordsOf(column.name)
  const isNamedSo =
    (MEASURE_WORDS.test(words) || ORDER_WORDS.test(words)) && !CODE_WORDS.test(words)
  if (column.kind === 'categorical') {
    return isNamedSo && column.levels.length > 2 && column.levels.every((level) => /\d/.test(level))
  }
  const values = distinct(sortedValues(column.values))
  if (values.length <= 2) return false
  const areYears = values.every(
    (value) => value === 0 || (value >= YEARS.first && value <= YEARS.last),
  )
  return isNamedSo || areYears || !values.every(Number.isInteger) || looksContinuous(column)
}

export function looksContinuous(column: Column): boolean {
  if (column.kind !== 'numeric') return false
  const sorted = sortedValues(column.values)
  const values = distinct(sorted)
  const counts = new Float64Array(values.length)
  for (let i = 0, at = 0; i < sorted.length; i++) counts[sorted[i] === values[at] ? at : ++at]++
  const shares = counts.map((count) => count / sorted.length)
  const entropy = shares.reduce((sum, share) => sum - share * Math.log(share), 0)
  if (Math.exp(entropy) < LEAST_VALUES) return false
  if (!values.every(Number.isInteger)) return true

  const words = wordsOf(column.name)
  const [isCode, isMeasure] = [CODE_WORDS.test(words), MEASURE_WORDS.test(words)]
  if (isCode !== isMeasure) return isMeasure
  const span = values[values.length - 1] - values[0] + 1
  const isRowNumber = values.length === sorted.length && span === values.length
  if (isRowNumber || !isSmooth(values, counts)) return false
  return values.length > MOST_GROUPS || !isEven(counts, sorted.length)
}

/** χ² has the mean `terms` and the variance 2·terms. This allows 1½ means and three deviations. */
const isSmall = (chiSquared: number, terms: number) =>
  chiSquared < 1.5 * terms + 3 * Math.sqrt(2 * terms)

/** A measure is about as common at one value as at the next; the sizes of coded groups jump. */
function isSmooth(values: Float64Array, counts: Float64Array): boolean {
  const gaps = values.subarray(1).map((value, i) => value - values[i])
  const step = gaps.reduce((a, b) => Math.min(a, b))
  let [chiSquared, terms] = [0, 0]
  gaps.forEach((gap, i) => {
    const [a, b] = [counts[i], counts[i + 1]]
    // The values skipped have a count of 0, and (a − 0)² / a + (b − 0)² / b = a + b.
    chiSquared += gap === step ? (a - b) ** 2 / (a + b) : a + b
    terms += gap === step ? 1 : 2
  })
  return isSmall(chiSquared, terms)
}

function isEven(counts: Float64Array, total: number): boolean {
  const mean = total / counts.length
  const chiSquared = counts.reduce((sum, count) => sum + (count - mean) ** 2 / mean, 0)
  return isSmall(chiSquared, counts.length - 1)
}
