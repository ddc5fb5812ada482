import { isMany } from '../analysis/many'
import type { NumericOutcome, OutcomeTest } from '../analysis/outcome/result'
import type { RunSummary } from '../analysis/summary'
import { formatCount, formatScore, formatValue, plural } from '../base/numbers'
import { covariateNames, levelNames } from './methods'

const LEVEL = 0.05
const [DIGITS, MOST_DIGITS] = [4, 15]

/** Significant figures for its means and quartiles, past those that all values share, as years do. */
export function outcomeDigits({ communities }: NumericOutcome): number {
  const low = communities.reduce((least, { min }) => Math.min(least, min), Infinity)
  const high = communities.reduce((most, { max }) => Math.max(most, max), -Infinity)
  const shared = Math.floor(Math.log10(Math.max(-low, high) / (high - low)))
  return shared > 0 ? Math.min(MOST_DIGITS, DIGITS + shared) : DIGITS
}

/** Follows “shuffles” or “permutations”. Empty when any node may change places with any other. */
export function shuffledAmong(summary: RunSummary): string {
  const among = (summary.pairCovariates ?? []).map(({ name, kind }) =>
    kind === 'links'
      ? `linked in ${name}`
      : `${name.startsWith('difference') ? 'with a small' : 'at a short'} ${name}`,
  )
  const levels = levelNames(summary)
  return (
    (among.length ? ` among nodes ${among.join(' and ')}` : '') +
    (levels && `${among.length ? ',' : ''} within levels of ${levels}`)
  )
}

/** Where communities keep to places of their own, little is left to compare. */
const fewNeighboursNote = ({ informative, tested }: OutcomeTest) =>
  informative !== undefined && informative < tested / 2
    ? [
        `Only ${formatCount(informative)} of the nodes were grouped with a neighbour from another community, and the test rests on them alone.`,
      ]
    : []

/**
 * Many small communities differ by chance alone, which gives η² about (K − 1) / (n − 1) and χ² about
 * (K − 1)(C − 1). Shuffling among neighbours has no such formula.
 */
export function chanceNote(test: OutcomeTest): string[] {
  if (!isMany(test.communities) || test.informative !== undefined) return []
  const [free, n] = [test.communities.length - 1, test.tested]
  const chance =
    test.kind === 'numeric'
      ? free / (n - 1)
      : Math.sqrt(Math.max(free, test.categories.length - 1) / n)
  return chance < 0.01
    ? []
    : [
        `With so many communities, chance alone would give an effect size of about ${formatScore(chance)}.`,
      ]
}

/** The outcome test in plain words. A large p-value is never read as proof of no difference. */
export function describeOutcome(test: OutcomeTest, summary: RunSummary) {
  const { pValue, permutations, effectSize, tested, missing } = test
  const column = test.kind === 'numeric' ? `mean ${test.column}` : test.column
  const names = covariateNames(summary)
  const given = names ? `, allowing for ${names}` : ''
  const within = shuffledAmong(summary)
  const asExtreme = Math.round(pValue * (permutations + 1)) - 1
  const howMany = asExtreme ? formatCount(asExtreme) : 'none'
  const leftOut = missing ? `, leaving out ${formatCount(missing)} with no value` : ''
  return {
    headline:
      pValue < LEVEL
        ? `The communities differ in ${column}${given}`
        : `No clear difference in ${column} between the communities${given}`,
    sentences: [
      `Of ${plural(permutations, 'shuffle')}${within}, ${howMany} gave so large a difference (p\u00a0=\u00a0${formatValue(pValue, 2)}).`,
      `The effect size (${effectSize.name}) is ${formatScore(effectSize.value)}, on a scale from 0 to 1, over ${plural(tested, 'node')}${leftOut}.`,
      ...chanceNote(test),
      ...fewNeighboursNote(test),
    ],
  }
}

export const OUTCOME_CAVEAT =
  'The test assumes that nodes are otherwise exchangeable. If linked nodes influence each other, or share a cause that is not netted out, p is too small. It does not show that communities cause the difference.'
