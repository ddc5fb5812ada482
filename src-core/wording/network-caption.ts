import { formatCount, plural } from '../base/numbers'
import type { NetworkView } from '../queries/network-view'

function portion(drawn: number, total: number, one: string, many?: string): string {
  const whole = plural(total, one, many)
  if (drawn < total) return `${formatCount(drawn)} of ${whole}`
  return total > 1 ? `all ${whole}` : whole
}

/** Says how much of the network a view draws, and what its marks mean. */
export function networkCaption(view: NetworkView): string {
  const { scope, bundles, totals, leftOut } = view
  const sentences = [scope.kind === 'communities' ? describeDiscs(view) : describeNodes(view)]
  if (bundles.length) {
    const heaviest =
      bundles.length < totals.bundles
        ? ` (the heaviest ${bundles.length} of ${formatCount(totals.bundles)})`
        : ''
    sentences.push(
      `Bands${heaviest} gather the edges between communities; the widest holds ${formatCount(bundles[0].edges)}.`,
    )
  }
  if (leftOut && (scope.kind === 'communities' || scope.kind === 'nodes')) {
    sentences.push(`The run left out ${plural(leftOut, 'other node')}.`)
  }
  return sentences.join(' ')
}

function describeDiscs({ discs, totals }: NetworkView): string {
  const held = discs.reduce((sum, { size }) => sum + size, 0)
  const communities = portion(discs.length, totals.communities, 'community', 'communities')
  const largest = discs.length < totals.communities ? 'the largest ' : ''
  return `Showing ${largest}${communities}, holding ${portion(held, totals.nodes, 'node')}. Area shows size.`
}

function describeNodes({ scope, nodes, edges, totals, communitiesDrawn }: NetworkView): string {
  const noun = { members: 'member', neighbours: 'neighbour', nodes: 'node', communities: 'node' }[
    scope.kind
  ]
  const drawn = nodes.length - Number(scope.kind === 'neighbours')
  const among = scope.kind === 'neighbours' ? `among them and ${nodes[0].name}` : 'among them'
  const each =
    communitiesDrawn < totals.communities
      ? ` of the ${communitiesDrawn} largest of ${formatCount(totals.communities)} communities`
      : ' of each community'
  const choice =
    drawn < totals.nodes ? `, the best linked${totals.communities > 1 ? each : ''},` : ''
  return (
    `Showing ${portion(drawn, totals.nodes, noun)}${choice} and ` +
    `${portion(edges.length / 2, totals.edges, 'edge')} ${among}. Larger dots have more links.`
  )
}
