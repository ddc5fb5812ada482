import type { Job } from '../api/job'
import { eigenpairs, type EigenRequest, type Spectrum } from '../linalg/eigensolver'
import type { Operator } from '../linalg/operators'
import { firstElbow } from './elbow'
import type { Embedded, Task } from './method'

const DEFAULT_SCREE = 10

/** The eigensolver's answer, with a warning if it is only approximate. */
export function spectrumOf(
  operator: Operator,
  request: EigenRequest,
  task: Task,
  job: Job,
): Spectrum {
  const spectrum = eigenpairs(operator, request, task.random.fork(), job)
  if (spectrum.status === 'exhausted') {
    task.warn(
      `The eigensolver did not converge in ${spectrum.products} steps, so the embedding is approximate. Try fewer dimensions, or another seed.`,
    )
  }
  return spectrum
}

/**
 * The adjacency spectral embedding U·|Λ|^½ over the eigenvalues of largest magnitude. Unless given,
 * the dimension is the first elbow plus one, as in the authors' experiments.
 */
export function spectralEmbedding(
  operator: Operator,
  dimension: number | undefined,
  task: Task,
  job: Job,
): Embedded {
  const elbowOf = (values: number[]) => firstElbow(values.map(Math.abs))
  // Each level adds an eigenvalue, and the elbow needs to see past them.
  const scree =
    task.options.scree ?? Math.min(60, Math.max(DEFAULT_SCREE, 2 * task.covariate.levels.length))
  const request = {
    count: Math.max(scree, dimension ?? 0),
    keep: (values: number[]) => dimension ?? elbowOf(values) + 1,
  }
  const { values, vectors } = spectrumOf(operator, request, task, job)
  return {
    points: scaledByRoots(vectors, values),
    scree: { eigenvalues: values, elbow: elbowOf(values), dimension: vectors.length },
  }
}

/** Scales each vector, in place, by the root of its eigenvalue's magnitude. */
export function scaledByRoots(vectors: Float32Array[], values: number[]): Float32Array[] {
  vectors.forEach((vector, c) => {
    const root = Math.sqrt(Math.abs(values[c]))
    for (let i = 0; i < vector.length; i++) vector[i] *= root
  })
  return vectors
}
