// X, the matrix with a 0/1 column for each level of each covariate.
import { usageError } from '../../base/errors'
import { plusLevelTerm, type Operator } from '../../linalg/operators'
import type { Task } from '../method'

export function requireCovariate({ covariates }: Task, method: string): void {
  if (covariates.length > 0) return
  throw usageError(
    `${method} clusters by the covariates, and none was chosen.`,
    'Choose a covariate, or another method.',
  )
}

/** M + α·XXᵀ. */
export function plusIndicators(operator: Operator, alpha: number, { covariates }: Task): Operator {
  return covariates.reduce(
    (sum, { codes, levels }) =>
      plusLevelTerm(sum, { codes, levelCount: levels.length, coefficients: alpha }),
    operator,
  )
}

/** XXᵀ. */
export function indicatorGram(task: Task): Operator {
  const size = task.graph.nodeCount
  return plusIndicators({ size, cost: size, apply: (_, y) => void y.fill(0) }, 1, task)
}

/** The rank of X, unless one covariate determines part of another. */
export const indicatorRank = ({ covariates }: Task) =>
  covariates.reduce((rank, { levels }) => rank + levels.length - 1, 1)
