// Many draws of a model at each value of one parameter, scored as in the paper's simulations: its
// algorithms are given the number of blocks and the rank, and use estimator 2a. `auto` is given nothing.
import { analyze } from '../analysis/analyze'
import { NetoutError, usageError } from '../base/errors'
import type { Job } from '../base/job'
import { Random } from '../base/random'
import type { Dataset } from '../graph/dataset'
import { symmetricEigenpairs } from '../linalg/dense'
import { StepMemory } from '../methods/memory'
import { analysisOptions, type AnalysisInput } from '../methods/options'
import { meanAndVariance } from '../mixture/points'
import {
  simulationSettings,
  type Contender,
  type Mean,
  type SimulationSettings,
  type SweepPoint,
  type SweepSettings,
} from './lab'
import { blockMatrixOf } from './models'
import { simulate } from './simulate'

export function runSweep(
  base: SimulationSettings,
  { sweep, values, trials, contenders }: SweepSettings,
  job: Job,
): SweepPoint[] {
  const models = values.map((value) => withValue(base, sweep, value))
  // An impossible value should be heard of now, not after the trials before it.
  for (const model of models) {
    simulate({ ...model, nodes: Math.min(model.nodes, 200) }, job.part(0, 0, 'Checking the models'))
  }

  return models.map((model, index) => {
    const seeds = Random.named(base.seed, `${sweep} ${values[index]}`)
    const results = Array.from({ length: trials }, (_, trial) => {
      const done = (index * trials + trial) / (values.length * trials)
      const stage = `${sweep} = ${values[index]}: trial ${trial + 1} of ${trials}`
      const quiet = job.part(done, done + 1 / (values.length * trials), stage).silent()
      const seed = seeds.below(2 ** 32)
      const dataset = simulate({ ...model, seed }, quiet)
      const memory = new StepMemory()
      return contenders.map((contender) =>
        score(dataset, { ...optionsFor(contender, model), seed }, memory, quiet),
      )
    })
    const scores = contenders.map((contender, c) => {
      const own = results.map((result) => result[c])
      const betas = own.flatMap((result) => result?.beta ?? [])
      return {
        contender,
        ari: meanOf(own.map((result) => result?.truth?.ari ?? 0)),
        beta: betas.length > 0 && contender !== 'known-beta' ? meanOf(betas) : null,
        failed: own.filter((result) => !result).length,
      }
    })
    return { value: values[index], scores }
  })
}

function withValue(
  base: SimulationSettings,
  name: SweepSettings['sweep'],
  value: number,
): SimulationSettings {
  const { data, error } = simulationSettings.safeParse({ ...base, [name]: value })
  if (data) return data
  throw usageError(
    `${name} cannot be ${value}: ${error.issues[0].message}.`,
    'Change the values to sweep.',
  )
}

function optionsFor(contender: Contender, model: SimulationSettings): AnalysisInput {
  const common = { netOut: model.levels > 1 ? ['covariate'] : [], truth: 'block' }
  if (contender === 'auto') return common
  const matrix = blockMatrixOf(model)
  const rank = symmetricEigenpairs(matrix.length, (k, l) => matrix[k][l]).filter(
    ({ value }) => Math.abs(value) > 1e-9,
  ).length
  // The paper's dimension is the rank of B_Z: 3 for two levels and 6 for five, in both of its models.
  const dimension = Math.min(100, Math.max(rank, Math.min(2, matrix.length)) + model.levels - 1)
  const given = { ...common, blocks: [Math.min(1000, matrix.length * model.levels)], dimension }
  if (contender === 'algorithm-1') return { ...given, method: contender }
  return { ...given, method: 'algorithm-2', beta: contender === 'known-beta' ? model.beta : 'sa' }
}

/** Null when the draw defeats the method, as one with no edges does. */
function score(dataset: Dataset, options: AnalysisInput, memory: StepMemory, job: Job) {
  try {
    return analyze(dataset, analysisOptions.parse(options), job, memory).summary
  } catch (error) {
    if (error instanceof NetoutError && ['input', 'usage'].includes(error.problem.kind)) return null
    throw error
  }
}

function meanOf(values: number[]): Mean {
  const { mean, variance } = meanAndVariance(values)
  return {
    mean,
    standardError: values.length > 1 ? Math.sqrt(variance / (values.length - 1)) : null,
  }
}
