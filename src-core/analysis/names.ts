import { z } from 'zod'

const name = z.string().max(200)

/** What the user calls a run and its communities, by number from 1. An empty text is no name. */
export const runNames = z.strictObject({ run: name, communities: z.array(name) })
export type RunNames = z.infer<typeof runNames>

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
