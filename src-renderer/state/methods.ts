import { checkAbilities } from '@core/analysis/abilities'
import { toProblem } from '@core/base/errors'
import { METHOD_FAMILIES, METHOD_NAMES, METHODS, type MethodName } from '@core/methods/descriptors'
import type { AnalysisOptions } from '@core/methods/options'
import { REFERENCES } from '@core/methods/references'
import type { Choice } from '../ui/choice'

export const METHOD_CHOICES: Choice<MethodName>[] = METHOD_NAMES.map((value) => ({
  value,
  label: METHODS[value].label,
  group: METHOD_FAMILIES[METHODS[value].family],
}))

export const DIRECTIONS: Choice<boolean>[] = [
  { value: false, label: 'Ignored' },
  { value: true, label: 'Kept: who links to whom' },
]

/** Why the method cannot take these settings; null if it can. */
export function methodRefusal(options: AnalysisOptions): string | null {
  try {
    checkAbilities(options)
    return null
  } catch (error) {
    return toProblem(error).reason
  }
}

export function methodHelp(method: MethodName): string {
  const { summary, citation } = METHODS[method]
  return citation ? `${summary} From ${REFERENCES[citation].short}.` : summary
}
