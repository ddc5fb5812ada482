// The words and numbers of a DL file.
import type { NetworkSink } from '../networks/sink'
import { isNoNumber } from '../numbers'

/** Ends a matrix in a list. */
export const DIVIDER = /^[!|]$/
/** UCINET writes a missing value as 1E38. */
const MISSING_FROM = 1e37

/** Split by spaces or commas, outside quotation marks. */
export const tokensOf = (text: string) =>
  (text.match(/"[^"\n]*"|[^\s,]+/g) ?? []).map((token) => token.replace(/^"(.*)"$/, '$1').trim())

/** NaN if it is missing. */
export function valueOf(token: string, line: number, sink: NetworkSink): number {
  const value = Number(token || NaN)
  if (!Number.isNaN(value) || isNoNumber(token)) return value < MISSING_FROM ? value : NaN
  throw sink.error(
    `“${token}” is not a number.`,
    'Correct it. If it is a label, check “labels embedded” and the number of nodes in the header.',
    line,
  )
}

export const tooMuch = (sink: NetworkSink, line: number) =>
  sink.error('There are more data than the header says.', 'Correct the header.', line)
