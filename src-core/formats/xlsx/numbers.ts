// A cell's number as its format means it: dates and leading zeros exist only in the format.
import ssf from 'ssf'

// Node finds no named exports in this CommonJS module.
const { format, get_table: builtInCodes, is_date: isDateCode } = ssf

const SECONDS_A_DAY = 86_400
/** The built-in formats of East Asian locales, which ssf lacks. */
const LOCAL_DATES = [27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58]
const LOCAL_TIMES = [32, 33]
/** Quoted or escaped text, padding (`_x`), fill (`*x`), and colours, conditions and currencies. */
const DECORATION = /"[^"]*"|[\\_*].|\[[^\]]*\]/g
const ELAPSED = /\[(h+|m+|s+)\]/i

export type NumberStyle = (value: number) => string

/** Spreadsheets keep 15 digits; the rest of a stored double is noise. */
export const plainNumber: NumberStyle = (value) => String(Number(value.toPrecision(15)))

function builtInCode(id: number): string {
  if (LOCAL_DATES.includes(id)) return 'yyyy-mm-dd'
  return LOCAL_TIMES.includes(id) ? 'h:mm' : (builtInCodes()[id] ?? '')
}

export function numberStyle(id: number, code = builtInCode(id), date1904 = false): NumberStyle {
  const symbols = code.replace(DECORATION, '')
  if (/^00+$/.test(symbols)) {
    return (value) =>
      plainNumber(value).padStart(Number.isInteger(value) && value >= 0 ? symbols.length : 0, '0')
  }
  // Beside digits, letters are a unit that was left unquoted, as in `0.0 days`.
  const hasDigits = /[0#?]/.test(symbols.replace(/s\.0+/i, ''))
  if (hasDigits || ELAPSED.test(code) || !isDateCode(symbols)) return plainNumber
  const isTime = /[hs]/i.test(symbols) && !/[dy]/i.test(symbols)
  const iso = isTime ? 'hh:mm:ss' : 'yyyy-mm-dd hh:mm:ss'
  return (value) => {
    const text = format(iso, Math.round(value * SECONDS_A_DAY) / SECONDS_A_DAY, { date1904 })
    return text.replace(' 00:00:00', '') || plainNumber(value)
  }
}
