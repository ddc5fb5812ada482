// Turns the engine's layout into cytoscape's elements, in the pixels of a canvas at zoom 1.
import { shortened } from '@core/analysis/names'
import { formatCount } from '@core/base/numbers'
import type { Circle } from '@core/layout/discs'
import type { CommunityDisc, NetworkView } from '@core/queries/network-view'
import type { ElementDefinition } from 'cytoscape'

const MARGIN = { x: 36, y: 26 }
const WIDEST_SPACING = 52
const MOST_LABELLED = 120
/** More discs than this are labelled by name or number alone. */
const MOST_TITLED = 6
const LONGEST_TITLE = 20
const TITLE_LETTER_WIDTH = 7
const LABEL_HEIGHT = 16
const BENDS = [0, 0.1, -0.1, 0.2, -0.2, 0.3, -0.3, 0.4, -0.4, 0.5, -0.5]
/** All to one side, so that the bands to and from a disc keep apart. */
const SIDED_BENDS = [0.15, 0.25, 0.35, 0.45, 0.55]

/** Elements are named by their place in the view: a user's id could collide with an edge's. */
export function networkElements(
  view: NetworkView,
  width: number,
  height: number,
): ElementDefinition[] {
  const { nodes, discs, bundles, edges, scope } = view
  const { place, unit } = fitInto(view, width, height)
  const spacing =
    view.layout === 'discs' ? unit : Math.min(18, 0.45 * Math.sqrt((width * height) / nodes.length))
  const centre = scope.kind === 'neighbours' ? scope.node : -1
  const mostLinks = Math.max(1, ...nodes.map(({ node, degree }) => (node === centre ? 0 : degree)))
  const discLabels = labelDiscs(discs, unit)
  const widestLabel = Math.max(0, ...nodes.map(({ name }) => labelWidth(name)))
  const positions = nodes.map(place)
  /** In an embedding, a label waits for the zoom that clears the labels before it. */
  const crowding = (index: number) => {
    if (view.layout === 'discs') return 0
    const { x, y } = positions[index]
    const room = labelWidth(nodes[index].name)
    const clearing = positions
      .slice(0, index)
      .map((other) => Math.min(room / Math.abs(other.x - x), LABEL_HEIGHT / Math.abs(other.y - y)))
    return Math.max(0, ...clearing)
  }

  return [
    ...discs.map((disc, index) => ({
      classes: disc.slices ? 'disc pie' : 'disc',
      position: place(disc),
      data: {
        id: `d${index}`,
        index,
        size: 2 * disc.radius * unit,
        ...discLabels[index],
      },
    })),
    ...nodes.map((node, index) => ({
      classes: node.node === centre ? 'dot centre' : 'dot',
      position: positions[index],
      data: {
        id: `n${index}`,
        index,
        label: node.name,
        group: node.group,
        size:
          node.node === centre
            ? 18
            : Math.min(spacing, 24) * (0.5 + 0.45 * Math.sqrt(node.degree / mostLinks)),
        // The zoom from which there is room for its label.
        labelZoom: Math.max(labelZoom(widestLabel, spacing, nodes.length), crowding(index)),
      },
    })),
    ...bundles.map(({ source, target, edges }, index) => ({
      classes: 'bundle',
      data: {
        id: `b${index}`,
        index,
        source: `d${source}`,
        target: `d${target}`,
        bend: unit * bendAround(discs, source, target, view.mutual ? SIDED_BENDS : BENDS),
        weight: edges / bundles[0].edges,
      },
    })),
    ...Array.from({ length: edges.length / 2 }, (_, edge) => {
      const [a, b] = edges.subarray(2 * edge)
      return {
        classes: nodes[a].community === nodes[b].community ? 'link' : 'link between',
        data: {
          id: `e${edge}`,
          source: `n${a}`,
          target: `n${b}`,
          mutual: view.mutual?.edges[edge],
        },
      }
    }),
  ]
}

/** How far a band's control point lies off the straight line: enough to pass other discs, if any is. */
function bendAround(discs: Circle[], source: number, target: number, bends: number[]): number {
  const from = discs[source]
  const [dx, dy] = [discs[target].x - from.x, discs[target].y - from.y]
  const others = discs.filter((_, disc) => disc !== source && disc !== target)
  const hidden = (bend: number) =>
    Array.from({ length: 19 }, (_, step) => (step + 1) / 20).filter((t) => {
      const off = 2 * t * (1 - t) * bend
      const [x, y] = [from.x + t * dx + off * dy, from.y + t * dy - off * dx]
      return others.some((disc) => Math.hypot(disc.x - x, disc.y - y) < 1.08 * disc.radius)
    }).length
  const costs = bends.map(hidden)
  return bends[costs.indexOf(Math.min(...costs))] * Math.hypot(dx, dy)
}

const labelWidth = (name: string) => 8 + 6 * Math.min(name.length, 14)

/** The same for all, or the few nodes with short names would be singled out. */
function labelZoom(widestLabel: number, spacing: number, nodeCount: number): number {
  const needed = widestLabel / spacing
  return nodeCount <= MOST_LABELLED && needed < 1.25 ? 0 : needed
}

/** Discs keep their shape; an embedding is stretched both ways. */
function fitInto({ layout, discs, nodes }: NetworkView, width: number, height: number) {
  const circles = [...discs, ...nodes.map(({ x, y }) => ({ x, y, radius: 0 }))]
  const extent = (axis: 'x' | 'y', room: number) => {
    const least = Math.min(...circles.map((circle) => circle[axis] - circle.radius))
    const most = Math.max(...circles.map((circle) => circle[axis] + circle.radius))
    return {
      middle: (least + most) / 2,
      unit: Math.max(1, room - 2 * MARGIN[axis]) / (most - least || 1),
    }
  }
  const across = extent('x', width)
  const up = extent('y', height)
  const unit = Math.min(across.unit, up.unit, nodes.length ? WIDEST_SPACING : height / 4)
  if (layout === 'discs') across.unit = up.unit = unit
  return {
    unit,
    place: ({ x, y }: { x: number; y: number }) => ({
      x: width / 2 + (x - across.middle) * across.unit,
      y: height / 2 - (y - up.middle) * up.unit,
    }),
  }
}

/** A label that would run into an earlier one gives the name or number alone. */
function labelDiscs(discs: CommunityDisc[], unit: number) {
  const middle = discs.reduce((sum, { y }) => sum + y, 0) / discs.length
  const labels = discs.map(({ title, size, x, y, radius }) => {
    const isBelow = y < middle - 1e-6
    const text = `${shortened(title, LONGEST_TITLE)} · ${formatCount(size)}`
    return { title, text, isBelow, x: x * unit, y: (isBelow ? y - radius : y + radius) * unit }
  })
  return labels.map(({ title, text, isBelow, x, y }, index) => {
    const collides = (other: (typeof labels)[number]) =>
      Math.abs(other.y - y) < LABEL_HEIGHT &&
      Math.abs(other.x - x) < (TITLE_LETTER_WIDTH * (text.length + other.text.length)) / 2
    const isBrief = discs.length > MOST_TITLED || labels.slice(0, index).some(collides)
    return {
      label: isBrief ? title.replace(/^Community (?=\d+$)/, '') : text,
      side: isBelow ? 'bottom' : 'top',
    }
  })
}
