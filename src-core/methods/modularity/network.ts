// The weighted network that Leiden works on, whose nodes may stand for groups of the user's.
import type { Job } from '../../base/job'
import { sum } from '../../base/vectors'
import { allocate } from '../../linalg/heap'
import type { Background } from '../blockmodel/background'
import { ROWS_PER_TICK } from '../blockmodel/layers'

/** A sparse matrix by rows; every entry is 1 when there are no weights. */
export interface Rows {
  offsets: Uint32Array
  neighbours: Uint32Array
  weights?: Float32Array
}

export interface Network {
  size: number
  links: Rows
  /** Each node's Σθ at each level of each layer; column c·L + z. */
  masses: Rows
  /** For each layer: nodes u and v are expected to have massesᵤ·mixing·massesᵥ links. */
  mixing: Float64Array[]
  levelCount: number
}

/** Each layer's links, and its expected links, count `layerWeights` times. Uses the heap. */
export function networkOf(
  { layering, layers }: Background,
  layerWeights: number[],
  job: Job,
): Network {
  const { graph, codes, levelCount, layerOf } = layering
  const { nodeCount: size, offsets, neighbours } = graph
  let { weights } = graph
  if (layerWeights.some((weight) => weight !== 1)) {
    weights = allocate(Float32Array, neighbours.length)
    for (let i = 0; i < size; i++) {
      for (let edge = offsets[i]; edge < offsets[i + 1]; edge++) {
        const layer = layerOf[codes[i] * levelCount + codes[neighbours[edge]]]
        weights[edge] = layerWeights[layer] * (graph.weights ? graph.weights[edge] : 1)
      }
      if (i % ROWS_PER_TICK === 0) job.tick()
    }
  }
  const masses = emptyRows(size, size * layers.length)
  for (let i = 0, at = 0; i < size; i++) {
    for (let c = 0; c < layers.length; c++, at++) {
      masses.neighbours[at] = c * levelCount + codes[i]
      masses.weights[at] = layers[c].theta[i]
    }
    masses.offsets[i + 1] = at
  }
  const mixing = layers.map((layer, c) => layer.mixing.map((rate) => rate * layerWeights[c]))
  return { size, links: { offsets, neighbours, weights }, masses, mixing, levelCount }
}

/** The same links against a background of degrees alone. Uses the heap. */
export function ignoringLevels(network: Network): Network {
  const { size, masses, mixing, levelCount } = network
  const totals = new Float64Array(mixing.length * levelCount)
  masses.neighbours.forEach((column, at) => (totals[column] += masses.weights![at]))
  const pull = totals.map((_, column) => {
    const [c, z] = [Math.floor(column / levelCount), column % levelCount]
    const row = mixing[c].subarray(z * levelCount, (z + 1) * levelCount)
    return sum(row.map((rate, other) => rate * totals[c * levelCount + other]))
  })
  const degrees = emptyRows(size, size)
  for (let i = 0; i < size; i++) {
    for (let at = masses.offsets[i]; at < masses.offsets[i + 1]; at++) {
      degrees.weights[i] += masses.weights![at] * pull[masses.neighbours[at]]
    }
    degrees.offsets[i + 1] = i + 1
  }
  const uniform = Float64Array.of(1 / sum(degrees.weights))
  return { ...network, masses: degrees, mixing: [uniform], levelCount: 1 }
}

/** One node for each group. Links inside a group are dropped: no move changes them. Uses the heap. */
export function aggregate(network: Network, groups: Int32Array, count: number, job: Job): Network {
  const starts = new Uint32Array(count + 1)
  for (let i = 0; i < groups.length; i++) starts[groups[i] + 1]++
  for (let g = 0; g < count; g++) starts[g + 1] += starts[g]
  const members = new Uint32Array(groups.length)
  const next = starts.slice()
  for (let i = 0; i < groups.length; i++) members[next[groups[i]]++] = i

  function addRows(
    { offsets, neighbours, weights }: Rows,
    columns: number,
    relabel?: Int32Array,
  ): Rows {
    const added = emptyRows(count, Math.min(neighbours.length, count * columns))
    const place = new Int32Array(columns).fill(-1)
    let length = 0
    for (let g = 0; g < count; g++) {
      const rowStart = length
      for (let m = starts[g]; m < starts[g + 1]; m++) {
        for (let at = offsets[members[m]]; at < offsets[members[m] + 1]; at++) {
          const column = relabel ? relabel[neighbours[at]] : neighbours[at]
          if (relabel && column === g) continue
          if (place[column] < rowStart) added.neighbours[(place[column] = length++)] = column
          added.weights[place[column]] += weights ? weights[at] : 1
        }
        if (m % ROWS_PER_TICK === 0) job.tick()
      }
      added.offsets[g + 1] = length
    }
    return { ...added, neighbours: added.neighbours.subarray(0, length) }
  }

  const masses = addRows(network.masses, network.mixing.length * network.levelCount)
  return { ...network, size: count, links: addRows(network.links, count, groups), masses }
}

function emptyRows(rows: number, entries: number): Required<Rows> {
  return {
    offsets: allocate(Uint32Array, rows + 1),
    neighbours: allocate(Uint32Array, entries),
    weights: allocate(Float32Array, entries),
  }
}
