// The search's costly steps, as a task runs or recalls them.
import type { Background } from '../../background/background'
import { splitIntoLayers } from '../../background/layering'
import { levelBackground } from '../../background/levels'
import { pairBackground } from '../../background/pairs'
import { Job } from '../../base/job'
import { Random } from '../../base/random'
import { indices } from '../../base/vectors'
import { crossFactors } from '../../graph/columns'
import { budgetFor, type Budget } from '../../search/budget'
import { directions } from '../../search/directions'
import { climbDown } from '../../search/ladder'
import type { Search } from '../../search/search'
import {
  coordinatesOf,
  outliersOf,
  residualSpectrum,
  type ResidualSpectrum,
} from '../../search/spectrum'
import { checked, scaledByRoots } from '../embedding'
import type { Embedded, Task } from '../method'

/** More dimensions than this slow k-means without improving its clusters. */
const MOST_EIGENVALUES = 48
const SHOWN_DIMENSIONS = 8
/** Past this, a run keeps half as many dimensions for the views. */
const MANY_NODES = 500_000

const modelOf = ({ correctsDegree }: Background) => (correctsDegree ? 'degrees' : 'levels')

/** The same task with nothing to net out. */
export function withoutCovariates(task: Task): Task {
  const covariate = crossFactors([], task.graph.nodeCount)
  return { ...task, covariates: [], pairCovariates: [], covariate, step: task.plainStep }
}

export const netsOut = ({ covariates, pairCovariates = [] }: Task) =>
  covariates.length + pairCovariates.length > 0

/** Only the degree-corrected model takes direction, distance or a second network. */
export const hasOnlyLevels = ({ arcs, pairCovariates = [] }: Task) =>
  !arcs && pairCovariates.length === 0

/** The task's background under either model. Uses the heap. */
export function backgroundsFor(task: Task, job: Job): (correctsDegree: boolean) => Background {
  if (hasOnlyLevels(task)) {
    const layering = splitIntoLayers(task, job)
    return (correctsDegree) => levelBackground(layering, correctsDegree, new Job())
  }
  const background = pairBackground(
    task,
    budgetFor(task.graph, task.options.effort),
    Random.named(task.options.seed, 'pairs'),
    job,
  )
  return () => background
}

/** Nearby counts of communities share one spectrum. */
export function spectrumFor(
  background: Background,
  task: Task,
  { eigenvalues, tolerance, secondOpinions, pairsPerLink }: Budget,
  job: Job,
  given?: number,
) {
  const needed = (given ?? 1) - 1
  const count = Math.max(eigenvalues, Math.min(MOST_EIGENVALUES, 8 * Math.ceil(needed / 8)))
  const hinted = !secondOpinions
  const request = { count, tolerance, hinted, mayGiveUp: hinted && (!given || needed > count) }
  const solve = (random: Random) => residualSpectrum(background, request, random, job)
  const name = `spectrum ${modelOf(background)} ${count}`
  return checked(task.step(name, solve, JSON.stringify([request, pairsPerLink])), task)
}

export function searchFor(background: Background, task: Task, budget: Budget, job: Job): Search {
  const { communities: count, seed } = task.options
  return {
    background,
    budget,
    count,
    spectrum: spectrumFor(background, task, budget, job, count),
    ladder: (part) =>
      task.step(
        `ladder ${modelOf(background)}`,
        (random) => climbDown(background, budget, random, part),
        JSON.stringify(budget),
      ),
    random: Random.named(seed, modelOf(background)),
  }
}

/** The spectrum as the views show it: by direction if degree is corrected for, and otherwise to scale. */
export function embeddingOf(spectrum: ResidualSpectrum, { correctsDegree }: Background): Embedded {
  const { values, scale } = spectrum
  const vectors = coordinatesOf(spectrum, indices(values.length))
  const outliers = outliersOf(spectrum)
  const most = scale.length > MANY_NODES ? SHOWN_DIMENSIONS / 2 : SHOWN_DIMENSIONS
  const shown = vectors.slice(0, correctsDegree ? most : Math.min(most, Math.max(2, outliers)))
  const points = correctsDegree
    ? directions(shown, 0.5)
    : scaledByRoots(
        shown.map((vector) => vector.map((x, i) => x / scale[i])),
        values,
      )
  const scree = { eigenvalues: values, elbow: Math.max(1, outliers), dimension: points.length }
  return { points, scree }
}
