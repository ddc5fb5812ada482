// The colours of a drawing's dots, and which of them lie on top.
import type { Group } from '@core/queries/appearance'
import type { Grouping } from '@core/queries/groups'
import type { Look } from '../design/theme'
import type { Layer } from './dots'

const LEFT_OUT: Group = { label: 'Left out of the run', size: 0, colour: 'missing' }

export const toNumber = (hex: string) => parseInt(hex.slice(1), 16)

export const groupOf = ({ groups, codes }: Grouping, node: number) =>
  groups[codes[node]] ?? LEFT_OUT

/** Grey nodes lie beneath the others. With a selection, all the rest turns grey. */
export function layersOf(groups: Group[], selected: Uint8Array | null, look: Look): Layer[] {
  const inks = (inkOf: (colour: Group['colour']) => string | false) =>
    Int32Array.from([LEFT_OUT, ...groups], ({ colour }) => {
      const ink = inkOf(colour)
      return ink ? toNumber(ink) : -1
    })
  const isGrey = (colour: Group['colour']) => typeof colour === 'string'
  const plain = { opacity: 0.92, leastRadius: 0 }
  if (!selected) {
    return [true, false].map((grey) => ({
      ...plain,
      colours: inks((colour) => isGrey(colour) === grey && look.colour(colour)),
    }))
  }
  // Grey on grey would hide a selected node that has no colour of its own.
  const lit = inks((colour) => (isGrey(colour) ? look.inkSoft : look.colour(colour)))
  return [
    { ...plain, colours: inks(() => look.colour('missing')), opacity: 0.6 },
    { colours: lit, only: selected, opacity: 1, leastRadius: 1.1 },
  ]
}
