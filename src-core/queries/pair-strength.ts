// How strongly a distance or a second network shapes the links, on the scale of assortativity.
//
// Links are set against chance pairs, made by shuffling their ends. The score is
// P(link is nearer) − P(link is further), over the most that it could be, P(chance pair is apart).
// For a distance of 0 within a level and 1 across, that is Newman's categorical assortativity.
import { usageError } from '../base/errors'
import { Random } from '../base/random'
import { countBelow, mean } from '../base/vectors'
import { findColumn } from '../graph/columns'
import type { Dataset } from '../graph/dataset'
import type { Graph } from '../graph/graph'
import type { DistanceChoice, PairSetting } from './pair-setting'
import { tellingEdges } from './telling-edges'

export interface PairMixing {
  assortativity: number
  links: number
  /** For links and for chance pairs: the median distance, or the share linked in the second network. */
  typical: number
  byChance: number
  /** Of `assortativity`, were the links made by chance. */
  standardError: number
}

export interface PairStrength {
  choice: PairSetting
  /** Null when there is nothing to compare. */
  mixing: PairMixing | null
  /** Nodes that lack a coordinate. */
  missing: number
}

/** NaN where it is unknown. */
type Apart = (u: number, v: number) => number

/** How many links are looked at, at most, and how many chance pairs. */
export const PAIRS = 20_000
const EARTH_RADIUS_KM = 6371
const RADIANS = Math.PI / 180

export function pairStrength(dataset: Dataset, choice: PairSetting, sample = PAIRS): PairStrength {
  const ends = tellingEdges(dataset, sample)
  if ('network' in choice) {
    const other = dataset.otherNetworks?.find(({ name }) => name === choice.network)
    if (!other) throw usageError(`There is no network “${choice.network}”.`, 'Add it first.')
    const unlinked: Apart = (u, v) => Number(!areLinked(other.graph, u, v))
    const linkedShare = (sorted: Float64Array) => countBelow(sorted, 1) / sorted.length
    return { choice, mixing: compare(ends, sample, unlinked, linkedShare), missing: 0 }
  }
  const apart = distanceBy(dataset, choice.distance)
  let missing = 0
  for (let node = 0; node < dataset.graph.nodeCount; node++) {
    if (Number.isNaN(apart(node, node))) missing++
  }
  return {
    choice,
    mixing: compare(ends, sample, apart, (sorted) => sorted[sorted.length >> 1]),
    missing,
  }
}

function distanceBy(dataset: Dataset, { columns, globe }: DistanceChoice): Apart {
  const axes = columns.map((name) => {
    const column = findColumn(dataset, name)
    if (column.kind === 'numeric') return column.values
    throw usageError(`“${name}” holds text.`, 'Choose a column of numbers.')
  })
  if (!globe) return (u, v) => Math.sqrt(axes.reduce((sum, x) => sum + (x[u] - x[v]) ** 2, 0))
  if (axes.length !== 2) {
    throw usageError('A place takes two columns.', 'Choose latitude and longitude.')
  }
  const [latitude, longitude] = axes
  const haversine = (degrees: number) => Math.sin((degrees * RADIANS) / 2) ** 2
  return (u, v) => {
    const narrowing = Math.cos(latitude[u] * RADIANS) * Math.cos(latitude[v] * RADIANS)
    const h =
      haversine(latitude[u] - latitude[v]) + narrowing * haversine(longitude[u] - longitude[v])
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, h)))
  }
}

function areLinked({ offsets, neighbours }: Graph, u: number, v: number): boolean {
  const row = neighbours.subarray(offsets[u], offsets[u + 1])
  return row[countBelow(row, v)] === v
}

function compare(
  ends: Uint32Array,
  sample: number,
  apart: Apart,
  typical: (sorted: Float64Array) => number,
): PairMixing | null {
  const known: number[] = []
  const lengths: number[] = []
  for (let i = 0; i < ends.length; i += 2) {
    const length = apart(ends[i], ends[i + 1])
    if (Number.isNaN(length)) continue
    known.push(ends[i], ends[i + 1])
    lengths.push(length)
  }
  if (!lengths.length) return null
  const links = Float64Array.from(lengths).sort()
  const random = new Random(1)
  const chance = Float64Array.from({ length: sample }, () => {
    for (;;) {
      const [u, v] = [known[random.below(known.length)], known[random.below(known.length)]]
      if (u !== v) return apart(u, v)
    }
  }).sort()

  // For each link: the share of chance pairs that are further, less the share that are nearer.
  const negated = chance.map((length) => -length).reverse()
  const lead = (length: number) =>
    (countBelow(negated, -length) - countBelow(chance, length)) / sample
  const most = lead(0)
  if (!most) return null
  const variance = mean(chance.map((length) => lead(length) ** 2))
  return {
    assortativity: Math.max(-1, mean(links.map(lead)) / most),
    links: links.length,
    typical: typical(links),
    byChance: typical(chance),
    standardError: Math.sqrt(variance / links.length + variance / sample) / most,
  }
}
