import type { Job } from '../base/job'
import { eigenpairs, type EigenRequest, type Spectrum } from '../linalg/eigensolver'
import type { Operator } from '../linalg/operators'
import { firstElbow } from './elbow'
import type { Step } from './memory'
import type { Embedded, Task } from './method'
import { warnIfReduced } from './reduced'

const DEFAULT_SCREE = 10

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
      `The eigensolver did not converge in ${spectrum.products} steps, so the embedding is approximate. Try fewer dimensions, or another seed.`,
    )
  }
  return spectrum
}

interface EmbeddingRequest {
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
export function spectralEmbedding(
  { name, operator, step, option }: EmbeddingRequest,
  task: Task,
  job: Job,
): Embedded {
  const dimension = task.options[option]
  const elbowOf = (values: number[]) => firstElbow(values.map(Math.abs))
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
  return {
    points: scaledByRoots(vectors, values),
    scree: { eigenvalues: values, elbow: elbowOf(values), dimension: vectors.length },
  }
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
