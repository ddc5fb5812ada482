import type { CategoricalOutcome, NumericOutcome, OutcomeTest } from '@core/analysis/outcome/result'
import type { RunSummary } from '@core/analysis/summary'
import { formatCount, formatShare, formatValue, plural } from '@core/base/numbers'
import {
  chanceNote,
  fewNeighboursNote,
  OUTCOME_CAVEAT,
  outcomeDigits,
  shuffledAmong,
} from '@core/wording/outcome'
import { formatTable } from './output'

const COMMUNITIES_SHOWN = 12
const CATEGORIES_SHOWN = 6

function numericRows(outcome: NumericOutcome): string[][] {
  const digits = outcomeDigits(outcome)
  const write = (value: number) => formatValue(value, digits)
  return [
    ['Community', 'Nodes', 'Mean', 'Adjusted mean', 'SD', 'Q1', 'Median', 'Q3'],
    ...outcome.communities.map(({ community, n, mean, adjustedMean, sd, quartiles }) => [
      String(community),
      formatCount(n),
      ...[mean, adjustedMean].map(write),
      sd === null ? '' : formatValue(sd, 4),
      ...quartiles.map(write),
    ]),
  ]
}

function categoricalRows({ categories, communities }: CategoricalOutcome): string[][] {
  return [
    ['Community', 'Nodes', ...categories.map((category) => `${category} (expected)`)],
    ...communities.map(({ community, n, shares, expectedShares }) => [
      String(community),
      formatCount(n),
      ...shares.map(
        (share, c) => `${formatShare(share, 1)} (${formatShare(expectedShares[c], 1)})`,
      ),
    ]),
  ].map((row) => row.slice(0, 2 + CATEGORIES_SHOWN))
}

export function describeOutcome(outcome: OutcomeTest, summary: RunSummary): string {
  const { column, pValue, permutations, effectSize, missing } = outcome
  const within = shuffledAmong(summary)
  const test = `p = ${formatValue(pValue, 2)} from ${formatCount(permutations)} permutations${within}`
  const rows = outcome.kind === 'numeric' ? numericRows(outcome) : categoricalRows(outcome)
  const isCut =
    outcome.communities.length > COMMUNITIES_SHOWN ||
    (outcome.kind === 'categorical' && outcome.categories.length > CATEGORIES_SHOWN)
  return [
    `${column} across communities: ${test}; ${effectSize.name} ${effectSize.value.toFixed(3)}`,
    formatTable(rows.slice(0, 1 + COMMUNITIES_SHOWN)),
    isCut && 'Add --json for the whole table.',
    missing > 0 && `The test leaves out ${plural(missing, 'node')} with no value.`,
    ...chanceNote(outcome),
    ...fewNeighboursNote(outcome),
    OUTCOME_CAVEAT,
  ]
    .filter(Boolean)
    .join('\n')
}
