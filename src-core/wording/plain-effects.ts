// Each covariate's effect in a sentence to read aloud. `effects.ts` has the figures in full.
import { GLOBE_UNIT } from '../analysis/pair-choices'
import type { RunSummary } from '../analysis/summary'
import { formatValue } from '../base/numbers'
import type { DistanceCurve, Effect } from '../base/results'
import { distanceUnit, isDetectable, isWeighted } from './effects'
import { coordinateColumns } from './methods'
import type { Noun } from './noun'
import { inTheSame } from './same'

const CHANCE = {
  times: 'times likelier to be linked',
  more: 'likelier to be linked',
  less: 'less likely to be linked',
  unclear: 'not clearly more or less likely to be linked',
}
const WEIGHT = {
  times: 'times more strongly linked',
  more: 'more strongly linked',
  less: 'less strongly linked',
  unclear: 'not clearly more or less strongly linked',
}

const rounded = (value: number) => formatValue(value, 2)
/** For an effect whose interval is wider than itself, so that even its first figure is in doubt. */
const roughly = (value: number) => `very roughly ${formatValue(value, value < 10 ? 1 : 2)}`
const wordsFor = (summary: RunSummary) => (isWeighted(summary) ? WEIGHT : CHANCE)

/** Those that can be detected come first. The paper's algorithms give one β for all, with no interval. */
export function plainEffects(summary: RunSummary, noun: Noun): string[] {
  const { effects, covariate, beta, options } = summary
  if (effects.length) {
    return [...effects]
      .sort((a, b) => Number(isDetectable(b)) - Number(isDetectable(a)))
      .map((effect) => plainEffect(effect, summary, noun))
  }
  if (!covariate || beta === null) return []
  const two = `Two ${noun.many} ${inTheSame([...new Set(options.netOut)], options)}`
  const basis = typeof options.beta === 'number' ? 'taken' : 'estimated'
  return [`${two} are ${basis} to be ${byDifference(beta, summary)}.`]
}

function plainEffect(effect: Effect, summary: RunSummary, noun: Noun): string {
  const { covariate, kind, curve } = effect
  if (curve) return plainDistance(effect, curve, summary, noun)
  return kind === 'links'
    ? `Two ${noun.many} linked in ${covariate} are ${compared(effect, summary)} here.`
    : `Two ${noun.many} ${inTheSame([covariate], summary.options)} are ${compared(effect, summary)}.`
}

function plainDistance(effect: Effect, curve: DistanceCurve, summary: RunSummary, noun: Noun) {
  const isGlobe = distanceUnit(summary) === GLOBE_UNIT
  const columns = coordinateColumns(summary.options)
  const digits = rounded(curve.near) === rounded(curve.far) ? 4 : 2
  const apart = (distance: number) =>
    `${formatValue(distance, digits)} ${isGlobe ? `${GLOBE_UNIT} ` : ''}apart`
  const together = columns.length > 1 ? 'at the same place' : `with the same ${columns[0]}`
  const near =
    curve.near === 0 ? together : apart(curve.near) + (isGlobe ? '' : ` in ${columns.join(', ')}`)
  return curve.far > curve.near
    ? `Two ${noun.many} ${near} are ${compared(effect, summary)} than two that are ${apart(curve.far)}.`
    : `Most links join ${noun.many} ${near}.`
}

/** Completes “Two pupils in the same dorm are …”. */
function compared(effect: Effect, summary: RunSummary): string {
  const { scale, estimate, low, high } = effect
  const words = wordsFor(summary)
  if (!isDetectable(effect)) return words.unclear
  const size = Math.abs(scale === 'ratio' ? estimate - 1 : estimate)
  const write = high - low > size ? roughly : rounded
  if (scale === 'difference') return byDifference(estimate, summary, write)
  if (estimate >= 2) return `${write(estimate)} ${words.times}`
  if (estimate < 0.01) return `over 99% ${words.less}`
  return `${write(100 * size)}% ${estimate > 1 ? words.more : words.less}`
}

function byDifference(difference: number, summary: RunSummary, write = rounded): string {
  const words = wordsFor(summary)
  if (difference === 0) return `no ${words.more}`
  const way = difference > 0 ? words.more : words.less
  const size = Math.abs(difference)
  if (isWeighted(summary)) return `${way}, by ${write(size)} in weight`
  const points = write(100 * size)
  return `${points} percentage ${points === write(1) ? 'point' : 'points'} ${way}`
}
