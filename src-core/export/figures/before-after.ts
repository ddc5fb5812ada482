import type { Run } from '../../analysis/run'
import type { RunSummary } from '../../analysis/summary'
import { GOLDEN_RATIO } from '../../base/golden'
import { formatCount } from '../../base/numbers'
import type { Dataset } from '../../graph/dataset'
import type { Colouring, Projection } from '../../queries/appearance'
import { bestProjections } from '../../queries/best-projection'
import { groupNodes } from '../../queries/groups'
import { project } from '../../queries/projection'
import { coordinateColumns, covariateNames, nettedOut } from '../../wording/methods'
import { markup } from '../markup'
import { drawLegend } from './legend'
import { colourOf, figure, label, LINE, shorten, SOFT_INK, WIDTH, type Figure } from './svg'

const MOST_POINTS = 5000
const PLOT = { left: 26, top: 30, height: 320, padding: 10 }

interface Panel {
  title: string
  legend: string
  projection: Projection
  colouring: Colouring
}

/** Steps by the golden ratio, so that no group is drawn last and no period in the order is hit. */
function sampleNodes({ community }: Run): number[] {
  const analysed = community.map((_, node) => node).filter((node) => community[node] > 0)
  const turn = (step: number) => (step * GOLDEN_RATIO) % 1
  if (analysed.length <= MOST_POINTS) return [...analysed].sort((a, b) => turn(a) - turn(b))
  const picks = new Set<number>()
  for (let step = 0; picks.size < MOST_POINTS; step++) {
    picks.add(analysed[Math.floor(turn(step) * analysed.length)])
  }
  return [...picks]
}

function stretch(values: number[], from: number, to: number): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)]
  return values.map(
    (value) => from + (to - from) * (most > least ? (value - least) / (most - least) : 0.5),
  )
}

function drawPanel(
  dataset: Dataset,
  run: Run,
  nodes: number[],
  panel: Panel,
  start: number,
  room: number,
) {
  const { top, height, padding } = PLOT
  const [left, width] = [start + PLOT.left, room - PLOT.left - 8]
  const { groups, codes } = groupNodes(dataset, run, panel.colouring)
  const [across, up] = project(dataset.graph, run, panel.projection)
  const xs = stretch(nodes.map(across.place), left + padding, left + width - padding)
  const ys = stretch(nodes.map(up.place), top + height - padding, top + padding)
  const radius = Math.min(4.5, Math.max(1.5, 70 / Math.sqrt(nodes.length)))
  const colours = groups.map(colourOf)
  const points = nodes.map(
    (node, i) =>
      markup`<circle cx="${xs[i]}" cy="${ys[i]}" r="${radius}" fill="${colours[codes[node]]}"/>`,
  )
  const scale = panel.projection.scale === 'compressed' ? ' (asinh scale)' : ''
  const legend = drawLegend(panel.legend, groups, { left, top: top + height + 40, width })
  const parts = [
    label(left, 14, shorten(panel.title, 48), { bold: true }),
    markup`<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="none" stroke="${LINE}"/>`,
    markup`<g fill-opacity="0.75">${points}</g>\n`,
    label(left + width / 2, top + height + 14, across.axis.name + scale, {
      anchor: 'middle',
      fill: SOFT_INK,
    }),
    label(left - 14, top + height / 2, up.axis.name + scale, {
      anchor: 'middle',
      fill: SOFT_INK,
      turn: -90,
    }),
    ...legend.parts,
  ]
  return { parts, bottom: legend.bottom }
}

/** By what was netted out, where one column can show it. */
export function colouringBefore({ options }: RunSummary): Pick<Panel, 'legend' | 'colouring'> {
  const [[level], [column, ...others]] = [options.netOut, coordinateColumns(options)]
  if (level !== undefined) return { legend: level, colouring: { by: 'covariate', column: level } }
  return column === undefined || others.length > 0
    ? { legend: 'Community before netting out', colouring: { by: 'before' } }
    : { legend: column, colouring: { by: 'column', column } }
}

/** A run that netted nothing out has no “before”, and gets one panel. */
export function drawBeforeAfter(dataset: Dataset, run: Run): Figure {
  const { summary } = run
  const { before, after } = bestProjections(run)
  const result = { legend: 'Community', projection: after, colouring: { by: 'community' } } as const
  const panels: Panel[] = nettedOut(summary)
    ? [
        { title: 'Before', projection: before, ...colouringBefore(summary) },
        { title: `After netting out ${covariateNames(summary)}`, ...result },
      ]
    : [{ title: 'Communities', ...result }]

  const nodes = sampleNodes(run)
  const room = WIDTH / panels.length
  const drawn = panels.map((panel, index) =>
    drawPanel(dataset, run, nodes, panel, index * room, room),
  )
  const total = formatCount(summary.nodes.analysed)
  const shown =
    nodes.length < summary.nodes.analysed
      ? `A sample of ${formatCount(nodes.length)} of the ${total}`
      : `All ${total}`
  const isShared = panels.length > 1 && before.stage === after.stage
  const shared = isShared
    ? ` Both panels show the ${after.stage} embedding, the only one this run has.`
    : ''
  return figure(
    nettedOut(summary) ? 'Before and after' : 'The embedding',
    `${shown} analysed nodes, in the two dimensions of the spectral embedding that best separate the groups found. The axes have no units.${shared}`,
    Math.max(...drawn.map(({ bottom }) => bottom)),
    drawn.flatMap(({ parts }) => parts),
  )
}
