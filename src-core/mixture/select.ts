// Chooses a mixture's count and covariance family by BIC, as mclust does (Scrucca et al., 2016).
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import type { CountScores } from '../base/results'
import { bestBy } from '../base/vectors'
import { scoped } from '../kernels/heap'
import { FAMILIES, parameterCount, type Family } from './families'
import {
  componentsOfPartition,
  mixtureFrom,
  runEm,
  varianceFloor,
  type MixtureFit,
} from './gaussian'
import { kMeans } from './kmeans'
import { Points, sampleColumns, type Columns } from './points'
import { startingPartitions } from './starts'

export interface SelectedMixture extends MixtureFit {
  labels: Int32Array
  /** The posterior probability of each point's own component. */
  confidence: Float32Array
  selection: CountScores
}

/** Candidates are fitted to a sample of this size and scored on every point. */
const SEARCH_POINTS = 4000
const TRIAL_ITERATIONS = 6
const SEARCH_ITERATIONS = 60
const POLISH_ITERATIONS = 100
/** A family this many nats a point behind another after the trial is not fitted to the end. */
const HOPELESS = 0.5

/** The winning count and family are fitted `restarts` more times, each from a start of its own. */
export function selectMixture(
  columns: Columns,
  counts: number[],
  random: Random,
  job: Job,
  families: Family[] = FAMILIES,
  restarts = 0,
): SelectedMixture {
  return scoped(() => {
    const points = new Points(columns)
    const sampled = sampleColumns(
      columns,
      Math.max(SEARCH_POINTS, 40 * Math.max(...counts)),
      random,
    )
    const sample = sampled === columns ? points : new Points(sampled)
    const floor = varianceFloor(columns)
    const partitionsFor = startingPartitions(sampled, random, job)
    const rising = [...new Set(counts)].sort((a, b) => a - b)

    const fits = rising.flatMap((count, index) => {
      job.tick(0.8 * (index / rising.length) ** 2)
      const starts = partitionsFor(count).map((part) => componentsOfPartition(sampled, part, count))
      const trials = families.map((family) => {
        const tried = starts.map((start) =>
          runEm(sample, mixtureFrom(start, family, floor), TRIAL_ITERATIONS, job),
        )
        return bestBy(tried, ({ logLikelihood }) => logLikelihood)
      })
      const leading = Math.max(...trials.map(({ logLikelihood }) => logLikelihood))
      return trials.map(({ mixture, logLikelihood }) => {
        const hopeless = leading - logLikelihood > HOPELESS * sample.count
        const fit = runEm(sample, mixture, hopeless ? TRIAL_ITERATIONS : SEARCH_ITERATIONS, job)
        return sample === points ? fit : runEm(points, fit.mixture, 0, job)
      })
    })

    job.tick(0.8)
    const best = fits.indexOf(bestBy(fits, (fit) => bic(fit, points)))
    const {
      family,
      components: { length: count },
    } = fits[best].mixture
    for (let restart = 0; restart < restarts; restart++) {
      const { labels } = kMeans(sampled, count, 1, random, job)
      const start = mixtureFrom(componentsOfPartition(sampled, labels, count), family, floor)
      const fit = runEm(points, runEm(sample, start, SEARCH_ITERATIONS, job).mixture, 0, job)
      if (fit.logLikelihood > fits[best].logLikelihood) fits[best] = fit
    }
    const winner = fits[best]
    const polished = runEm(points, winner.mixture, POLISH_ITERATIONS, job)
    const describe = ({ mixture }: MixtureFit) => ({
      count: mixture.components.length,
      family: mixture.family.name,
    })
    const candidates = fits.map((fit) => ({ ...describe(fit), score: bic(fit, points) }))
    return {
      ...polished,
      labels: points.labels.slice(),
      confidence: points.scores.slice(),
      selection: { criterion: 'BIC', candidates, chosen: describe(winner) },
    }
  })
}

/** 2·log L − p·log n: higher is better. */
function bic({ mixture, logLikelihood }: MixtureFit, { count, dimension }: Points): number {
  const parameters = parameterCount(mixture.family, mixture.components.length, dimension)
  return 2 * logLikelihood - parameters * Math.log(count)
}
