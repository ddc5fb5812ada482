import { allocate } from '../../linalg/heap'
import type { Network } from './network'

/** Moves nodes between communities to raise modularity: links within, less γ times those expected. */
export class Mover {
  /** For each community, the links it expects from a unit of mass in each column. */
  private readonly fields: Float64Array
  private readonly columns: number
  private readonly linksTo: Float64Array
  private readonly touched: Int32Array

  /** Changes `labels`, which lie below the network's size, in place. Uses the heap. */
  constructor(
    private readonly network: Network,
    private readonly labels: Int32Array,
    private readonly resolution: number,
  ) {
    const { size, mixing, levelCount } = network
    this.columns = mixing.length * levelCount
    this.fields = allocate(Float64Array, size * this.columns)
    this.linksTo = allocate(Float64Array, size)
    this.touched = allocate(Int32Array, size + 1)
    for (let node = 0; node < size; node++) this.shift(node, labels[node], 1)
  }

  /** Moves a node to its best neighbouring community, not leaving its group in `bounds`. True if it moved. */
  improve(node: number, bounds?: Int32Array): boolean {
    const { labels, linksTo, touched, resolution } = this
    const { offsets, neighbours, weights } = this.network.links
    let count = 0
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      const other = neighbours[edge]
      if (bounds && bounds[other] !== bounds[node]) continue
      const community = labels[other]
      if (linksTo[community] === 0) touched[count++] = community
      linksTo[community] += weights ? weights[edge] : 1
    }

    const own = labels[node]
    let best = own
    let bestGain =
      linksTo[own] - resolution * (this.expected(node, own) - this.expectedWithin(node))
    bestGain += 1e-9 * Math.abs(bestGain)
    for (let i = 0; i < count; i++) {
      const community = touched[i]
      const links = linksTo[community]
      linksTo[community] = 0
      if (links <= bestGain || community === own) continue
      const gain = links - resolution * this.expected(node, community)
      if (gain <= bestGain) continue
      best = community
      bestGain = gain
    }
    if (best === own) return false
    this.shift(node, own, -1)
    this.shift(node, best, 1)
    labels[node] = best
    return true
  }

  private expected(node: number, community: number): number {
    const { offsets, neighbours, weights } = this.network.masses
    const row = community * this.columns
    let total = 0
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      total += weights![at] * this.fields[row + neighbours[at]]
    }
    return total
  }

  private expectedWithin(node: number): number {
    const { masses, mixing, levelCount } = this.network
    const { offsets, neighbours, weights } = masses
    let total = 0
    for (let a = offsets[node]; a < offsets[node + 1]; a++) {
      const layer = (neighbours[a] / levelCount) | 0
      const first = layer * levelCount
      const row = (neighbours[a] - first) * levelCount
      for (let b = offsets[node]; b < offsets[node + 1]; b++) {
        const z = neighbours[b] - first
        if (z >= 0 && z < levelCount) total += weights![a] * weights![b] * mixing[layer][row + z]
      }
    }
    return total
  }

  private shift(node: number, community: number, sign: number): void {
    const { masses, mixing, levelCount } = this.network
    const { fields } = this
    for (let at = masses.offsets[node]; at < masses.offsets[node + 1]; at++) {
      const layer = (masses.neighbours[at] / levelCount) | 0
      const rates = mixing[layer]
      const row = (masses.neighbours[at] - layer * levelCount) * levelCount
      const field = community * this.columns + layer * levelCount
      const mass = sign * masses.weights![at]
      for (let z = 0; z < levelCount; z++) fields[field + z] += mass * rates[row + z]
    }
  }
}
