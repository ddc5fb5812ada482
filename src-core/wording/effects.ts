import { GLOBE_UNIT } from '../analysis/pair-choices'
import type { PairSummary, RunSummary } from '../analysis/summary'
import { formatMeasured, formatValue, plural } from '../base/numbers'
import type { DistanceCurve, Effect } from '../base/results'
import { beingTheSame } from './same'
import { effectsBasis } from './trust'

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
  if (effects.length) return effects.map((effect) => describeEffect(effect, summary))
  if (!covariate || beta === null) return []
  const basis = typeof options.beta === 'number' ? 'is taken to' : 'is estimated to'
  const subject = `${beingTheSame([...new Set(options.netOut)], options)} ${basis}`
  if (beta === 0) return [`${subject} leave ${affected(weighted)} unchanged.`]
  return [`${subject} ${beta > 0 ? 'raise' : 'lower'} ${change(beta, weighted)}.`]
}

export function describeEffect(effect: Effect, summary: RunSummary): string {
  if (effect.curve) return describeDistance(effect, effect.curve, summary)
  const { covariate, kind, scale, estimate, low, high } = effect
  const weighted = isWeighted(summary)
  const subject =
    kind === 'links' ? `Being linked in ${covariate}` : beingTheSame([covariate], summary.options)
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

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1)

/** To stand over an effect: “Same grade”, “Distance in x, y”. */
export const effectHeading = ({ covariate, kind }: Effect) =>
  kind === 'distance' ? capitalised(covariate) : `${kind ? 'Linked in' : 'Same'} ${covariate}`

/** What follows a distance: “km”, or “units of x, y”. */
export const distanceUnit = ({ pairCovariates = [] }: RunSummary) =>
  pairCovariates.find(({ kind }) => kind === 'distance')?.unit ?? 'units'

/**
 * The distance over which the rate halves, or doubles if it `rises`, on average between the curve's
 * `near` and `far`. Null when the two rates cannot be told apart.
 */
export function halvingDistance(effect: Effect) {
  const { curve, estimate, low, high } = effect
  if (!curve || curve.far <= curve.near || !isDetectable(effect)) return null
  const over = (ratio: number) => ((curve.far - curve.near) * Math.LN2) / Math.abs(Math.log(ratio))
  const ends = [over(low), over(high)]
  return {
    rises: estimate < 1,
    estimate: over(estimate),
    low: Math.min(...ends),
    high: Math.max(...ends),
  }
}

function describeDistance(
  effect: Effect,
  { near, far }: DistanceCurve,
  summary: RunSummary,
): string {
  const weighted = isWeighted(summary)
  const unit = distanceUnit(summary)
  const at = (distance: number) => formatValue(distance) + (unit === GLOBE_UNIT ? ` ${unit}` : '')
  const gap = effect.covariate.startsWith('difference') ? 'difference' : 'distance'
  if (far <= near) {
    return `Most links join nodes at a ${gap} of ${at(near)}, so the effect of ${effect.covariate} has no single figure; see its curve.`
  }
  const halving = halvingDistance(effect)
  const ratio = halving?.rises
    ? { ...effect, estimate: 1 / effect.estimate, low: 1 / effect.high, high: 1 / effect.low }
    : effect
  const [more, less] = halving?.rises ? [far, near] : [near, far]
  const isAs = weighted || ratio.estimate <= 1
  const comparison =
    `${weighted ? 'a pair has' : 'a link is'} ${formatEffect(ratio.estimate, 'ratio')} ${effectUnit(ratio, weighted)} (${formatInterval(ratio)}) ` +
    `at a ${gap} of ${at(more)} ${isAs ? 'as' : 'than'} at ${at(less)}`
  if (!halving) return `Links show no clear trend with ${effect.covariate}: ${comparison}.`

  const [rarer, commoner] = weighted ? ['weaker', 'stronger'] : ['rarer', 'commoner']
  const [trend, verb] = halving.rises ? [commoner, 'double'] : [rarer, 'halve']
  const rate = weighted ? 'expected weight' : 'rate'
  // A ratio under 2 never halves within the range, so the distance is an extrapolation.
  const pace =
    ratio.estimate < 2
      ? `At that pace the ${rate} would ${verb}`
      : `Over that range, which holds most links, the ${rate} ${verb}s on average`
  const [estimate, low, high] = [halving.estimate, halving.low, halving.high].map(formatMeasured)
  return `Links grow ${trend} with ${effect.covariate}: ${comparison}. ${pace} every ${estimate} ${unit} (95% interval ${low} to ${high}).`
}

/** The words around an effect's curve. */
export function curveLabels({ covariate }: Effect, summary: RunSummary) {
  const isGlobe = distanceUnit(summary) === GLOBE_UNIT
  const rate = isWeighted(summary) ? 'Expected weight' : 'Link rate'
  const what = isWeighted(summary) ? 'weight' : 'number of links'
  return {
    title: `${rate} against distance`,
    across: capitalised(covariate) + (isGlobe ? ` (${GLOBE_UNIT})` : ''),
    up: `${rate} (log scale)`,
    caption: `The ${what} expected between two otherwise average nodes, ${effectsBasis(summary)}, with a 95% band. A tenth of the links are shorter than the distance marked “near”, and a tenth longer than “far”.`,
  }
}

/** The nodes that are tied or missing, and what became of them; null when there are none. */
export function describePairCounts({ kind, missing, tied }: PairSummary): string | null {
  const have = `${plural(missing, 'node')} ${missing === 1 ? 'has' : 'have'}`
  const sentences =
    kind === 'links'
      ? [missing > 0 && `${have} no link in the second network.`]
      : [
          tied > 0 && `${plural(tied, 'node')} share their place with another, at distance 0.`,
          missing > 0 && `${have} a coordinate missing; such nodes link at a rate of their own.`,
        ]
  return sentences.filter(Boolean).join(' ') || null
}
