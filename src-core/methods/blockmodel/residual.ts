// The spectrum of what the background leaves: S·(A − E)·S with S = (D + τ)^−½. The expected matrix E
// has rank L in each layer and is never formed.
import type { Job } from '../../api/job'
import { eigenpairs, type EigenRequest, type Spectrum } from '../../linalg/eigensolver'
import { scoped } from '../../linalg/heap'
import { adjacency, plusLevelTerm, scaled } from '../../linalg/operators'
import { sum, sumsByCode } from '../../linalg/vectors'
import { checked } from '../embedding'
import type { Task } from '../method'
import { totalDegrees, varianceRatio, type Background } from './background'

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
  const spectrum = task.step(name, (random) =>
    scoped(() => {
      const scale = degreesOver(background, links).map(
        (degree) => 1 / Math.sqrt(degree + regulariser),
      )
      let operator = adjacency(links === 'all' ? graph : graphs[0])
      for (const { theta, mixing } of background.layers.slice(0, links === 'all' ? undefined : 1)) {
        const coefficients = mixing.map((rate) => -rate)
        operator = plusLevelTerm(operator, { codes, levelCount, scale: theta, coefficients })
      }
      const settings = {
        tolerance: TOLERANCE,
        // Communities of like size have like eigenvalues.
        width: 2,
        ...request,
        keep: () => request.kept ?? request.count,
      }
      return { ...eigenpairs(scaled(operator, scale), settings, random, job), scale }
    }),
  )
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
