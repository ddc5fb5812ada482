// One resolution suits communities of one size: high enough to keep small ones apart, it cuts large
// ones into pieces. The block model gives each its own rate, and so can tell which pieces to join.
import { residualNoise, type Background } from '../background/background'
import type { Job } from '../base/job'
import { groupSizes, singletons } from '../base/labels'
import type { Random } from '../base/random'
import { mean, sum, sumsByCode } from '../base/vectors'
import { LANES } from '../linalg/panels'
import { rowSums, type Rows } from '../linalg/rows'
import { refine } from './chain'
import type { Coarsening } from './coarsening'
import type { WorkingNetwork } from './network'
import { same } from './score'

/** For each group: its nodes, and its links and sparse expected links in all, both orders counted. */
interface Totals {
  sizes: number[]
  links: Float64Array
  pairs: Float64Array
}

/** A round that joins a smaller share of the groups than this is the last. */
const FEW_JOINED = 0.005

/** Joins the groups, and returns the labels that they then give. */
export function joined(background: Background, groups: Coarsening, random: Random, job: Job) {
  const pieces = groups.labels
  joinBySaving(groups, mean(background.layers.map(residualNoise)), job)
  if (same(pieces, groups.labels)) return groups.labels
  // Nodes with few links went to whichever piece was smallest, and are drawn again.
  return refine(background, groups.labels, 'cohesive', 1, random, job).labels
}

/** Joins groups two at a time while that raises the saving. `noise` is a link's variance over its mean. */
export function joinBySaving(groups: Coarsening, noise: number, job: Job): void {
  const { network } = groups
  // Nodes that no resolution has grouped are not pieces of anything.
  if (groups.level === network) return
  const [links, pairs] = [network.links, network.pairs].map((own) => rowSums(own, network.size))
  for (let shrinks = true; shrinks;) {
    const { level, labels } = groups
    const totals = {
      sizes: groupSizes(labels, level.size),
      links: sumsByCode(links, labels, level.size),
      pairs: sumsByCode(pairs, labels, level.size),
    }
    groups.merge(partners(level, totals, noise, job), job)
    shrinks = groups.level.size < (1 - FEW_JOINED) * level.size
  }
}

/** Each group names its best partner. These joins are made from the best down. */
function partners(level: WorkingNetwork, totals: Totals, noise: number, job: Job): Int32Array {
  const { size, masses, fields } = level
  const columns = level.width * LANES
  const lowRank = (a: number, b: number) => {
    let total = 0
    for (let c = 0; c < columns; c++) total += masses[a * columns + c] * fields[b * columns + c]
    return total
  }
  const [outside, pairsOutside] = [level.links, level.pairs].map((terms) => rowSums(terms, size))
  const inside = totals.links.map((links, g) => links - outside[g])
  const expected = totals.pairs.map((pairs, g) => pairs - pairsOutside[g] + lowRank(g, g))
  // The background expects as many links as there are.
  const between = (sum(outside) + 1) / (Math.max(0, sum(totals.links) - sum(expected)) + 1)

  /**
   * In nats: (L·log(L/E) − L + E) / 2·noise + n·log n, for n nodes with L links within, where the
   * rate between groups expects E. The last term is what the labels save, up to a constant.
   */
  const worth = (links: number, mean: number, nodes: number) => {
    const usual = Math.max(1e-9, mean * between)
    const gain = links > usual ? links * Math.log(links / usual) - links + usual : 0
    return gain / (2 * noise) + nodes * Math.log(nodes)
  }
  const alone = inside.map((links, g) => worth(links, expected[g], totals.sizes[g]))

  const { starts, ends, neighbours, weights } = level.links[0] as Required<Rows>
  const pairs = level.pairs.at(0)
  const strong = new Uint32Array(size)
  const sparse = new Float32Array(size)
  const joins: { a: number; b: number; gain: number }[] = []
  for (let a = 0; a < size; a++) {
    if (a % 256 === 0) job.tick()
    const row = pairs?.neighbours.subarray(pairs.starts[a], pairs.ends[a]) ?? []
    row.forEach((b, at) => (sparse[b] = pairs!.weights![pairs!.starts[a] + at]))
    const best = { a, b: a, gain: 0 }
    // Its partner is among the groups that it links to no less than it does on average.
    const least = (0.999 * outside[a]) / Math.max(1, ends[a] - starts[a])
    const count = placesOfAtLeast(weights, starts[a], ends[a], least, strong)
    for (let i = 0; i < count; i++) {
      const at = strong[i]
      const b = neighbours[at]
      const across = lowRank(a, b) + sparse[b]
      // Two groups with fewer links between them than expected are never joined, whatever the gain.
      if (weights[at] <= across) continue
      const together = worth(
        inside[a] + inside[b] + 2 * weights[at],
        expected[a] + expected[b] + 2 * across,
        totals.sizes[a] + totals.sizes[b],
      )
      const gain = together - alone[a] - alone[b]
      if (gain > best.gain) Object.assign(best, { b, gain })
    }
    row.forEach((b) => (sparse[b] = 0))
    // The larger takes in the smaller, or a small mixed group could unite two large ones.
    if (best.b !== a) {
      joins.push(totals.sizes[a] > totals.sizes[best.b] ? { ...best, a: best.b, b: a } : best)
    }
  }

  const groups = singletons(size)
  const taken = new Uint8Array(size)
  for (const { a, b } of joins.sort((x, y) => y.gain - x.gain)) {
    // A group may take in many, but one that has been taken in takes none.
    if (taken[a] || groups[b] !== b) continue
    groups[a] = b
    taken[a] = taken[b] = 1
  }
  return groups
}

/** Writes the places from `start` to `end` whose value is at least `least`, and returns how many. */
function placesOfAtLeast(
  values: Float32Array,
  start: number,
  end: number,
  least: number,
  places: Uint32Array,
): number {
  let count = 0
  for (let at = start; at < end; at++) {
    places[count] = at
    count += Number(values[at] >= least)
  }
  return count
}
