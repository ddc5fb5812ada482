import type { CategoricalOutcome, NumericOutcome, OutcomeTest } from '../analysis/outcome/result'
import { formatCount, formatShare, formatValue } from '../base/numbers'
import { outcomeDigits } from './outcome'

export interface OutcomeTable {
  headings: string[]
  rows: { community: number; cells: string[] }[]
  /** What the figures that allow for the covariate mean. */
  key: string
}

type Rows = [start?: number, end?: number]

/** The summary of each community in `rows`; `adjusted` adds the figures that allow for the covariate. */
export const outcomeTable = (
  test: OutcomeTest,
  adjusted: boolean,
  rows: Rows = [],
): OutcomeTable =>
  test.kind === 'numeric'
    ? numericTable(test, adjusted, rows)
    : categoricalTable(test, adjusted, rows)

function numericTable(test: NumericOutcome, adjusted: boolean, rows: Rows): OutcomeTable {
  const digits = outcomeDigits(test)
  const write = (value: number) => formatValue(value, digits, digits)
  // Trailing zeros line the columns up, but would only clutter the quartiles of a count or a year.
  const isWhole = test.communities.every(
    ({ min, max }) => Number.isInteger(min) && Number.isInteger(max),
  )
  const quartile = isWhole ? (value: number) => formatValue(value, digits) : write
  return {
    headings: [
      'Nodes',
      'Mean',
      ...(adjusted ? ['Adjusted mean'] : []),
      'SD',
      'Median',
      'Middle half',
    ],
    rows: test.communities
      .slice(...rows)
      .map(({ community, n, mean, adjustedMean, sd, quartiles: [low, median, high] }) => ({
        community,
        cells: [
          formatCount(n),
          ...[mean, ...(adjusted ? [adjustedMean] : [])].map(write),
          sd === null ? '–' : formatValue(sd, 4, 4),
          quartile(median),
          `${quartile(low)} to ${quartile(high)}`,
        ],
      })),
    key: adjusted
      ? 'An adjusted mean is the one a community would have with the whole network’s mix of covariate levels.'
      : '',
  }
}

function categoricalTable(test: CategoricalOutcome, adjusted: boolean, rows: Rows): OutcomeTable {
  return {
    headings: ['Nodes', ...test.categories],
    rows: test.communities.slice(...rows).map(({ community, n, shares, expectedShares }) => ({
      community,
      cells: [
        formatCount(n),
        ...shares.map(
          (share, k) =>
            formatShare(share, 1) + (adjusted ? ` (${formatShare(expectedShares[k], 1)})` : ''),
        ),
      ],
    })),
    key: adjusted
      ? 'In brackets: the share that a community’s mix of covariate levels alone would give.'
      : '',
  }
}
