// Numbers as people write them.
export type DecimalMark = '.' | ','

const PLAIN_NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/
/** In threes, or as in India. The first group is the separator. */
const GROUPED =
  /^[-+]?[1-9]\d{0,2}(?=([ '’.,]))(?:(?:\1\d{3})+|(?:,\d\d)+,\d{3})(?:(?!\1)[.,]\d+)?$/
/** 1,234 and 1.234 are a little over one in some countries and over a thousand in others. */
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/
const CURRENCY_SIGN = String.raw`[A-Z]{0,2}\p{Sc}`
const CURRENCY_WORD = String.raw`USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|BRL|MXN|ZAR|kr\.?|Fr\.|zł|Kč`
const UNIT = new RegExp(
  `(?<=^[-+(]?)(?:${CURRENCY_SIGN} *|(?:${CURRENCY_WORD})(?: +|(?=-[\\d'’]+\\.\\d)))| ?(?:%|${CURRENCY_SIGN}|${CURRENCY_WORD})(?=\\)?$)`,
  'u',
)

export const looksNumeric = (text = '') => /^[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text)

/** These mean "missing" among numbers, as do Stata's .a to .z. Among words, NA may be Namibia. */
export const isNoNumber = (text: string) =>
  /^(NA|N\/A|#N\/A|<NA>|NaN|null|\\N|#DIV\/0!|#NULL!|#VALUE!|\.[a-z]?|\?)$/i.test(text)

export const isDash = (text: string) => /^(--?|–|—)$/.test(text)

/** Parts a number from its percent or currency sign. Accountants write (5.00) for −5 and $ - for 0. */
function splitUnit(written: string): { digits: string; unit: string } {
  if (PLAIN_NUMBER.test(written)) return { digits: written, unit: '' }
  const text = written.normalize('NFKC').replace('−', '-')
  const unit = UNIT.exec(text)?.[0].trim() ?? ''
  const digits = text.replace(UNIT, '').replace(/^\((.+)\)$/, (whole, amount: string) => {
    return unit || /[.,]\d\d/.test(amount) ? `-${amount}` : whole
  })
  return { digits: unit && digits === '-' ? '0' : digits, unit }
}

/**
 * NaN unless the text is a number. One that would lose digits, as 007 does, needs `insist`.
 * 80% is 0.8, as in a spreadsheet. A point that cannot mark thousands is always decimal.
 */
export function parseNumber(written: string, decimal: DecimalMark, insist = false): number {
  const { digits, unit } = splitUnit(written)
  const separator = GROUPED.exec(digits)?.[1]
  let text = separator && separator !== decimal ? digits.replaceAll(separator, '') : digits
  if (decimal === ',') text = text.replace(',', '.')
  if (!PLAIN_NUMBER.test(text)) return NaN
  const value = Number(unit === '%' ? `${text}e-2` : text)
  const losesDigits = /^-?0\d/.test(text) || (/^-?\d+$/.test(text) && !Number.isSafeInteger(+text))
  return !Number.isFinite(value) || (losesDigits && !insist) ? NaN : value
}

/** The decimal mark of a number that can be read in only one way. */
function markShownBy(digits: string): DecimalMark | undefined {
  if (AMBIGUOUS.test(digits)) return
  const separator = GROUPED.exec(digits)?.[1]
  if (separator === '.' || separator === ',') return separator === '.' ? ',' : '.'
  if (!separator && !looksNumeric(digits)) return
  return digits.includes('.') ? '.' : digits.includes(',') ? ',' : undefined
}

/**
 * The decimal mark of a column as a whole. Where its values do not settle it, it is the file's
 * `custom`, and `ambiguous` is a value that may then be out by a factor of a thousand.
 */
export function guessDecimal(
  texts: string[],
  custom: DecimalMark = '.',
): { decimal: DecimalMark; ambiguous?: string } {
  const parts = texts.map(splitUnit)
  const numbers = parts.map(({ digits }) => digits)
  const shown = new Set(numbers.map(markShownBy))
  const unclear = numbers.filter((digits) => AMBIGUOUS.test(digits))
  if (shown.has('.') !== shown.has(',')) {
    const decimal = shown.has('.') ? '.' : ','
    // Beside 1,5 a lone 2.000 may have been typed by someone used to decimal points.
    const isSure = decimal === '.' || numbers.some((digits) => /\.\d{3}[.,]/.test(digits))
    return { decimal, ambiguous: isSure ? undefined : unclear.find((text) => text.includes('.')) }
  }
  // Money is seldom given to three decimals.
  const sum = parts.find(({ digits, unit }) => unit && unit !== '%' && AMBIGUOUS.test(digits))
  if (sum) return { decimal: sum.digits.includes(',') ? '.' : ',', ambiguous: sum.digits }
  // Beside 950, even the customary mark in 1.050 is suspect.
  const hasHundreds = numbers.some((digits) => /^\d{3}$/.test(digits))
  return {
    decimal: custom,
    ambiguous: unclear.find((text) => hasHundreds || !text.includes(custom)),
  }
}

/** To follow the name of a column in which `guessDecimal` found this value ambiguous. */
export const describeAmbiguity = (text: string, decimal: DecimalMark) =>
  `has “${text}”, which was read as ${parseNumber(text, decimal)}. If that is wrong, choose “${decimal === '.' ? ',' : '.'}” as the decimal mark.`

/** Two numbers that are not on one scale, as $5 and €5 are not, or 5% and 5. */
export function findMixedUnits(numbers: string[]): [string, string] | undefined {
  const byUnit = new Map<string, string>()
  for (const text of numbers) {
    const { digits, unit } = splitUnit(text)
    if (!byUnit.has(unit) && /[1-9]/.test(digits)) byUnit.set(unit, text)
  }
  if (!byUnit.has('%')) byUnit.delete('')
  const [first, second] = byUnit.values()
  return second ? [first, second] : undefined
}
