import { describeProblem } from '../api/errors'
import type { Comparison } from '../api/results'
import { csvCell } from '../export/delimited'

export function* comparisonCsv(rows: Comparison[]): Iterable<string> {
  yield 'method,chose,communities,ari,nmi,covariate_ari,seconds,error\n'
  for (const { method, chose, communities, ari, nmi, covariateAri, seconds, problem } of rows) {
    const scores = [ari, nmi, covariateAri].map((score) => score?.toFixed(4))
    const error = problem && csvCell(describeProblem(problem))
    yield `${[method, chose, communities, ...scores, seconds, error].join(',')}\n`
  }
}
