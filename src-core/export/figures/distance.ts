import type { Run } from '../../analysis/run'
import { formatValue } from '../../base/numbers'
import type { Dataset } from '../../graph/dataset'
import { curveLabels } from '../../wording/effects'
import { markup } from '../markup'
import { colourOf, figure, label, LINE, shorten, SOFT_INK, WIDTH, type Figure } from './svg'

const [LEFT, RIGHT, TOP, BOTTOM] = [84, WIDTH - 28, 28, 340]
const GRID = '#e8ebef'
/** A band that falls further than this below the lowest rate is cut off, to leave the curve room. */
const BAND_ROOM = 10

/** Round numbers from 0 to `most`. */
function linearTicks(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(most / 8))
  const step = power * [1, 2, 5, 10].find((factor) => most / (factor * power) <= 8)!
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, i) => i * step)
}

function logTicks(least: number, most: number): number[] {
  const decades = Math.log10(most / least)
  if (decades < 0.8) return linearTicks(most).filter((tick) => tick >= least)
  const factors = decades > 3 ? [1] : [1, 2, 5]
  const ticks = []
  for (let power = Math.floor(Math.log10(least)); 10 ** power <= most;) {
    ticks.push(...factors.map((factor) => factor * 10 ** power))
    power += Math.ceil(decades / 10)
  }
  return ticks.filter((tick) => tick >= least && tick <= most)
}

const rule = (x1: number, y1: number, x2: number, y2: number, stroke: string, dashes = 'none') =>
  markup`<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" stroke="${stroke}" stroke-dasharray="${dashes}"/>\n`

export function drawDistance(_dataset: Dataset, { summary }: Run): Figure {
  const effect = summary.effects.find(({ curve }) => curve)!
  const { distances, rates, low, high, near, far } = effect.curve!
  const positive = rates.filter((rate) => rate > 0)
  const least = Math.max(Math.min(...low), Math.min(...positive) / BAND_ROOM) / 1.2
  const most = Math.min(Math.max(...high), Math.max(...positive) * BAND_ROOM) * 1.2
  const longest = Math.max(far, ...distances) || 1
  const x = (distance: number) => LEFT + ((RIGHT - LEFT) * distance) / longest
  const y = (rate: number) =>
    BOTTOM -
    ((BOTTOM - TOP) * Math.log(Math.min(most, Math.max(least, rate)) / least)) /
      Math.log(most / least)
  const points = (values: number[]) =>
    values.map((value, i) => markup`${x(distances[i])},${y(value)} `)

  const colour = colourOf({ colour: { index: 0 } })
  const words = curveLabels(effect, summary)
  const soft = { anchor: 'middle', fill: SOFT_INK } as const
  const mark = (name: string, distance: number, anchor: 'start' | 'end') => [
    rule(x(distance), TOP - 6, x(distance), BOTTOM, SOFT_INK, '4 4'),
    label(x(distance), TOP - 15, `${name}: ${formatValue(distance)}`, { ...soft, anchor }),
  ]
  return figure(words.title, words.caption, BOTTOM + 52, [
    ...logTicks(least, most).flatMap((tick) => [
      rule(LEFT, y(tick), RIGHT, y(tick), GRID),
      label(LEFT - 8, y(tick), formatValue(tick), { ...soft, anchor: 'end' }),
    ]),
    ...linearTicks(longest).flatMap((tick) => [
      rule(x(tick), BOTTOM, x(tick), BOTTOM + 4, LINE),
      label(x(tick), BOTTOM + 15, formatValue(tick), soft),
    ]),
    markup`<path d="M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}" fill="none" stroke="${LINE}"/>\n`,
    markup`<polygon points="${points(high)}${points(low).reverse()}" fill="${colour}" fill-opacity="0.2"/>\n`,
    markup`<polyline points="${points(rates)}" fill="none" stroke="${colour}" stroke-width="2" stroke-linejoin="round"/>\n`,
    // The labels point away from each other, so that they never overlap.
    ...mark('near', near, 'end'),
    ...mark('far', far, x(far) > RIGHT - 60 && x(near) < RIGHT - 140 ? 'end' : 'start'),
    label((LEFT + RIGHT) / 2, BOTTOM + 37, shorten(words.across, 90), { anchor: 'middle' }),
    label(14, (TOP + BOTTOM) / 2, words.up, { anchor: 'middle', turn: -90 }),
  ])
}
