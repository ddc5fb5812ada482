// How numbers are written wherever a person reads them.

const withMinusSign = (text: string) => text.replace(/^-(?=.*[1-9])/, '−').replace(/^-/, '')

export const formatCount = (count: number) => count.toLocaleString('en-US')

export const plural = (count: number, one: string, many = `${one}s`) =>
  `${formatCount(count)} ${count === 1 ? one : many}`

/** As in “1, 2 and 3”. */
export const listed = (items: Iterable<string>) => new Intl.ListFormat('en-GB').format(items)

export const formatScore = (score: number, decimals = 2) => withMinusSign(score.toFixed(decimals))

/** Rounded to `digits` significant figures, in scientific notation when very small. */
export function formatValue(value: number, digits = 3, leastDigits = 1): string {
  const isTiny = value !== 0 && Math.abs(value) < 1e-4
  const text = value.toLocaleString('en-US', {
    minimumSignificantDigits: leastDigits,
    maximumSignificantDigits: digits,
    notation: isTiny ? 'scientific' : 'standard',
    // A value of four digits is often a year.
    useGrouping: Math.abs(value) >= 1e4,
  })
  return withMinusSign(text).replace('E-', 'e−')
}

/** Keeps its trailing zeros, so that an estimate and its bounds look equally precise. */
export const formatMeasured = (value: number) => formatValue(value, 3, 3)

/** In a list of numbers, `10,000` would be read as 10 and 0. Returns what to say of it, if it is there. */
export function thousandsCommaIn(list: string): string | undefined {
  const number = /(?<![\d.])[1-9]\d{0,2},0\d\d(,000)*(?!\d)/.exec(list)?.[0]
  return number && `Write ${number} without commas: a comma starts the next number.`
}

export function formatShare(part: number, whole: number): string {
  const percent = (100 * part) / whole
  if (percent > 0 && percent < 1) return '<1%'
  return percent > 99 && percent < 100 ? '>99%' : `${Math.round(percent)}%`
}

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB']
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3))
  return `${formatValue(bytes / 1000 ** power)} ${units[power]}`
}
