// What selecting and pointing do to a drawing.
import { formatShare, plural } from '@core/base/numbers'
import type { NetworkHighlight, NetworkView } from '@core/queries/network-view'
import type { Core, SingularElementArgument } from 'cytoscape'

/** So few selected nodes are ringed and named; more are shown by fading the rest. */
const MOST_MARKED = 5

export function showHighlight(
  network: Core,
  view: NetworkView,
  highlight: NetworkHighlight | null,
) {
  network.batch(() => {
    network.elements().removeClass('dimmed marked')
    if (!highlight) return
    const selected = new Set(highlight.nodes)
    const dots = network.nodes('.dot')
    const chosen = dots.filter((dot) => selected.has(view.nodes[dot.data('index')].node))
    const total = highlight.communities.reduce((sum, count) => sum + count, 0)
    if (total <= MOST_MARKED) chosen.addClass('marked')
    else dots.difference(chosen).addClass('dimmed').connectedEdges().addClass('dimmed')
    view.discs.forEach(({ community, size, slices }, index) => {
      const count = highlight.communities[community]
      const disc = network.$id(`d${index}`)
      if (!count) disc.addClass('dimmed')
      else if (count === total && (slices || count >= size)) disc.addClass('marked')
    })
  })
}

/** Picks out an element and what it is linked to, including by edges that are not drawn. */
export function showPointed(
  network: Core,
  view: NetworkView,
  element: SingularElementArgument | null,
) {
  network.batch(() => {
    network.remove('.ray')
    network.elements('.pointed, .near').removeClass('pointed near')
    element?.addClass('pointed')
    if (element?.isNode() && element.hasClass('pie')) element.connectedEdges().addClass('pointed')
    if (!element?.hasClass('dot')) return
    const index = element.data('index')
    for (const kind of ['edges', 'spareEdges'] as const) {
      const pairs = view[kind]
      for (let at = pairs.indexOf(index); at >= 0; at = pairs.indexOf(index, at + 1)) {
        network.$id(`n${pairs[at ^ 1]}`).addClass('near')
        const [source, target] = [`n${pairs[at & ~1]}`, `n${pairs[at | 1]}`]
        network.add({
          classes: 'link ray',
          data: { source, target, mutual: view.mutual?.[kind][at >> 1] },
        })
      }
    }
  })
}

/** A tooltip's heading and lines. */
export function describe(
  view: NetworkView,
  highlight: NetworkHighlight | null,
  element: SingularElementArgument,
): string[] {
  const index: number = element.data('index')
  if (element.hasClass('bundle')) {
    const { source, target, edges } = view.bundles[index]
    return [
      `${view.discs[source].title} ${view.mutual ? 'to' : 'and'} ${view.discs[target].title}`,
      plural(edges, 'edge'),
    ]
  }
  if (element.hasClass('dot')) {
    const { id, name, community, degree, group } = view.nodes[index]
    const label = view.groups[group]?.label
    const colour =
      label && label !== community && `Community ${label}` !== community ? [`Colour: ${label}`] : []
    return [
      name === id ? id : `${name} (${id})`,
      `${plural(degree, 'link')} · ${community}`,
      ...colour,
      'Double-click for its neighbours',
    ]
  }
  const { community, title, size, slices = [] } = view.discs[index]
  const shares = view.groups
    .map(({ label }, group) => ({ label, count: slices[group] }))
    .filter(({ count }) => count)
    .sort((a, b) => b.count - a.count)
    .map(({ label, count }) => `${label}: ${formatShare(count, size)}`)
  const selected = highlight?.communities[community]
  return [
    title,
    plural(size, 'node') +
      (selected && slices.length ? `, ${formatShare(selected, size)} selected` : ''),
    ...(shares.length > 1 ? shares.slice(0, 4) : []),
    'Double-click for its members',
  ]
}
