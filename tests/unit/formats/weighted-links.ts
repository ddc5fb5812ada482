import type { Dataset } from '@core/graph/dataset'

/** Each edge once, as `a-b`, then its weight if it has one, in alphabetical order. */
export function linksOf({ graph, ids }: Pick<Dataset, 'graph' | 'ids'>): string[] {
  const { nodeCount, offsets, neighbours, weights } = graph
  const links = []
  for (let u = 0; u < nodeCount; u++) {
    for (let at = offsets[u]; at < offsets[u + 1]; at++) {
      const pair = [ids.get(u), ids.get(neighbours[at])].sort().join('-')
      if (neighbours[at] > u) links.push(weights ? `${pair} ${weights[at]}` : pair)
    }
  }
  return links.sort()
}
