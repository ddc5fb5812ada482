// Categorical assortativity (Newman, “Mixing patterns in networks”, 2003, equation 2):
// r = (s − c) / (1 − c), where s is the share of links within a level and c = Σ aₖ² the share that
// chance would give, aₖ being level k's share of link ends. It is 0 by chance for any number of levels.
import type { Factor } from './dataset'
import type { Graph } from './graph'

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2

/** The ends of every edge in turn or, past `most` edges, of that many spread over the whole graph. */
export function sampleEdges({ nodeCount, edgeCount, offsets, neighbours }: Graph, most: number) {
  const ends = new Uint32Array(2 * Math.min(edgeCount, most))
  if (edgeCount <= most) {
    for (let node = 0, filled = 0; node < nodeCount; node++) {
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (neighbours[at] < node) continue
        ends[filled++] = node
        ends[filled++] = neighbours[at]
      }
    }
    return ends
  }
  const stride = (2 * edgeCount) / most
  for (let i = 0, node = 0; i < most; i++) {
    // The place within each stride varies, so that it cannot fall in step with regular rows.
    const at = Math.floor((i + ((i * GOLDEN_RATIO) % 1)) * stride)
    while (offsets[node + 1] <= at) node++
    ends[2 * i] = node
    ends[2 * i + 1] = neighbours[at]
  }
  return ends
}

/** Over the links with a value at both ends; null if those touch fewer than two levels. */
export function mixing(ends: Uint32Array, { levels, codes }: Factor) {
  const endsAt = new Float64Array(levels.length)
  let links = 0
  let same = 0
  for (let i = 0; i < ends.length; i += 2) {
    const a = codes[ends[i]]
    const b = codes[ends[i + 1]]
    if (a < 0 || b < 0) continue
    endsAt[a]++
    endsAt[b]++
    links++
    if (a === b) same++
  }
  const chanceShare = endsAt.reduce((sum, count) => sum + (count / (2 * links)) ** 2, 0)
  if (!(links > 0 && chanceShare < 1)) return null
  const sameShare = same / links
  const assortativity = (sameShare - chanceShare) / (1 - chanceShare)
  return { assortativity, sameShare, chanceShare, links }
}
