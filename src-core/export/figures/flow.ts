// Where the nodes went. The window draws these same marks in its own theme, and makes them clickable.
import { formatCount } from '../../base/numbers'
import type { Flow, FlowGroup } from '../../queries/flow'
import { markup } from '../markup'
import { box, colourOf, figure, label, shorten, WIDTH, type Figure } from './svg'

export const FLOW_TITLE = 'Where the nodes went'
export const FLOW_CAPTION =
  'Each band joins a group found before netting out to a community found after, and is as thick as the number of nodes that they share. Sizes are in brackets.'
export const BAND_OPACITY = 0.45

const SIDES = ['before', 'after'] as const
const [TOP, BAR, SPACE] = [32, 12, 6]
/** The height shared among all nodes. */
const BAND = 260
/** No less than a line of text, so that the labels of thin bars stay apart. */
const GAP = 13
/** The usual width of a character of a label. */
const CHARACTER = 6.4
/** The most of the width that the labels of one side may take. */
const LABEL_SHARE = 0.34

/** In about `most` characters. The name gives way first, and then what its members share. */
function barText({ label, size, mostly }: FlowGroup, most: number): string {
  const rest = ` (${formatCount(size)})${mostly ? ` · mostly ${mostly}` : ''}`
  return shorten(shorten(label, Math.max(12, most - rest.length)) + rest, most)
}

export function layOutFlow(flow: Flow, width = WIDTH) {
  const perNode = BAND / flow.bands.reduce((sum, { size }) => sum + size, 0)
  const most = Math.max(flow.before.length, flow.after.length)
  const [left, right] = SIDES.map((side) => {
    const texts = flow[side].map((group) =>
      barText(group, Math.floor((LABEL_SHARE * width) / CHARACTER)),
    )
    const margin = 2 * SPACE + CHARACTER * Math.max(8, ...texts.map(({ length }) => length))
    const x = side === 'before' ? margin : width - margin - BAR
    const text =
      side === 'before'
        ? ({ heading: 'Before', x: x - SPACE, anchor: 'end' } as const)
        : ({ heading: 'After', x: x + BAR + SPACE, anchor: 'start' } as const)
    let next = TOP + (GAP * (most - flow[side].length)) / 2
    const bars = flow[side].map((group, index) => {
      const area = { x, y: next, width: BAR, height: group.size * perNode }
      next += area.height + GAP
      return { group, area, text: texts[index], middle: area.y + area.height / 2 }
    })
    return { side, text, bars, x }
  })

  const [start, end] = [left.x + BAR, right.x]
  const middle = (start + end) / 2
  const [leaving, arriving] = [left, right].map(({ bars }) => bars.map(({ area }) => area.y))
  const bands = flow.bands.map(({ from, to, size }) => {
    const [a, b] = [leaving[from], arriving[to]]
    const [c, d] = [(leaving[from] += size * perNode), (arriving[to] += size * perNode)]
    const path = markup`M${start} ${a}C${middle} ${a} ${middle} ${b} ${end} ${b}V${d}C${middle} ${d} ${middle} ${c} ${start} ${c}Z`
    return { from: flow.before[from], to: flow.after[to], size, path: path.text }
  })
  return { sides: [left, right], bands, height: TOP + BAND + GAP * most }
}

export function drawFlow(flow: Flow): Figure {
  const { sides, bands, height } = layOutFlow(flow)
  return figure(FLOW_TITLE, FLOW_CAPTION, height, [
    ...bands.map(
      ({ path, to }) =>
        markup`<path d="${path}" fill="${colourOf(to)}" fill-opacity="${BAND_OPACITY}"/>\n`,
    ),
    ...sides.flatMap(({ text: { heading, x, anchor }, bars }) => [
      label(x, 14, heading, { anchor, bold: true }),
      ...bars.flatMap(({ group, area, text, middle }) => [
        box(area.x, area.y, area.width, area.height, colourOf(group)),
        label(x, middle, text, { anchor }),
      ]),
    ]),
  ])
}
