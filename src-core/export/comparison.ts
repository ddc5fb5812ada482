import type { Comparison } from '../analysis/compare'
import { describeProblem } from '../base/errors'
import { csvCell } from './delimited'

export function* comparisonCsv(rows: Comparison[]): Iterable<string> {
  yield 'method,chose,communities,ari,nmi,covariate_ari,seconds,error,evidence,stability\n'
  for (const row of rows) {
    const { method, chose, communities, ari, nmi, covariateAri, seconds, problem } = row
    const scores = [ari, nmi, covariateAri].map((score) => score?.toFixed(4))
    const error = problem && csvCell(describeProblem(problem))
    const trust = [row.evidence, row.stability?.toFixed(4)]
    yield `${[method, chose, communities, ...scores, seconds, error, ...trust].join(',')}\n`
  }
}
