import type { NetworkView } from '@core/queries/network-view'
import type { Css, EdgeSingular, NodeSingular, StylesheetJson } from 'cytoscape'
import type { Look } from '../design/theme'

/** Cytoscape draws no more. */
const MOST_SLICES = 16
const FADED_SLICES = Object.fromEntries(
  Array.from({ length: MOST_SLICES }, (_, i) => [`pie-${i + 1}-background-opacity`, 0.25]),
)

/** Text and lines keep their size at any `zoom`, and dots grow slowly, so zooming in makes room. */
export function networkStyle(view: NetworkView, look: Look, zoom: number): StylesheetJson {
  const pixel = 1 / zoom
  const dotSize = (node: NodeSingular) => node.data('size') / Math.sqrt(Math.max(1, zoom))
  const colourOf = (group: number) => look.colour(view.groups[group]?.colour ?? 'missing')
  const linkOpacity = Math.min(0.45, 9 / Math.sqrt(view.edges.length + 1))
  // Bands share a fixed amount of ink, so that many equal ones do not merge.
  const bandWeight = view.bundles.reduce((sum, { edges }) => sum + edges / view.bundles[0].edges, 0)
  const widestBand = Math.min(22, 90 / bandWeight)
  const nodeRule = (selector: string, style: Css.Node) => ({ selector, style })
  const edgeRule = (selector: string, style: Css.Edge) => ({ selector, style })
  const bandWidth = (bundle: EdgeSingular) => Math.max(0.6, widestBand * bundle.data('weight'))
  const arrowRules = [
    edgeRule('edge', {
      'target-arrow-shape': 'triangle',
      'target-arrow-color': look.inkSoft,
      'source-arrow-color': look.inkSoft,
    }),
    // Haystack edges, which paint faster, cannot carry arrows.
    edgeRule('.link', { 'curve-style': 'straight', 'arrow-scale': 0.6 * pixel }),
    edgeRule('.link[?mutual]', { 'source-arrow-shape': 'triangle' }),
    edgeRule('.bundle', {
      'source-endpoint': 'outside-to-node',
      'target-endpoint': 'outside-to-node',
      // An arrowhead grows with its line, and on a wide band would swamp the disc.
      'arrow-scale': (bundle) => Math.min(1.1, 0.6 + 1.2 / bandWidth(bundle)),
    }),
  ]

  return [
    nodeRule('node', {
      color: look.ink,
      'font-family': 'Inter Variable',
      'font-size': 10 * pixel,
      'text-outline-color': look.surface,
      'text-outline-width': 1.5 * pixel,
      'text-wrap': 'ellipsis',
      'text-max-width': `${130 * pixel}px`,
      'z-index-compare': 'manual',
      'overlay-opacity': 0,
    }),
    nodeRule('.disc', {
      width: 'data(size)',
      height: 'data(size)',
      label: 'data(label)',
      'font-size': 12 * pixel,
      'font-weight': 600,
      'text-max-width': `${190 * pixel}px`,
      'text-valign': (disc) => disc.data('side'),
      'text-margin-y': (disc) => (disc.data('side') === 'top' ? -4 : 4) * pixel,
      'background-color': look.surface,
      'border-color': look.lineStrong,
      'border-width': pixel,
      'z-index': 1,
    }),
    ...view.discs.flatMap(({ slices, size }, index) =>
      slices ? [nodeRule(`#d${index}`, pieStyle(slices, size, colourOf, look))] : [],
    ),
    nodeRule('.dot', {
      width: dotSize,
      height: dotSize,
      'background-color': (dot) => colourOf(dot.data('group')),
      // An outline would wash out the smallest dots.
      'border-width': (dot) => (dotSize(dot) * zoom < 6 ? 0 : 0.6 * pixel),
      'border-color': look.surface,
      'text-margin-y': -pixel,
      'z-index': 4,
    }),
    nodeRule(`.dot[labelZoom <= ${zoom}]`, { label: 'data(label)' }),
    edgeRule('edge', {
      'line-color': look.inkSoft,
      'z-index-compare': 'manual',
      'overlay-opacity': 0,
    }),
    edgeRule('.link', {
      'curve-style': 'haystack',
      'haystack-radius': 0,
      width: 0.7 * pixel,
      'line-opacity': linkOpacity,
      events: 'no',
      'z-index': 2,
    }),
    edgeRule('.between', { 'line-opacity': 0.5 * linkOpacity }),
    edgeRule('.bundle', {
      'curve-style': 'unbundled-bezier',
      'control-point-distances': (bundle) => bundle.data('bend'),
      'control-point-weights': 0.5,
      'edge-distances': 'node-position',
      'source-endpoint': 'inside-to-node',
      'target-endpoint': 'inside-to-node',
      width: bandWidth,
      'line-opacity': (bundle) => 0.14 + 0.2 * bundle.data('weight'),
      'z-index': 0,
    }),
    ...(view.mutual ? arrowRules : []),
    nodeRule('.dot.dimmed', { 'background-opacity': 0.18, 'text-opacity': 0.35, 'z-index': 3 }),
    nodeRule('.pie.dimmed', {
      ...FADED_SLICES,
      'background-color': look.surface,
      'text-opacity': 0.5,
    }),
    edgeRule('.link.dimmed', { 'line-opacity': 0.3 * linkOpacity }),
    nodeRule('.near', { 'background-opacity': 1, 'border-color': look.ink, 'border-width': pixel }),
    nodeRule('.centre, .dot.marked, .dot.pointed', {
      label: 'data(label)',
      'font-size': 12 * pixel,
      'font-weight': 600,
      'text-opacity': 1,
      'background-opacity': 1,
      'border-color': look.ink,
      'border-width': 2 * pixel,
      'z-index': 6,
    }),
    nodeRule('.disc.marked', { 'border-color': look.ink, 'border-width': 2 * pixel }),
    edgeRule('.link.ray', { 'line-color': look.ink, 'line-opacity': 0.45, 'z-index': 3 }),
    edgeRule('.bundle.pointed', { 'line-opacity': 0.65 }),
  ]
}

/** The largest slices, in the legend's order; the pooled colour shows through for the rest. */
function pieStyle(
  slices: number[],
  size: number,
  colourOf: (group: number) => string,
  look: Look,
): Css.Node {
  const shown = [...slices.keys()]
    .filter((group) => slices[group])
    .sort((a, b) => slices[b] - slices[a])
    .slice(0, MOST_SLICES)
    .sort((a, b) => a - b)
  const wedges = shown.flatMap((group, i) => [
    [`pie-${i + 1}-background-color`, colourOf(group)],
    [`pie-${i + 1}-background-size`, (100 * slices[group]) / size],
  ])
  return {
    ...Object.fromEntries(wedges),
    'background-color': look.colour('pooled'),
    'border-color': look.surface,
  }
}
