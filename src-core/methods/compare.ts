import { toProblem } from '../api/errors'
import type { Job } from '../api/job'
import type { AnalysisOptions, MethodName } from '../api/options'
import type { Comparison } from '../api/results'
import type { Dataset } from '../graph/dataset'
import { analyze } from './analyze'
import { chosenCovariates, factorOf } from './covariates'

const NO_FIGURES = {
  chose: null,
  communities: null,
  ari: null,
  nmi: null,
  covariateAri: null,
  seconds: null,
}

/** Runs each method with the same settings and seed. */
export function compareMethods(
  dataset: Dataset,
  methods: MethodName[],
  options: AnalysisOptions,
  job: Job,
): Comparison[] {
  // A bad column is no method's fault, and is said once.
  chosenCovariates(dataset, options)
  if (options.truth !== undefined) factorOf(dataset, options.truth, options)

  return methods.map((method, index) => {
    const part = job.part(index / methods.length, (index + 1) / methods.length)
    try {
      const { summary } = analyze(dataset, { ...options, method }, part)
      return {
        method,
        chose: summary.method === method ? null : summary.method,
        communities: summary.after.sizes.length,
        ari: summary.truth?.ari ?? null,
        nmi: summary.truth?.nmi ?? null,
        covariateAri: summary.after.followsCovariate?.ari ?? null,
        seconds: summary.seconds,
        warnings: summary.warnings,
        problem: null,
      }
    } catch (error) {
      const problem = toProblem(error)
      if (problem.kind === 'cancelled') throw error
      return { method, ...NO_FIGURES, warnings: [], problem }
    }
  })
}
