// The weighted network that the multilevel search works on, whose nodes may stand for groups of the
// user's. Everything here uses the heap.
import { hasLowRank, isNarrow, type Background } from '../background/background'
import { strengths } from '../background/layering'
import type { Job } from '../base/job'
import { sum } from '../base/vectors'
import type { Arcs, Graph } from '../graph/graph'
import { allocate, copyToHeap } from '../kernels/heap'
import { LANES } from '../linalg/panels'
import { rowsOf, type Rows } from '../linalg/rows'

/** Nodes u and v are expected to have massesᵤ·fieldsᵥ + pairs[u, v] links. */
export interface WorkingNetwork {
  size: number
  /** Each is the sum of its terms. */
  links: Rows[]
  pairs: Rows[]
  /** The registers in a row of `masses` or `fields`. */
  width: number
  masses: Float32Array
  fields: Float32Array
}

/** Each layer's links, and its expected links, count `worth` times. */
export function networkOf(background: Background, worth: number[], job: Job): WorkingNetwork {
  const { layers, codes, levelCount } = background
  const size = codes.length
  const columns = hasLowRank(background) ? layers.length * levelCount : 0
  if (!isNarrow(size, columns)) return dividedNetwork(background, job)

  const width = Math.max(1, Math.ceil(columns / LANES))
  const masses = allocate(Float32Array, size * width * LANES)
  const fields = allocate(Float32Array, masses.length)
  layers.forEach(({ near, far, mixing }, c) => {
    job.tick()
    for (let i = 0; columns > 0 && i < size; i++) {
      const row = i * width * LANES + c * levelCount
      masses[row + codes[i]] = worth[c] * near[i]
      for (let z = 0; z < levelCount; z++) {
        fields[row + z] = mixing[z * levelCount + codes[i]] * far[i]
      }
    }
  })
  // One long row is read faster than its layers' short ones.
  const isWhole = !background.directed && worth.every((own) => own === 1)
  const links = isWhole
    ? [rowsOf(background.graph)]
    : layers.map((layer, c) => rowsOf(layer.links, worth[c]))
  const pairs = layers.flatMap((layer, c) => (layer.pairs ? rowsOf(layer.pairs, worth[c]) : []))
  return { size, links, pairs, width, masses, fields }
}

/** The links against a background of degrees alone, as in Newman's modularity. */
export function degreeNetwork(graphs: Graph[]): WorkingNetwork {
  const size = graphs[0].nodeCount
  const masses = allocate(Float32Array, size * LANES)
  for (const own of graphs.map(strengths)) own.forEach((degree, i) => (masses[i * LANES] += degree))
  const total = sum(masses)
  const fields = copyToHeap(Float32Array, masses)
  for (let at = 0; at < fields.length; at += LANES) fields[at] /= total
  return { size, links: graphs.map((graph) => rowsOf(graph)), pairs: [], width: 1, masses, fields }
}

/** The same with direction: a link from u to v is expected out(u)·in(v)/m times (Leicht and Newman, 2008). */
export function directedNetwork({ outgoing, incoming }: Arcs): WorkingNetwork {
  const size = outgoing.nodeCount
  const sides = [outgoing, incoming].map(strengths)
  const total = sum(sides[0])
  const [masses, fields] = sides.map(() => allocate(Float32Array, size * LANES))
  sides.forEach((degrees, side) =>
    degrees.forEach((degree, i) => {
      masses[i * LANES + side] = degree
      fields[i * LANES + 1 - side] = degree / total
    }),
  )
  return { size, links: [rowsOf(outgoing), rowsOf(incoming)], pairs: [], width: 1, masses, fields }
}

/**
 * With many levels, each link is divided by what its levels do to its rate. That nets them out as
 * well, though with more noise, and a move then costs the same however many there are.
 */
function dividedNetwork({ layers, codes, levelCount, degrees }: Background, job: Job) {
  const total = sum(degrees)
  return degreeNetwork(
    layers.map(({ links, near, far, mixing }) => {
      const { offsets, neighbours } = links
      const weights = allocate(Float32Array, neighbours.length)
      for (let i = 0; i < codes.length; i++) {
        for (let edge = offsets[i]; edge < offsets[i + 1]; edge++) {
          const j = neighbours[edge]
          const rate = near[i] * mixing[codes[i] * levelCount + codes[j]] * far[j]
          weights[edge] = ((links.weights?.[edge] ?? 1) * degrees[i] * degrees[j]) / (total * rate)
        }
        if (i % 4096 === 0) job.tick()
      }
      return { ...links, weights }
    }),
  )
}
