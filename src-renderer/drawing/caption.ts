// Says how much of the network a drawing shows.
import { formatCount, plural } from '@core/base/numbers'
import type { NetworkPart } from '@core/queries/network-parts'

function portion(drawn: number, total: number, noun: string): string {
  const whole = plural(total, noun)
  if (drawn < total) return `${formatCount(drawn)} of ${whole}`
  return total > 1 ? `all ${whole}` : whole
}

export const describeWhole = (nodes: number, drawnLinks: number, links: number) =>
  `Showing ${portion(nodes, nodes, 'node')} and ${portion(drawnLinks, links, 'link')}.`

/** `total` counts the nodes in view, those of them that are selected, or one node's neighbours. */
export function describePart(
  { nodes, edges, edgeCount, mutual, total }: NetworkPart & { total: number },
  of: 'view' | 'selection' | 'neighbours',
): string {
  const drawn = nodes.length - Number(of === 'neighbours')
  const subject = {
    view: `${plural(total, 'node')} in view`,
    selection: `${plural(total, 'selected node')} in view`,
    neighbours: `${nodes[0]?.name} and its ${plural(total, 'neighbour')}`,
  }[of]
  const among = drawn < total ? `the ${formatCount(drawn)} best connected` : 'them'
  const arrows = mutual ? ' Arrows point from source to target.' : ''
  return `${subject}, with ${portion(edges.length / 2, edgeCount, 'link')} among ${among}.${arrows}`
}
