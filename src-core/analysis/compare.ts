import { toProblem, type Problem } from '../base/errors'
import type { Job } from '../base/job'
import type { Evidence } from '../base/results'
import type { Dataset } from '../graph/dataset'
import { reads, type MethodName } from '../methods/descriptors'
import type { AnalysisOptions } from '../methods/options'
import { DEFAULT_OPTIONS } from '../methods/options'
import { analyze } from './analyze'
import { chosenCovariates, factorOf } from './covariates'
import { chosenPairs } from './pairs'
import { givenOptions } from './unread'

/** One method's row. A method that failed has a `problem` and no figures. */
export interface Comparison {
  method: MethodName
  /** What `auto` chose; null for the others. */
  chose: MethodName | null
  communities: number | null
  /** Agreement with the `truth` column. */
  ari: number | null
  nmi: number | null
  /** Agreement with the covariate. */
  covariateAri: number | null
  seconds: number | null
  evidence: Evidence | null
  stability: number | null
  warnings: string[]
  problem: Problem | null
}

const NO_FIGURES = {
  chose: null,
  communities: null,
  ari: null,
  nmi: null,
  covariateAri: null,
  seconds: null,
  evidence: null,
  stability: null,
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
  chosenPairs(dataset, options)
  if (options.truth !== undefined) factorOf(dataset, options.truth, options)

  return methods.map((method, index) => {
    const part = job.part(index / methods.length, (index + 1) / methods.length)
    try {
      const { summary } = analyze(dataset, optionsFor(method, methods, options), part)
      return {
        method,
        chose: summary.method === method ? null : summary.method,
        communities: summary.after.sizes.length,
        ari: summary.truth?.ari ?? null,
        nmi: summary.truth?.nmi ?? null,
        covariateAri: summary.after.followsCovariate?.ari ?? null,
        seconds: summary.seconds,
        evidence: summary.evidence,
        stability: summary.stability?.overall ?? null,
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

/** Each method gets only what it reads. A setting that none reads stays with the first, to warn once. */
function optionsFor(method: MethodName, methods: MethodName[], options: AnalysisOptions) {
  const warnsOf = (option: string) =>
    method === methods[0] && !methods.some((other) => reads(other, option))
  const withheld = givenOptions(options).filter(
    (option) => !reads(method, option) && !warnsOf(option),
  )
  const defaults = Object.fromEntries(withheld.map((option) => [option, DEFAULT_OPTIONS[option]]))
  return { ...options, ...defaults, method }
}
