// Settings that were given to a method which does not read them.
import { withRemedy, type Caution } from '../base/caution'
import { METHOD_OPTIONS, METHODS, reads, type MethodOption } from '../methods/descriptors'
import { DEFAULT_OPTIONS, type AnalysisOptions } from '../methods/options'
import { pairChoices } from './pair-choices'

/** These act on the netted matrix, which takes a covariate. */
const NEED_COVARIATE: MethodOption[] = ['beta', 'nettedDimension']

/** The methods' own settings that are not at their defaults. */
export const givenOptions = (options: AnalysisOptions) =>
  (Object.keys(METHOD_OPTIONS) as MethodOption[]).filter(
    (option) => options[option] !== DEFAULT_OPTIONS[option],
  )

export function unreadWarnings(options: AnalysisOptions): Caution[] {
  const { method, netOut } = options
  const { label, netsOut } = METHODS[method]
  const unnetted = (netsOut ? [] : pairChoices(options)).map(({ name }) =>
    withRemedy(`The method “${label}” nets nothing out, so ${name} is ignored.`, {
      kind: 'net out',
    }),
  )
  const unread = givenOptions(options).flatMap((option) => {
    const ignored = `The ${METHOD_OPTIONS[option]} that was set is ignored`
    if (!reads(method, option)) {
      return `${ignored}: the method “${label}” does not use it.`
    }
    const isIdle = netOut.length === 0 && NEED_COVARIATE.includes(option)
    return isIdle ? `${ignored}: nothing is netted out.` : []
  })
  return [...unnetted, ...unread]
}
