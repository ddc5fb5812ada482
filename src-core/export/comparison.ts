import type { Comparison } from '../analysis/compare'
import { describeProblem } from '../base/errors'
import { csvCell } from './delimited'

export function* comparisonCsv(rows: Comparison[]): Iterable<string> {
  yield 'method,chose,communities,ari,nmi,covariate_ari,seconds,error\n'
  for (const { method, chose, communities, ari, nmi, covariateAri, seconds, problem } of rows) {
    const scores = [ari, nmi, covariateAri].map((score) => score?.toFixed(4))
    const error = problem && csvCell(describeProblem(problem))
    yield `${[method, chose, communities, ...scores, seconds, error].join(',')}\n`
  }
}
