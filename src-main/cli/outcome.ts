import type { OutcomeTest } from '@core/analysis/outcome/result'
import type { RunSummary } from '@core/analysis/summary'
import { describeOutcome as outcomeWords, OUTCOME_CAVEAT } from '@core/wording/outcome'
import { outcomeTable } from '@core/wording/outcome-table'
import { formatTable } from './output'

const COMMUNITIES_SHOWN = 12
const COLUMNS_SHOWN = 7

export function describeOutcome(outcome: OutcomeTest, summary: RunSummary): string {
  const { headline, sentences } = outcomeWords(outcome, summary)
  const adjusted = summary.covariate !== null
  const { headings, rows, key } = outcomeTable(outcome, adjusted, [0, COMMUNITIES_SHOWN])
  const table = [
    ['Community', ...headings],
    ...rows.map(({ community, cells }) => [String(community), ...cells]),
  ]
  const isCut = outcome.communities.length > rows.length || headings.length > COLUMNS_SHOWN
  return [
    `${headline}.`,
    ...sentences,
    formatTable(table.map((row) => row.slice(0, 1 + COLUMNS_SHOWN))),
    isCut && 'Add --json for the whole table.',
    key,
    OUTCOME_CAVEAT,
  ]
    .filter(Boolean)
    .join('\n')
}
