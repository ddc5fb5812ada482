import type { RunSummary } from '../analysis/summary'
import { formatMeasured } from '../base/numbers'
import type { Effect } from '../base/results'
import { covariateNames } from './methods'

/** Three figures, with trailing zeros. Differences are written in percentage points. */
export const formatEffect = (value: number, scale: Effect['scale']) =>
  formatMeasured(scale === 'difference' ? 100 * value : value)

export const formatInterval = ({ low, high, scale }: Effect) =>
  `95% interval ${formatEffect(low, scale)} to ${formatEffect(high, scale)}`

export function isDetectable({ low, high, scale }: Effect): boolean {
  const none = scale === 'ratio' ? 1 : 0
  return low > none || high < none
}

/** With weights an effect is on a pair's expected weight, which is no probability. */
export const isWeighted = ({ options }: RunSummary) => options.weight !== undefined

export const affected = (weighted: boolean) =>
  weighted ? 'a pair’s expected weight' : 'the chance of a link'

export function effectUnit({ scale, estimate }: Effect, weighted: boolean): string {
  if (scale === 'difference') return weighted ? 'hundredths' : 'percentage points'
  if (weighted) return 'times the weight'
  return estimate > 1 ? 'times likelier' : 'times as likely'
}

/** A sentence for each covariate; the paper's algorithms give one β for all, with no interval. */
export function describeEffects(summary: RunSummary): string[] {
  const { effects, covariate, beta, options } = summary
  const weighted = isWeighted(summary)
  if (effects.length) return effects.map((effect) => describeEffect(effect, weighted))
  if (!covariate || beta === null) return []
  const basis = typeof options.beta === 'number' ? 'is taken to' : 'is estimated to'
  const subject = `Sharing a level of ${covariateNames(summary)} ${basis}`
  if (beta === 0) return [`${subject} leave ${affected(weighted)} unchanged.`]
  return [`${subject} ${beta > 0 ? 'raise' : 'lower'} ${change(beta, weighted)}.`]
}

function describeEffect(effect: Effect, weighted: boolean): string {
  const { covariate, scale, estimate, low, high } = effect
  const subject = `Sharing a level of ${covariate}`
  const unit = effectUnit(effect, weighted)
  if (!isDetectable(effect)) {
    return `${subject} has no detectable effect on links (${formatInterval(effect)} ${unit}).`
  }
  if (scale === 'ratio') {
    const does = weighted ? 'gives a pair' : 'makes a link'
    return `${subject} ${does} ${formatEffect(estimate, scale)} ${unit} (${formatInterval(effect)}).`
  }
  const size = estimate > 0 ? effect : { ...effect, low: -high, high: -low }
  const verb = estimate > 0 ? 'raises' : 'lowers'
  return `${subject} ${verb} ${change(estimate, weighted)} (${formatInterval(size)}).`
}

function change(difference: number, weighted: boolean): string {
  const size = formatEffect(Math.abs(difference), 'difference')
  return `${affected(weighted)} by ${size} ${weighted ? 'hundredths' : 'percentage points'}`
}
