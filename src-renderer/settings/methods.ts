import { METHOD_FAMILIES, METHOD_NAMES, METHODS, type MethodName } from '@core/methods/descriptors'
import { REFERENCES } from '@core/methods/references'
import type { Choice } from '../ui/choice'

export const METHOD_CHOICES: Choice<MethodName>[] = METHOD_NAMES.map((value) => ({
  value,
  label: METHODS[value].label,
  group: METHOD_FAMILIES[METHODS[value].family],
}))

export function methodHelp(method: MethodName): string {
  const { summary, citation } = METHODS[method]
  return citation ? `${summary} From ${REFERENCES[citation].short}.` : summary
}
