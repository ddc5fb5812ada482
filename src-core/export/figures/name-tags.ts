// Names beside their nodes, each in the nearest free place.
import { markup } from '../markup'
import { INK, label, shorten, type Area } from './svg'

export interface Named {
  x: number
  y: number
  name: string
}

const [SIZE, HEIGHT, LONGEST] = [11, 13, 32]
/** From the node's rim. All but the first are joined to it by a line. */
const DISTANCES = [3, 14, 28, 46]
/** As cartographers prefer them: beside, then above and below, then the corners. */
const DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
]

/** In ems, and no less than in Helvetica. East Asian scripts and emoji are square. */
function widthOf(character: string): number {
  if (/[MWmw@%…]/.test(character) || character >= '\u1100') return 1
  if (/[fijlrt .,:;'()-]/.test(character)) return 0.34
  return /[\p{Lu}&]/u.test(character) ? 0.76 : 0.58
}

const overlap = (a: Area, b: Area) =>
  a.left < b.left + b.width &&
  b.left < a.left + a.width &&
  a.top < b.top + b.height &&
  b.top < a.top + a.height

const within = (inner: Area, outer: Area) =>
  inner.left >= outer.left &&
  inner.left + inner.width <= outer.left + outer.width &&
  inner.top >= outer.top &&
  inner.top + inner.height <= outer.top + outer.height

/** Earlier names choose first. One that finds no room is left out. */
export function placeTags(named: Named[], radius: number, area: Area) {
  const side = 2 * radius
  const taken = named.map(({ x, y }) => ({
    left: x - radius,
    top: y - radius,
    width: side,
    height: side,
  }))
  return named.flatMap(({ x, y, name }) => {
    const text = shorten(name, LONGEST)
    const width = SIZE * [...text].reduce((sum, character) => sum + widthOf(character), 0)
    const tag = DISTANCES.flatMap((distance) =>
      DIRECTIONS.map(([across, down]) => {
        const step = (radius + distance) / Math.hypot(across, down)
        const end = { x: x + across * step, y: y + down * step }
        const room = {
          left: end.x + ((across - 1) * width) / 2,
          top: end.y + ((down - 1) * HEIGHT) / 2,
          width,
          height: HEIGHT,
        }
        return { x, y, text, end, room, across, isFar: distance > DISTANCES[0] }
      }),
    ).find(({ room }) => within(room, area) && !taken.some((other) => overlap(room, other)))
    if (tag) taken.push(tag.room)
    return tag ?? []
  })
}

export function drawTags(tags: ReturnType<typeof placeTags>, radius: number) {
  const pointers = tags.map(({ x, y, end, isFar }) => {
    const rim = radius / Math.hypot(end.x - x, end.y - y)
    return [
      markup`<circle cx="${x}" cy="${y}" r="${radius}"/>`,
      isFar &&
        markup`<path d="M${x + rim * (end.x - x)} ${y + rim * (end.y - y)}L${end.x} ${end.y}"/>`,
    ]
  })
  const texts = (fill: string) =>
    tags.map(({ text, end, room, across }) =>
      label(end.x, room.top + HEIGHT / 2, text, {
        anchor: (['end', 'middle', 'start'] as const)[across + 1],
        fill,
      }),
    )
  // SVG 1.1 paints a stroke over its fill, so the white halo is a copy beneath.
  return markup`<g fill="none" stroke="${INK}" stroke-width="0.8">${pointers}</g>
<g font-size="${SIZE}"><g stroke="#ffffff" stroke-width="3" stroke-linejoin="round" opacity="0.85" aria-hidden="true">${texts('#ffffff')}</g>${texts(INK)}</g>\n`
}
