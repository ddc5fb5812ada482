import { plural } from '../base/numbers'
import type { SuspectCode } from '../queries/suspect-codes'

export const describeSuspectCode = (column: string, { value, count }: SuspectCode) =>
  `In ${column}, ${value} (${plural(count, 'node')}) was taken as a real value.`
