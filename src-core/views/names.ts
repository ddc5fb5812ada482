import type { RunNames } from '../api/requests/runs'

/** The user's name for community `number`, or else the number. */
export const communityLabel = ({ communities }: RunNames, number: number) =>
  communities[number - 1] || String(number)

/** The same, to stand alone in a sentence or a heading. */
export const communityTitle = ({ communities }: RunNames, number: number) =>
  communities[number - 1] || `Community ${number}`

/** For a label with more to follow the name. */
export function shortened(name: string, most: number): string {
  const letters = [...name]
  return letters.length > most
    ? `${letters
        .slice(0, most - 1)
        .join('')
        .trimEnd()}…`
    : name
}
