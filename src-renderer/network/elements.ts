// Turns the engine's layout into cytoscape's elements, in the pixels of a canvas at zoom 1.
import type { NetworkView } from '@core/api/requests/network'
import { formatCount } from '@core/views/numbers'
import type { ElementDefinition } from 'cytoscape'

const MARGIN = { x: 36, y: 26 }
const WIDEST_SPACING = 52
const MOST_LABELLED = 120

/** Elements are named by their place in the view: a user's id could collide with an edge's. */
export function networkElements(
  view: NetworkView,
  width: number,
  height: number,
): ElementDefinition[] {
  const { nodes, discs, bundles, edges, scope } = view
  const { place, unit } = fitInto(view, width, height)
  const spacing =
    view.layout === 'discs' ? unit : Math.min(26, 0.45 * Math.sqrt((width * height) / nodes.length))
  const centre = scope.kind === 'neighbours' ? scope.node : -1
  const mostLinks = Math.max(1, ...nodes.map(({ node, degree }) => (node === centre ? 0 : degree)))
  const middle = discs.reduce((sum, { y }) => sum + y, 0) / discs.length

  return [
    ...discs.map((disc, index) => ({
      classes: disc.slices ? 'disc pie' : 'disc',
      position: place(disc),
      data: {
        id: `d${index}`,
        index,
        size: 2 * disc.radius * unit,
        label:
          discs.length > 8
            ? disc.title.replace(/^Community (?=\d+$)/, '')
            : `${disc.title} · ${formatCount(disc.size)}`,
        side: disc.y < middle - 1e-6 ? 'bottom' : 'top',
      },
    })),
    ...nodes.map((node, index) => ({
      classes: node.node === centre ? 'dot centre' : 'dot',
      position: place(node),
      data: {
        id: `n${index}`,
        index,
        label: node.name,
        size:
          node.node === centre
            ? 18
            : Math.min(spacing, 24) * (0.5 + 0.45 * Math.sqrt(node.degree / mostLinks)),
        // The zoom from which there is room for its label.
        labelZoom: labelZoom(node.name, spacing, nodes.length),
      },
    })),
    ...bundles.map(({ source, target, edges }, index) => ({
      classes: 'bundle',
      data: {
        id: `b${index}`,
        index,
        source: `d${source}`,
        target: `d${target}`,
        weight: edges / bundles[0].edges,
      },
    })),
    ...Array.from({ length: edges.length / 2 }, (_, edge) => {
      const [a, b] = edges.subarray(2 * edge)
      return {
        classes: nodes[a].community === nodes[b].community ? 'link' : 'link between',
        data: { id: `e${edge}`, source: `n${a}`, target: `n${b}` },
      }
    }),
  ]
}

function labelZoom(name: string, spacing: number, nodeCount: number): number {
  const needed = (8 + 6 * Math.min(name.length, 14)) / spacing
  return nodeCount <= MOST_LABELLED && needed < 1.6 ? 0 : needed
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
