import { usageError } from '@core/base/errors'
import type { z } from 'zod'

function explain(issue: z.core.$ZodIssue): string {
  const alternatives = issue.code === 'invalid_union' ? issue.errors : []
  if (alternatives.length > 0) return alternatives.map(([first]) => explain(first)).join(', or ')
  return issue.message.replace(/^Invalid (input|option): |, received \w+$/g, '')
}

/** Parses, or throws a usage error in which `label` names the faulty field. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  label = (path: string[]) => path.join('.') || 'The request',
  remedy = 'Change it and try again.',
): z.output<Schema> {
  const result = schema.safeParse(input)
  if (result.success) return result.data
  const [issue] = result.error.issues
  throw usageError(`${label(issue.path.map(String))} is not valid (${explain(issue)}).`, remedy)
}
