// Numbers as people write them.
const PLAIN_NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/
const GROUPED = { '.': /^-?[1-9]\d{0,2}(,\d{3})+\.\d+$/, ',': /^-?[1-9]\d{0,2}(\.\d{3})+,\d+$/ }

export const looksNumeric = (text = '') => /^[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text)

/** These mean "missing" among numbers. Among words, NA may be Namibia. */
export const isNoNumber = (text: string) =>
  /^(NA|N\/A|#N\/A|<NA>|NaN|null|\\N|#DIV\/0!|#NULL!|#VALUE!|\.|\?)$/i.test(text)

/** Commas are decimal if no number has a point, and some comma cannot be marking thousands. */
export const commasAreDecimal = (texts: string[]) =>
  texts.some(
    (text) => /^-?\d+,\d+(e[-+]?\d+)?$/i.test(text) && !/^-?[1-9]\d{0,2},\d{3}$/.test(text),
  ) && !texts.some((text) => /^-?\d*\.\d+$/.test(text))

/** NaN unless the text is a number. One that would lose digits, as 007 does, needs `insist`. */
export function parseNumber(written: string, decimal: '.' | ',', insist = false): number {
  let text = written.normalize('NFKC').replace('−', '-')
  if (/^-?[1-9]\d{0,2}([ '’]\d{3})+[.,]\d+$/.test(text)) text = text.replace(/[ '’]/g, '')
  const thousands = decimal === '.' ? ',' : '.'
  if (GROUPED[decimal].test(text)) text = text.replaceAll(thousands, '')
  // Beside decimal commas, 2.000 may be two thousand.
  else if (decimal === ',' && /^-?[1-9]\d{0,2}\.\d{3}$/.test(text)) return NaN
  if (decimal === ',') text = text.replace(',', '.')
  const value = Number(text)
  if (!PLAIN_NUMBER.test(text) || !Number.isFinite(value)) return NaN
  const losesDigits = /^-?0\d/.test(text) || (/^-?\d+$/.test(text) && !Number.isSafeInteger(value))
  return losesDigits && !insist ? NaN : value
}
