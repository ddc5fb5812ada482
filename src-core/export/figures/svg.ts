// Plain SVG 1.1 with presentation attributes only, which journals' tools and Inkscape take as it is.
import type { Group } from '../../queries/appearance'
import { groupColour } from '../../queries/palette'
import { markup, type Markup } from '../markup'

export const WIDTH = 760
export const INK = '#1b2129'
export const SOFT_INK = '#56606d'
export const LINE = '#c9ced6'

export interface Figure {
  title: string
  caption: string
  svg: Markup
}

export interface Area {
  left: number
  top: number
  width: number
  height: number
}

export const colourOf = ({ colour }: Pick<Group, 'colour'>) => groupColour(colour, 'light')

/** The red, green and blue of `#rrggbb`. */
export const channels = (colour: string) =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))

export function shorten(text: string, most: number): string {
  const characters = [...text]
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text
}

interface LabelStyle {
  anchor?: 'start' | 'middle' | 'end'
  fill?: string
  turn?: number
  bold?: boolean
}

/** Text centred on the height `y`. */
export function label(
  x: number,
  y: number,
  text: string,
  { anchor = 'start', fill = INK, turn, bold }: LabelStyle = {},
) {
  const rotation = turn !== undefined && markup` transform="rotate(${turn} ${x} ${y})"`
  const weight = bold && markup` font-weight="bold"`
  return markup`<text x="${x}" y="${y + 4}" text-anchor="${anchor}" fill="${fill}"${rotation}${weight}>${text}</text>\n`
}

export const box = (x: number, y: number, width: number, height: number, fill: string) =>
  markup`<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>\n`

export function figure(title: string, caption: string, height: number, parts: Markup[]): Figure {
  const svg = markup`<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12">
<title>${title}</title><desc>${caption}</desc>
${box(0, 0, WIDTH, height, '#ffffff')}${parts}</svg>`
  return { title, caption, svg }
}
