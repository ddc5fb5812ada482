import { withRemedy } from '../base/caution'
import type { Job } from '../base/job'
import type { Scree } from '../base/results'
import { eigenpairs, type EigenRequest, type Spectrum } from '../linalg/eigensolver'
import { allocate, scoped } from '../kernels/heap'
import type { Operator } from '../linalg/operators'
import { LANES, Panels } from '../linalg/panels'
import { firstElbow } from './elbow'
import type { Step } from './memory'
import type { Embedded, Task } from './method'
import { warnIfReduced } from './reduced'

const DEFAULT_SCREE = 10
/** Beside the largest, a singular value this small is rounding error. */
const NEGLIGIBLE = 1e-5

/** The eigensolver's answer, with a warning if it is only approximate. */
export function spectrumOf(
  operator: Operator,
  request: EigenRequest,
  task: Task,
  job: Job,
): Spectrum {
  return checked(eigenpairs(operator, request, task.random.fork(), job), task)
}

export function checked<Solved extends Spectrum>(spectrum: Solved, task: Task): Solved {
  if (spectrum.status === 'exhausted') {
    task.warn(
      withRemedy(
        `The eigensolver did not converge in ${spectrum.products} steps, so the embedding is approximate.`,
        { kind: 'reseed' },
        'Try fewer dimensions, or another seed.',
      ),
    )
  }
  return spectrum
}

export interface EmbeddingRequest {
  /** Of the operator, among the steps. */
  name: string
  operator: Operator
  step: Step
  /** The setting that gives the dimension. */
  option: 'dimension' | 'nettedDimension'
}

/**
 * The adjacency spectral embedding U·|Λ|^½ over the eigenvalues of largest magnitude. Unless given,
 * the dimension is the first elbow plus one, as in the authors' experiments.
 */
export function spectralEmbedding(request: EmbeddingRequest, task: Task, job: Job): Embedded {
  const { vectors, scree } = leadingVectors(request, (value) => value, task, job)
  return { points: scaledByRoots(vectors, scree.eigenvalues), scree }
}

/**
 * The same for a matrix M = U·Σ·Vᵀ that is not symmetric: U·Σ^½, how each node sends, beside V·Σ^½,
 * how it receives. The scree is of singular values, and each dimension gives two coordinates.
 */
export function directedEmbedding(
  request: EmbeddingRequest,
  transpose: Operator,
  task: Task,
  job: Job,
): Embedded {
  const { name, operator } = request
  const { vectors, scree } = scoped(() => {
    const gram = composed(transpose, operator)
    const root = (value: number) => Math.sqrt(Math.max(0, value))
    return leadingVectors(
      { ...request, name: `${name}, directed`, operator: gram },
      root,
      task,
      job,
    )
  })
  // U is M·V·Σ⁻¹. A solve of its own could differ in sign, or by a rotation among equal values.
  const singular = scree.eigenvalues
  const inverses = singular.map((value) => (value > NEGLIGIBLE * singular[0] ? 1 / value : 0))
  const sending = scaledByRoots(products(operator, vectors, job), inverses)
  return { points: [...sending, ...scaledByRoots(vectors, singular)], scree }
}

/** left·right. Uses the heap. */
export function composed(left: Operator, right: Operator): Operator {
  const between = allocate(Float32Array, right.size * LANES)
  return {
    size: right.size,
    cost: left.cost + right.cost,
    apply(x, y) {
      right.apply(x, between)
      left.apply(between, y)
    },
  }
}

function leadingVectors(
  { name, operator, step, option }: EmbeddingRequest,
  screeValue: (eigenvalue: number) => number,
  task: Task,
  job: Job,
): { vectors: Float32Array[]; scree: Scree } {
  const dimension = task.options[option]
  const elbowOf = (values: number[]) => firstElbow(values.map(screeValue).map(Math.abs))
  // Each level adds an eigenvalue, and the elbow needs to see past them.
  const scree =
    task.options.scree ?? Math.min(60, Math.max(DEFAULT_SCREE, 2 * task.covariate.levels.length))
  const request = {
    count: Math.max(scree, dimension ?? 0),
    keep: (values: number[]) => dimension ?? elbowOf(values) + 1,
  }
  const spectrum = step(`${name} ${request.count} ${dimension}`, (random) => {
    return eigenpairs(operator, request, random, job)
  })
  const { values, vectors } = checked(spectrum, task)
  warnIfReduced(task, option, vectors.length)
  warnIfReduced(task, 'scree', values.length)
  const eigenvalues = values.map(screeValue)
  return { vectors, scree: { eigenvalues, elbow: elbowOf(values), dimension: vectors.length } }
}

function products(operator: Operator, vectors: Float32Array[], job: Job): Float32Array[] {
  return scoped(() => {
    const work = new Panels(operator.size, 2)
    const given = work.panel(0)
    return vectors.map((vector) => {
      for (let i = 0; i < vector.length; i++) given[i * LANES] = vector[i]
      operator.apply(given, work.panel(1))
      job.tick()
      return work.column(LANES)
    })
  })
}

/** Each vector times the root of its eigenvalue's magnitude. */
export function scaledByRoots(vectors: Float32Array[], values: number[]): Float32Array[] {
  return vectors.map((vector, c) => {
    const root = Math.sqrt(Math.abs(values[c]))
    const scaled = new Float32Array(vector.length)
    for (let i = 0; i < vector.length; i++) scaled[i] = root * vector[i]
    return scaled
  })
}
