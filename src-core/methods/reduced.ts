import { METHOD_OPTIONS } from './descriptors'
import type { Task } from './method'

/** Warns when the user asked for more than was `used`. `limit` says what that value is. */
export function warnIfReduced(
  task: Task,
  option: 'dimension' | 'nettedDimension' | 'scree',
  used: number,
  limit = 'the most that this network allows',
): void {
  const asked = task.options[option]
  if (asked === undefined || asked <= used) return
  task.warn(`The ${METHOD_OPTIONS[option]} was reduced from ${asked} to ${used}, ${limit}.`)
}
