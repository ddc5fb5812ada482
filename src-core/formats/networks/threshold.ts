// The settings `negative` and `strongest`, which decide by its weight whether a pair is linked.
import type { Dataset } from '../../graph/dataset'
import type { FileSettings } from '../../graph/file-settings'
import { keepStrongest } from '../../graph/strongest'
import type { Doubt } from '../glimpse'
import { counted } from '../quoting'

export type Links = Pick<Dataset, 'graph' | 'direction'>

export const NEGATIVE_DOUBT: Doubt = {
  setting: 'negative',
  message:
    'Some values are negative, and those will not be links. Should they count by their size instead?',
}

export function describeNegatives(count: number, { strongest }: FileSettings): string {
  const thinning = strongest
    ? ''
    : ' To keep only the strongest tenth of all pairs, use --strongest 0.1.'
  return `Dropped ${counted(count, 'negative value')}, since a negative weight is not a link. To count negative weights by their size, use --negative absolute.${thinning}`
}

/** Keeps `share` of all pairs of nodes, and warns if it cannot keep just that many. */
export function thinTo(share: number, links: Links, warn: (warning: string) => void): Links {
  const { graph, direction } = links
  const { nodeCount, edgeCount, weights } = graph
  if (!weights) {
    warn('The links have no weights, so none is the strongest, and all were kept.')
    return links
  }
  const wanted = Math.max(1, Math.round((share * nodeCount * (nodeCount - 1)) / 2))
  const asked = `The strongest ${Number((100 * share).toPrecision(6))}% of all pairs would be ${counted(wanted, 'link')}`
  if (edgeCount < wanted) warn(`${asked}, but there are fewer, and all were kept.`)
  if (edgeCount <= wanted) return links
  const thinned = keepStrongest({ graph: { ...graph, weights }, direction }, wanted)
  const tied = thinned.graph.edgeCount - wanted
  if (tied > 0) warn(`${asked}. Kept ${counted(tied, 'more link')} of the same weight as the last.`)
  return thinned
}
