// Numbers that were read as values, but probably stand for “unknown”.
import type { Column } from '../graph/dataset'

/** A value, such as 0 or −99, that may stand for “unknown”. */
export interface SuspectCode {
  value: number
  count: number
}

const UNKNOWN_CODES = [0, -1, -9, -99, -999, -9999, 99, 999, 9999]

/** The least and greatest of the values other than `except`. */
function extremes(values: Float64Array, except?: number): [number, number] {
  let [low, high] = [Infinity, -Infinity]
  for (const value of values) {
    if (value === except) continue
    if (value < low) low = value
    if (value > high) high = value
  }
  return [low, high]
}

/** Among whole numbers, a customary code that lies further from the other values than they span. */
export function findSuspectCode(column: Column): SuspectCode | null {
  if (column.kind !== 'numeric') return null
  const { values } = column
  const value = extremes(values).find((end) => {
    if (!UNKNOWN_CODES.includes(end)) return false
    const [low, high] = extremes(values, end)
    return low < high && Math.max(low - end, end - high) > 2 * (high - low)
  })
  if (value === undefined || values.some((other) => other % 1)) return null
  return { value, count: values.reduce((count, other) => count + Number(other === value), 0) }
}
