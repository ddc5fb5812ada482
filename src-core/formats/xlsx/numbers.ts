// A cell's number as its format means it: dates and leading zeros exist only in the format.

const DAY = 86_400_000
const BUILT_IN_DATES = [
  14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58,
]
const BUILT_IN_TIMES = [18, 19, 20, 21, 32, 33, 45, 47]

export type NumberStyle = (value: number) => string

/** Spreadsheets keep 15 digits; the rest of a stored double is noise. */
export const plainNumber: NumberStyle = (value) => String(Number(value.toPrecision(15)))

export function numberStyle(id: number, code = '', from1904 = false): NumberStyle {
  const symbols = code.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, '')
  if (/^00+$/.test(symbols)) {
    return (value) =>
      plainNumber(value).padStart(Number.isInteger(value) && value >= 0 ? symbols.length : 0, '0')
  }
  const isDate = BUILT_IN_DATES.includes(id) || /[dy]/i.test(symbols)
  if (!isDate && !BUILT_IN_TIMES.includes(id) && !/h/i.test(symbols)) return plainNumber
  return (value) => {
    // The 1900 calendar has a 29 February that never was.
    const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, value < 60 ? 31 : 30)
    const date = new Date(epoch + 1000 * Math.round((value * DAY) / 1000))
    if (Number.isNaN(date.getTime())) return plainNumber(value)
    const [day, time] = date.toISOString().slice(0, -5).split('T')
    return !isDate ? time : time === '00:00:00' ? day : `${day} ${time}`
  }
}
