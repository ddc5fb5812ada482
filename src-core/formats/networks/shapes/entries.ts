// What a cell of a matrix, or an answer in a survey, says about a link.
import { isNoNumber, looksNumeric } from '../../numbers'

/** The value of an entry that is not written as a number: NaN if missing, undefined if it has none. */
export function wordEntry(text: string): number | undefined {
  if (/^true$/i.test(text)) return 1
  if (/^(false|[-–—.]|)$/i.test(text)) return 0
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity
  if (isNoNumber(text)) return NaN
}

/** 1 for a tick or a yes, 0 for a no. */
export function markEntry(text: string): number | undefined {
  if (/^([x×✓✔*]|y|yes|t|ja|oui|s[ií]|sim|wahr|vrai|checked)$/i.test(text)) return 1
  if (/^(n|no|f|nein|nee|non|não|falsch|faux|unchecked)$/i.test(text)) return 0
}

export const plainEntry = (text: string) =>
  looksNumeric(text) ? Number(text.replace(',', '.')) : wordEntry(text)

export const anyEntry = (text = '') => plainEntry(text) ?? markEntry(text)

export const isEntry = (text = '') => plainEntry(text) !== undefined
