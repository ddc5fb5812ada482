// The drawing as a figure, for the window, the command and the report.
import type { Run } from '../../analysis/run'
import { plural } from '../../base/numbers'
import type { Dataset } from '../../graph/dataset'
import { degree } from '../../graph/graph'
import type { Drawing } from '../../layout/drawing'
import type { Colouring } from '../../queries/appearance'
import { groupNodes, type Grouping } from '../../queries/groups'
import { nameColumnOf, nodeNamer } from '../../queries/node-names'
import { covariateNames } from '../../wording/methods'
import type { Markup } from '../markup'
import { colouringBefore } from './before-after'
import { boundsOf, drawPanel, type Panel } from './drawing-panel'
import { drawLegend } from './legend'
import { figure, label, shorten, WIDTH, type Figure } from './svg'

/** Summed over the panels. These keep a file to a few megabytes, which any editor opens. */
const MOST = { links: 100_000, shapes: 40_000, names: 300 }
const [MARGIN, GUTTER, HEADING] = [8, 16, 26]
/** A panel's height over its width. */
const SHAPE = { least: 0.45, most: 1.05 }
const HUBS_NAMED = 8

/** A figure is a grid, with a layout in each column and a colouring in each row. */
interface Stage extends Pick<Panel, 'places' | 'outline'> {
  heading: string
}
interface Row {
  /** Without one, all nodes are alike and there is no legend. */
  colouring?: Colouring
  /** Named in the last column, the most wanted first. */
  labelled: number[]
}

function legendTitle(colouring: Colouring): string {
  if ('column' in colouring) return colouring.column
  return colouring.by === 'before' ? 'Community before netting out' : 'Community'
}

/** Nodes that the run left out are drawn too, in the grey of those with no value. */
function colourNodes(dataset: Dataset, run: Run | undefined, colouring?: Colouring): Grouping {
  if (!colouring) {
    return {
      groups: [{ label: '', size: 0, colour: { index: 0 } }],
      codes: new Int32Array(dataset.ids.count),
    }
  }
  const { groups, codes } = groupNodes(dataset, run, colouring)
  if (!codes.includes(-1)) return { groups, codes }
  const valued = groups.at(-1)?.colour === 'missing' ? groups.slice(0, -1) : groups
  const label = valued === groups ? 'Not analysed' : `${groups.at(-1)!.label}, or not analysed`
  return {
    groups: [...valued, { label, size: 0, colour: 'missing' }],
    codes: codes.map((code) => (code < 0 ? valued.length : code)),
  }
}

function namesOf(dataset: Dataset, nodes: number[]) {
  const nameOf = nodeNamer(dataset)
  const known = [...new Set(nodes)].filter((node) => node < dataset.ids.count)
  return known.slice(0, MOST.names).map((node) => ({ node, name: nameOf(node) }))
}

function drawGrid(dataset: Dataset, run: Run | undefined, stages: Stage[], rows: Row[]) {
  const { graph } = dataset
  const panels = stages.length * rows.length
  const detail = {
    links: panels * graph.edgeCount <= MOST.links,
    shapes: panels * graph.nodeCount <= MOST.shapes,
  }
  const bounds = boundsOf(stages.map(({ places }) => places))
  const shape = (bounds.y[1] - bounds.y[0]) / (bounds.x[1] - bounds.x[0])
  const width = (WIDTH - 2 * MARGIN + GUTTER) / stages.length - GUTTER
  const height = Math.round(width * Math.min(SHAPE.most, Math.max(SHAPE.least, shape)))
  const leftOf = (column: number) => MARGIN + column * (width + GUTTER)

  const parts: Markup[] = stages.flatMap(({ heading }, column) =>
    heading
      ? label(leftOf(column), 14, shorten(heading, Math.floor(width / 7)), { bold: true })
      : [],
  )
  let top = parts.length ? HEADING : MARGIN
  for (const { colouring, labelled } of rows) {
    const { groups, codes } = colourNodes(dataset, run, colouring)
    stages.forEach((stage, column) => {
      const named = column === stages.length - 1 ? namesOf(dataset, labelled) : []
      const area = { left: leftOf(column), top, width, height }
      parts.push(drawPanel(graph, { ...stage, groups, codes, named }, bounds, area, detail))
    })
    top += height + 10
    if (!colouring) continue
    const legend = drawLegend(legendTitle(colouring), groups, {
      left: MARGIN,
      top,
      width: WIDTH - 2 * MARGIN,
    })
    parts.push(...legend.parts)
    top = legend.bottom
  }
  const links = plural(graph.edgeCount, 'link')
  const contents = `All ${plural(graph.nodeCount, 'node')}${detail.links ? ` and ${links}` : `, without their ${links}`}`
  return { parts, height: top, contents }
}

export interface DrawingView extends Row {
  /** From 0, the layout before netting out, to 1, the one after. */
  mix: number
  /** The columns that the nodes stand at, if they were not placed by their links. */
  placedBy?: string[]
}

const afterHeading = ({ summary }: Run) => `After netting out ${covariateNames(summary)}`

function headingAt(mix: number, run: Run): string {
  const names = covariateNames(run.summary)
  if (mix === 1) return afterHeading(run)
  return mix === 0
    ? `Before netting out ${names}`
    : `${Math.round(100 * mix)}% of the way to netting out ${names}`
}

/** One panel, as the window shows it. */
export function drawView(
  dataset: Dataset,
  run: Run | undefined,
  drawing: Drawing,
  view: DrawingView,
): Figure {
  const { before, after, outline } = drawing
  const { mix, placedBy } = view
  const places = after ? before.map((value, at) => value + mix * (after[at] - value)) : before
  const heading = after && run ? headingAt(mix, run) : ''
  const { parts, height, contents } = drawGrid(dataset, run, [{ heading, places, outline }], [view])
  const placed = placedBy ? `Nodes stand at their ${placedBy.join(', ')}.` : PLACED_BY_LINKS
  return figure(heading || 'The network', `${contents}. ${placed}`, height, parts)
}

const PLACED_BY_LINKS =
  'Linked nodes are drawn near each other. The communities play no part in the layout.'

/** The best-connected member of each of the largest communities. */
function hubsOf({ graph }: Dataset, { community }: Run): number[] {
  const hubs: number[] = []
  community.forEach((number, node) => {
    if (number < 1 || number > HUBS_NAMED) return
    const hub = (hubs[number - 1] ??= node)
    if (degree(graph, node) > degree(graph, hub)) hubs[number - 1] = node
  })
  return hubs
}

/** Before and after side by side, by the covariate and by community. One panel if nothing was netted out. */
export function drawNetwork(dataset: Dataset, run: Run, drawing: Drawing): Figure {
  const { before, after } = drawing
  const labelled = nameColumnOf(dataset) ? hubsOf(dataset, run) : []
  const result: Row = { colouring: { by: 'community' }, labelled }
  if (!after) return drawView(dataset, run, drawing, { ...result, mix: 0 })

  const stages = [
    { heading: 'Before', places: before },
    { heading: afterHeading(run), places: after },
  ]
  const { colouring } = colouringBefore(run.summary)
  const { parts, height, contents } = drawGrid(dataset, run, stages, [
    { colouring, labelled: [] },
    result,
  ])
  const names = covariateNames(run.summary)
  const caption = [
    `${contents}.`,
    `On the left, linked nodes are drawn near each other; on the right, the pull of ${names} is taken away.`,
    'The two rows differ only in colour, and the communities play no part in either layout.',
    ...(labelled.length
      ? ['Names mark the best-connected members of the largest communities.']
      : []),
  ]
  return figure(
    `The network before and after netting out ${names}`,
    caption.join(' '),
    height,
    parts,
  )
}
