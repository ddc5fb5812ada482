import type { NetworkView } from '@core/api/requests/network'
import type { ElementDefinition, StylesheetJson } from 'cytoscape'
import type { Look } from '../design/theme'

/** Elements are named by their place in the view: a user's id could collide with an edge's. */
export function networkElements({ nodes, edges }: NetworkView): ElementDefinition[] {
  const mostLinks = Math.max(1, ...nodes.map(({ degree }) => degree))
  const smallest = nodes.length < 200 ? 8 : 3.5
  return [
    ...nodes.map(({ id, group, degree }, index) => ({
      data: {
        id: `n${index}`,
        name: id,
        group,
        size: smallest * (1 + 1.2 * Math.sqrt(degree / mostLinks)),
      },
    })),
    ...Array.from({ length: edges.length / 2 }, (_, edge) => ({
      data: { id: `e${edge}`, source: `n${edges[2 * edge]}`, target: `n${edges[2 * edge + 1]}` },
    })),
  ]
}

export function networkStyle(
  { groups, edges }: NetworkView,
  look: Look,
  highlighted: number | null,
): StylesheetJson {
  return [
    {
      selector: 'node',
      style: {
        width: 'data(size)',
        height: 'data(size)',
        'border-width': 0.5,
        'border-color': look.surface,
      },
    },
    ...groups.map(({ colour }, group) => ({
      selector: `node[group = ${group}]`,
      style: {
        'background-color':
          highlighted === null || highlighted === group ? look.colour(colour) : look.line,
        'z-index': Number(highlighted === group),
      },
    })),
    {
      selector: 'edge',
      style: {
        'curve-style': 'haystack',
        width: 0.6,
        'line-color': look.inkSoft,
        'line-opacity': edges.length < 1000 ? 0.35 : 0.12,
        events: 'no',
      },
    },
    { selector: 'edge.pointed', style: { 'line-color': look.ink, 'line-opacity': 0.8, width: 1 } },
    {
      selector: 'node.pointed',
      style: {
        label: 'data(name)',
        color: look.ink,
        'font-size': 12,
        'font-family': 'Inter Variable',
        'text-outline-color': look.surface,
        'text-outline-width': 2,
        'text-margin-y': -3,
        'border-width': 1.5,
        'border-color': look.ink,
        'z-index': 2,
      },
    },
  ]
}
