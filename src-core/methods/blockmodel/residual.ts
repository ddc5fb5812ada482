// The spectrum of what the background leaves: S·(A − E)·S with S = (D + τ)^−½. The expected matrix E
// has rank L in each layer and is never formed.
import type { Job } from '../../base/job'
import { gather, sum, sumsByCode } from '../../base/vectors'
import { hubsOf, type Hubs } from '../../graph/hubs'
import { eigenpairs, type EigenRequest, type Spectrum } from '../../linalg/eigensolver'
import { scoped } from '../../linalg/heap'
import { adjacency, graphOnHeap, plusLevelTerm, scaled } from '../../linalg/operators'
import { checked } from '../embedding'
import type { Task } from '../method'
import { totalDegrees, varianceRatio, type Background } from './background'
import { LARGE_GRAPH } from './layers'

/** `across` keeps only the links between nodes that share no level, which no covariate can have made. */
export type Links = 'all' | 'across'

export interface ResidualSpectrum extends Spectrum {
  /** The diagonal of S. */
  scale: Float32Array
}

/** `kept` is how many vectors are wanted; all by default. */
type Request = Pick<EigenRequest, 'count' | 'order'> & { kept?: number }

/** Vectors serve only as starts and pictures, so they need not be exact. */
const TOLERANCE = 0.02
const HINTS = 8

function degreesOver({ layering }: Background, links: Links): Float32Array {
  return links === 'all' ? totalDegrees(layering.degrees) : layering.degrees[0]
}

function solve(
  background: Background,
  links: Links,
  regulariser: number,
  request: Request,
  task: Task,
  job: Job,
): ResidualSpectrum {
  const { graph, graphs, codes, levelCount } = background.layering
  const name = `residual ${background.name} ${links} ${regulariser} ${JSON.stringify(request)}`
  const large = graph.edgeCount > LARGE_GRAPH
  const spectrum = task.step(name, (random) => {
    const scale = degreesOver(background, links).map((total) => 1 / Math.sqrt(total + regulariser))
    const linked = links === 'all' ? graph : graphs[0]
    const layers = background.layers.slice(0, links === 'all' ? undefined : 1)
    const settings = {
      ...request,
      keep: () => request.kept ?? request.count,
      tolerance: large ? 2 * TOLERANCE : TOLERANCE,
      // Communities of like size have like eigenvalues.
      width: 2,
    }

    /** Over all nodes, or the rows and columns of some. */
    const solveAmong = (some: Hubs | null, extra: Partial<EigenRequest>, part: Job) =>
      scoped(() => {
        const own = <Values extends Float32Array | Int32Array>(values: Values) =>
          some ? gather(values, some.nodes) : values
        let operator = adjacency(some ? graphOnHeap(some.graph) : linked)
        for (const { theta, mixing } of layers) {
          const coefficients = mixing.map((rate) => -rate)
          operator = plusLevelTerm(operator, {
            codes: own(codes),
            levelCount,
            scale: own(theta),
            coefficients,
          })
        }
        return eigenpairs(scaled(operator, own(scale)), { ...settings, ...extra }, random, part)
      })

    // The hubs show the same communities at a small part of the cost, and so make a good start.
    const core = large ? hubsOf(linked, job) : null
    if (!core?.nodes.length) return { ...solveAmong(null, {}, job), scale }
    const rough = solveAmong(
      core,
      { count: Math.min(request.count, HINTS), keep: () => HINTS, mostProducts: 40 },
      job.part(0, 0.2),
    )
    const hints = { rows: core.nodes, vectors: rough.vectors }
    return { ...solveAmong(null, { hints }, job.part(0.2, 1)), scale }
  })
  return checked(spectrum, task)
}

/** With τ the mean degree, which keeps fringe nodes from taking over (Qin and Rohe, 2013). */
export function regularisedSpectrum(
  background: Background,
  links: Links,
  request: Request,
  task: Task,
  job: Job,
): ResidualSpectrum {
  const degrees = degreesOver(background, links)
  return solve(background, links, sum(degrees) / degrees.length || 1, request, task, job)
}

/**
 * With τ = r² − 1, r² being the graph's branching ratio, an eigenvalue passes 1/r exactly when the
 * Bethe Hessian has a negative one (Saade, Krzakala and Zdeborová, 2014), and noise alone never
 * does. `edge` is that bound, with room for chance in a finite graph.
 */
export function testedSpectrum(
  background: Background,
  links: Links,
  request: Request,
  task: Task,
  job: Job,
): ResidualSpectrum & { edge: number } {
  const { layering } = background
  const branching = Math.max(1.1, branchingRatio(background, links))
  const noise = varianceRatio(layering, (layer) => links === 'all' || layer === 0)
  const room = 1.01 + 2 * layering.graph.nodeCount ** (-2 / 3)
  const spectrum = solve(background, links, branching - 1, request, task, job)
  return { ...spectrum, edge: room * Math.sqrt(noise / branching) }
}

/** How many further links a link leads to, in the long run, were the graph wired at random by level. */
function branchingRatio(background: Background, counted: Links): number {
  const { codes, levelCount, links, layerOf, graph } = background.layering
  const degrees = degreesOver(background, counted)
  const ends = sumsByCode(degrees, codes, levelCount)
  const used = graph.weights ? 0 : 1
  const onward = sumsByCode(
    degrees.map((d) => d * (d - used)),
    codes,
    levelCount,
  )
  let flow = new Float64Array(levelCount).fill(1 / levelCount)
  let growth = 1
  // Power iteration on I + T, since T alone cycles when the levels are bipartite.
  for (let step = 0; step < 30; step++) {
    const next = flow.slice()
    for (let a = 0, cell = 0; a < levelCount; a++) {
      const leaving = ends[a] && (flow[a] * onward[a]) / ends[a] ** 2
      for (let b = 0; b < levelCount; b++, cell++) {
        if (counted === 'all' || layerOf[cell] === 0) next[b] += leaving * links[cell]
      }
    }
    growth = sum(next)
    flow = next.map((value) => value / growth)
  }
  return growth - 1
}
