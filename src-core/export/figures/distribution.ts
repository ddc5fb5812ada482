import { formatCount, formatShare } from '../../base/numbers'
import { sideColour } from '../../queries/appearance'
import type { DistributionFigure } from '../../wording/overview'
import { box, colourOf, figure, label, LINE, SOFT_INK, WIDTH, type Figure } from './svg'

const [LEFT, RIGHT, TOP, BOTTOM] = [60, WIDTH - 10, 50, 280]
const WIDEST_BAR = 60
const LEGEND_ENTRY = 220
const SOFT = { anchor: 'middle', fill: SOFT_INK } as const

export function drawDistribution(distribution: DistributionFigure): Figure {
  const { title, caption, axis, classes, series, legend } = distribution
  const tallest = Math.max(...series.flatMap(({ shares }) => shares))
  const step = tallest > 0.5 ? 0.25 : 0.1
  const steps = Math.ceil(tallest / step - 1e-9)
  const y = (share: number) => BOTTOM - ((BOTTOM - TOP) * share) / (steps * step)
  const room = (RIGHT - LEFT) / classes.length
  const middle = (index: number) => LEFT + room * (index + 0.5)
  const bar = Math.min(WIDEST_BAR, (0.85 * room) / series.length)

  const rules = Array.from({ length: steps + 1 }, (_, i) => [
    box(LEFT, y(i * step), RIGHT - LEFT, 0.5, LINE),
    label(LEFT - 6, y(i * step), formatShare(i * step, 1), { ...SOFT, anchor: 'end' }),
  ])
  const bars = series.flatMap(({ side, shares, communities }, s) => {
    const colour = colourOf({ colour: sideColour(side) })
    return [
      box(LEFT + s * LEGEND_ENTRY, 9, 10, 10, colour),
      label(LEFT + s * LEGEND_ENTRY + 14, 14, legend[s]),
      ...shares.flatMap((share, index) => {
        if (!communities[index]) return []
        const left = middle(index) + bar * (s - series.length / 2)
        // The two sides' counts would collide, so on narrow bars they stand upright.
        const style = bar < 32 ? { turn: -90, fill: SOFT_INK } : SOFT
        return [
          box(left, y(share), bar - 1, BOTTOM - y(share), colour),
          label(
            left + bar / 2,
            y(share) - (bar < 32 ? 4 : 9),
            formatCount(communities[index]),
            style,
          ),
        ]
      }),
    ]
  })
  return figure(title, caption, BOTTOM + 46, [
    ...rules.flat(),
    ...bars,
    ...classes.map((text, index) => label(middle(index), BOTTOM + 12, text, SOFT)),
    label((LEFT + RIGHT) / 2, BOTTOM + 32, axis, SOFT),
    label(12, (TOP + BOTTOM) / 2, 'Share of nodes', { ...SOFT, turn: -90 }),
  ])
}
