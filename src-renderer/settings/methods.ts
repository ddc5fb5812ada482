import { METHODS, type MethodName } from '@core/methods/descriptors'
import { PAPER_METHODS } from '@core/wording/methods'
import type { Choice } from '../ui/choice'

export const ALL_METHODS = Object.keys(METHODS) as MethodName[]
const RECOMMENDED_METHODS: MethodName[] = ['auto', 'refined', 'degree-corrected']

function groupOf(method: MethodName): string {
  if (RECOMMENDED_METHODS.includes(method)) return 'Recommended'
  return PAPER_METHODS.includes(method) ? 'The paper’s algorithms' : 'For comparison'
}

export const METHOD_CHOICES: Choice<MethodName>[] = ALL_METHODS.map((value) => ({
  value,
  label: METHODS[value].label,
  group: groupOf(value),
}))
