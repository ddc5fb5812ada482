import { listed, plural } from '../base/numbers'
import type { SuspectCode } from '../queries/suspect-codes'

export const describeSuspectCode = (column: string, { value, count }: SuspectCode) =>
  `In ${column}, ${value} (${plural(count, 'node')}) was taken as a real value.`

/** Before any run, and for every column at once. */
export function describeSuspectCodes(suspects: (SuspectCode & { column: string })[]): string {
  const sentences = [...new Set(suspects.map(({ value }) => value))].map((code) => {
    const places = suspects
      .filter(({ value }) => value === code)
      .map(({ column, count }) => `${column} (${plural(count, 'node')})`)
    return `The code ${code} may stand for “unknown” in ${listed(places)}.`
  })
  return `${sentences.join(' ')} For now it counts as a real value.`
}
