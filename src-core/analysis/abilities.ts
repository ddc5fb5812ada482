// Settings that the chosen method cannot honour.
import { usageError } from '../base/errors'
import { METHOD_NAMES, METHODS, type MethodDescriptor } from '../methods/descriptors'
import type { AnalysisOptions } from '../methods/options'
import { pairChoices } from './pair-choices'

function methodsThat(can: (method: MethodDescriptor) => boolean): string {
  const names = METHOD_NAMES.filter((name) => can(METHODS[name]))
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names)
}

/** Running on regardless would pass off another analysis as the one asked for. */
export function checkAbilities(options: AnalysisOptions): void {
  const { label, netsOut, covariates, directions } = METHODS[options.method]
  if (options.directed && !directions.includes('directed')) {
    const able = methodsThat((method) => method.directions.includes('directed'))
    throw usageError(
      `The method “${label}” cannot keep the direction of edges.`,
      `Use ${able}, or analyse without direction.`,
    )
  }
  const refused = pairChoices(options).find(({ kind }) => !covariates.includes(kind))
  if (!refused || !netsOut) return
  throw usageError(
    `The method “${label}” cannot net out ${refused.kind === 'links' ? 'a second network' : 'a distance'}.`,
    `Use ${methodsThat((method) => method.covariates.includes(refused.kind))}.`,
  )
}
