import type { Effect, RunSummary } from '../api/results'
import { covariateNames } from './methods'
import { formatValue } from './numbers'

/** Differences are written in percentage points. */
export const formatEffect = (value: number, scale: Effect['scale']) =>
  formatValue(scale === 'difference' ? 100 * value : value)

export const formatInterval = ({ low, high, scale }: Effect) =>
  `95% interval ${formatEffect(low, scale)} to ${formatEffect(high, scale)}`

export function isDetectable({ low, high, scale }: Effect): boolean {
  const none = scale === 'ratio' ? 1 : 0
  return low > none || high < none
}

/** A sentence for each covariate; the paper's algorithms give one β for all, with no interval. */
export function describeEffects(summary: RunSummary): string[] {
  const { effects, covariate, beta, options } = summary
  if (effects.length) return effects.map(describeEffect)
  if (!covariate || beta === null) return []
  const basis = typeof options.beta === 'number' ? 'is taken to' : 'is estimated to'
  const subject = `Sharing a level of ${covariateNames(summary)} ${basis}`
  if (beta === 0) return [`${subject} leave the chance of a link unchanged.`]
  return [`${subject} ${beta > 0 ? 'raise' : 'lower'} the chance of a link by ${points(beta)}.`]
}

function describeEffect(effect: Effect): string {
  const { covariate, scale, estimate, low, high } = effect
  const subject = `Sharing a level of ${covariate}`
  if (!isDetectable(effect)) {
    const unit = scale === 'ratio' ? 'times as likely' : 'percentage points'
    return `${subject} has no detectable effect on links (${formatInterval(effect)} ${unit}).`
  }
  if (scale === 'ratio') {
    const times = estimate > 1 ? 'times likelier' : 'times as likely'
    return `${subject} makes a link ${formatValue(estimate)} ${times} (${formatInterval(effect)}).`
  }
  const size = estimate > 0 ? effect : { ...effect, low: -high, high: -low }
  const verb = estimate > 0 ? 'raises' : 'lowers'
  return `${subject} ${verb} the chance of a link by ${points(estimate)} (${formatInterval(size)}).`
}

function points(difference: number): string {
  const size = formatEffect(Math.abs(difference), 'difference')
  return `${size} percentage ${size === '1' ? 'point' : 'points'}`
}
