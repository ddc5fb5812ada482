// The spectrum of what the background leaves: S·(A − E)·S with S = (D + r² − 1)^−½, r² being the
// graph's branching ratio. An eigenvalue passes ±1/r exactly when the Bethe Hessian has a negative
// one (Saade, Krzakala and Zdeborová, 2014), which in a large graph noise alone never does.
import { residualNoise, type Background } from '../background/background'
import { plusExpected } from '../background/expected'
import { strengths } from '../background/layering'
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import { concatenated, gather } from '../base/vectors'
import type { Graph } from '../graph/graph'
import { hubsOf, type Hubs } from '../graph/hubs'
import { eigenpairs, type EigenRequest, type Spectrum } from '../linalg/eigensolver'
import { allocate, scoped } from '../kernels/heap'
import { adjacency, dilation, graphOnHeap, scaled, type Operator } from '../linalg/operators'
import { LANES } from '../linalg/panels'

export interface ResidualSpectrum extends Spectrum {
  /** The magnitude that noise alone stays below. */
  edge: number
  /** With direction, `vectors` are the left singular vectors and these the right. Otherwise none. */
  incoming: Float32Array[]
  /** The diagonal of S. */
  scale: Float32Array
}

export interface SpectrumRequest {
  count: number
  tolerance: number
  /** Whether to start from the hubs' own spectrum. */
  hinted: boolean
  /** Whether to stop on seeing more communities than `count` values show, whose vectors are then only a picture. */
  mayGiveUp: boolean
}

const HINTS = 8
const FINEST_TOLERANCE = 0.008

/** The `count` eigenpairs of largest magnitude. */
export function residualSpectrum(
  background: Background,
  { count, tolerance, hinted, mayGiveUp }: SpectrumRequest,
  random: Random,
  job: Job,
): ResidualSpectrum {
  const { graph, layers, directed } = background
  const degrees = directed
    ? concatenated(Float32Array, ...layers.map(({ links }) => strengths(links)))
    : background.degrees
  const branching = Math.max(1.1, branchingRatio(background, degrees))
  const scale = degrees.map((degree) => 1 / Math.sqrt(degree + branching - 1))

  const solve = (some: Hubs | null, request: EigenRequest, part: Job) =>
    scoped(() => {
      const residual = overSides(background, (side, links) =>
        plusExpected(adjacency(some ? graphOnHeap(some.graph) : links), side, -1, some?.nodes),
      )
      const operator = scaled(residual, some ? gather(scale, some.nodes) : scale)
      // Each singular value is there twice, once with a minus sign.
      const order = directed ? 'largest' : 'magnitude'
      // Communities of like size have like eigenvalues, which a wider block tells apart sooner.
      return eigenpairs(operator, { tolerance, order, width: 2, ...request }, random, part)
    })

  // The hubs show the same communities at a small part of the cost, and so make a good start.
  const hubs = hinted && !directed && !layers[0].pairs ? hubsOf(graph, job) : null
  const ofHubs =
    hubs?.nodes.length && solve(hubs, { count: HINTS, mostProducts: 40 }, job.part(0, 0.2))
  const start = ofHubs && { hints: { rows: hubs.nodes, vectors: ofHubs.vectors } }

  // The largest eigenvalue of noise strays from its limit on the scale n^−⅔ (Tracy and Widom).
  const { nodeCount } = graph
  const room = 1.01 + 2 * nodeCount ** (-2 / 3)
  const noise = Math.max(...layers.map((layer) => (layer.observed ? residualNoise(layer) : 0)))
  const edge = room * Math.sqrt(noise / branching)
  const toleranceOf = (values: number[], i: number) => {
    if (mayGiveUp && !showsAll({ values, edge })) return 1
    // A vector's error is about residual / gap, so the first's tolerance shrinks with its gap to the
    // noise.
    const lead = Math.abs(values[0]) / edge - 1
    return i === 0 ? Math.min(tolerance, Math.max(FINEST_TOLERANCE, lead / 3)) : undefined
  }
  // If the hubs' eigenvalues have no gap there are many communities, and a rough solve for four
  // confirms it.
  const glance =
    mayGiveUp &&
    ofHubs &&
    !hasGap(ofHubs.values) &&
    solve(null, { count: LANES, width: 1, toleranceOf: () => 1, ...start }, job.part(0.2, 0.4))
  const spectrum =
    glance && !showsAll({ ...glance, edge })
      ? glance
      : solve(null, { count, toleranceOf, ...start }, job.part(start ? 0.4 : 0, 1))
  return {
    ...spectrum,
    vectors: spectrum.vectors.map((vector) => vector.subarray(0, nodeCount)),
    incoming: directed ? spectrum.vectors.map((vector) => vector.subarray(nodeCount)) : [],
    scale: scale.subarray(0, nodeCount),
    edge,
  }
}

/** With direction every node stands twice, as a sender and as a receiver. */
function overSides(
  background: Background,
  build: (side: Background, links: Graph) => Operator,
): Operator {
  if (!background.directed) return build(background, background.graph)
  const [outgoing, incoming] = background.layers.map((layer) =>
    build({ ...background, layers: [layer] }, layer.links),
  )
  return dilation(outgoing, incoming)
}

/** The coordinates that these eigenvalues give each node. */
export const coordinatesOf = ({ vectors, incoming }: ResidualSpectrum, kept: number[]) =>
  kept.flatMap((i) => (incoming.length > 0 ? [vectors[i], incoming[i]] : [vectors[i]]))

/**
 * How many further links a link leads to, in the long run, were the graph wired at random to its
 * degrees d and its background: the top eigenvalue of W·E·W with W = √(d(d − 1)) / E·1.
 */
function branchingRatio(background: Background, degrees: Float32Array): number {
  const { graph } = background
  const size = degrees.length
  const arrivedBy = graph.weights ? 0 : 1
  return scoped(() => {
    const nothing: Operator = { size: graph.nodeCount, cost: size, apply: (_, y) => void y.fill(0) }
    const expected = overSides(background, (side) => plusExpected(nothing, side, 1))
    const [x, y] = [allocate(Float32Array, size * LANES), allocate(Float32Array, size * LANES)]
    expected.apply(x.fill(1), y)
    const onward = new Float32Array(size)
    for (let i = 0; i < size; i++) {
      // The start is the answer if the levels do not matter.
      x[i * LANES] = Math.sqrt(degrees[i] * (degrees[i] - arrivedBy))
      onward[i] = y[i * LANES] > 0 ? x[i * LANES] / y[i * LANES] : 0
    }
    const operator = scaled(expected, onward)
    const squares = (panel: Float32Array) => {
      let total = 0
      for (let at = 0; at < panel.length; at += LANES) total += panel[at] * panel[at]
      return total
    }
    // Two steps, since one alone swings between the sides when the levels are bipartite.
    const before = squares(x)
    operator.apply(x, y)
    operator.apply(y, x)
    return before && (squares(x) / before) ** 0.25
  })
}

type Values = Pick<ResidualSpectrum, 'values' | 'edge'>

/** How many of the eigenvalues stand clear of the noise. */
export const outliersOf = ({ values, edge }: Values) =>
  values.filter((value) => Math.abs(value) > edge).length

/** As a share of the eigenvalue above it. Many small communities leave gaps of a hundredth or so. */
const CLEAR_GAP = 0.1

const hasGap = (values: number[]) =>
  values.slice(1).some((value, i) => Math.abs(value) < (1 - CLEAR_GAP) * Math.abs(values[i]))

/** Whether it has every eigenvalue of the communities: one fewer than their count, or all before the noise or a clear gap. */
export const showsAll = ({ values, edge }: Values, count?: number) =>
  count === undefined
    ? hasGap(values) || outliersOf({ values, edge }) < values.length
    : count - 1 <= values.length
