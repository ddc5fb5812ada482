import { communityLabel } from '../../analysis/names'
import type { Run } from '../../analysis/run'
import { formatCount, formatValue } from '../../base/numbers'
import type { LabelledMatrix } from '../../base/results'
import type { Dataset } from '../../graph/dataset'
import { MAX_COLOURS } from '../../queries/appearance'
import { along, divergingColours } from '../../queries/palette'
import { DIRECTED_MATRIX_NOTE } from '../../wording/network-notes'
import { box, figure, INK, label, shorten, SOFT_INK, WIDTH, type Figure } from './svg'

const [TOP, LARGEST_CELL, LARGEST_SIDE, KEY_STEPS] = [30, 56, 420, 40]

interface Heatmap {
  title: string
  matrix: LabelledMatrix
}

/** Ratios on a log scale from 1/`most` to `most`, as places from 0 to 1. */
const placeOf = (ratio: number, most: number) =>
  Math.min(1, Math.max(0, 0.5 + Math.log(ratio) / Math.log(most) / 2))
const shade = (place: number) => along(divergingColours('light'), place)

function drawKey(top: number, most: number) {
  const left = WIDTH / 2 - 100
  const step = 200 / KEY_STEPS
  return [
    ...Array.from({ length: KEY_STEPS }, (_, i) =>
      box(left + i * step, top, step + 0.5, 10, shade(i / (KEY_STEPS - 1))),
    ),
    ...[`≤ 1/${most}`, '1', `≥ ${most}`].map((text, i) =>
      label(left + 100 * i, top + 22, text, { anchor: 'middle', fill: SOFT_INK }),
    ),
    label(left - 12, top + 5, 'Observed ÷ expected', { anchor: 'end', fill: SOFT_INK }),
  ]
}

function drawHeatmap({ title, matrix }: Heatmap, top: number, most: number, directed: boolean) {
  const labels = matrix.labels.slice(0, MAX_COLOURS).map((text) => shorten(text, 22))
  const cell = Math.min(LARGEST_CELL, LARGEST_SIDE / labels.length)
  const side = cell * labels.length
  const left = (WIDTH - side) / 2
  const longest = 7 * Math.max(...labels.map((text) => text.length))
  const isTurned = longest > cell
  const cut =
    labels.length < matrix.labels.length
      ? ` (the first ${labels.length} of ${matrix.labels.length})`
      : ''
  const gridTop = top + TOP
  const parts = [label(WIDTH / 2, top + 14, title + cut, { anchor: 'middle', bold: true })]
  labels.forEach((text, row) => {
    const middle = (row + 0.5) * cell
    parts.push(
      label(left - 6, gridTop + middle, text, { anchor: 'end' }),
      label(
        left + middle,
        gridTop + side + 11,
        text,
        isTurned ? { anchor: 'end', turn: -45 } : { anchor: 'middle' },
      ),
    )
    matrix.values[row].slice(0, labels.length).forEach((ratio, column) => {
      if (!Number.isFinite(ratio)) return
      const place = placeOf(ratio, most)
      parts.push(box(left + column * cell, gridTop + row * cell, cell - 1, cell - 1, shade(place)))
      if (cell < 36) return
      const fill = Math.abs(place - 0.5) > 0.38 ? '#ffffff' : INK
      const value = ratio < 10 ? ratio.toFixed(2) : formatValue(ratio, 2)
      parts.push(
        label(left + (column + 0.5) * cell, gridTop + middle, value, { anchor: 'middle', fill }),
      )
    })
  })
  const bottom = gridTop + side + 30 + (isTurned ? 0.7 * longest : 0)
  if (!directed) return { parts, bottom }
  const axis = { anchor: 'middle', fill: SOFT_INK } as const
  parts.push(
    label(Math.max(8, left - longest - 20), gridTop + side / 2, 'From', { ...axis, turn: -90 }),
    label(WIDTH / 2, bottom, 'To', axis),
  )
  return { parts, bottom: bottom + 18 }
}

function heatmapsOf({ summary: { effects, communityMatrix, after }, names }: Run): Heatmap[] {
  const heatmaps = effects.flatMap(({ covariate, levelMatrix }) =>
    levelMatrix
      ? [{ title: `Between levels of ${shorten(covariate, 50)}`, matrix: levelMatrix }]
      : [],
  )
  if (!communityMatrix || communityMatrix.labels.length < 2) return heatmaps
  const labels = communityMatrix.labels
    .slice(0, MAX_COLOURS)
    .map((_, index) => communityLabel(names, index + 1))
  const title =
    labels.length < after.sizes.length
      ? `Between the ${labels.length} largest of ${formatCount(after.sizes.length)} communities`
      : 'Between communities'
  return [...heatmaps, { title, matrix: { ...communityMatrix, labels } }]
}

export function drawMixing(_dataset: Dataset, run: Run): Figure {
  const heatmaps = heatmapsOf(run)
  const ratios = heatmaps.flatMap(({ matrix }) => matrix.values.flat()).filter(Number.isFinite)
  const most = Math.ceil(
    Math.min(
      50,
      ratios.reduce((a, b) => Math.max(a, b), 2),
    ),
  )
  const { directed = false } = run.summary.options
  let top = 0
  const parts = heatmaps.flatMap((heatmap) => {
    const { parts, bottom } = drawHeatmap(heatmap, top, most, directed)
    top = bottom
    return parts
  })
  const caption =
    'Links observed over links expected if the grouping shown had no effect. Red is more than expected and blue less, on a log scale.' +
    (directed ? ` ${DIRECTED_MATRIX_NOTE}` : '')
  return figure('Who links to whom', caption, top + 40, [...parts, ...drawKey(top + 4, most)])
}
