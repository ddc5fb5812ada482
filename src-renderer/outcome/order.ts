// Among many communities, the ones worth reading are those that stand out.
import type { CategoricalCommunity, OutcomeTest } from '@core/analysis/outcome/result'
import type { Choice } from '../ui/choice'

export type Order = 'size' | 'highest' | 'lowest' | 'unusual'

export const orderChoices = ({ kind }: OutcomeTest): Choice<Order>[] => [
  { value: 'size', label: 'Largest first' },
  ...(kind === 'numeric'
    ? ([
        { value: 'highest', label: 'Highest mean first' },
        { value: 'lowest', label: 'Lowest mean first' },
      ] as const)
    : ([{ value: 'unusual', label: 'Most unusual first' }] as const)),
]

/** The community's part of χ². */
const surprise = ({ n, shares, expectedShares }: CategoricalCommunity) =>
  expectedShares.reduce(
    (sum, expected, c) => (expected > 0 ? sum + (n * (shares[c] - expected) ** 2) / expected : sum),
    0,
  )

const falling = <Item>(items: Item[], score: (item: Item) => number) =>
  items
    .map((item) => ({ item, score: score(item) }))
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item)

/** Means are compared as adjusted for the covariate. */
export function inOrder(test: OutcomeTest, order: Order): OutcomeTest {
  if (order === 'size') return test
  if (test.kind === 'categorical') {
    return { ...test, communities: falling(test.communities, surprise) }
  }
  const sign = order === 'lowest' ? -1 : 1
  return { ...test, communities: falling(test.communities, (each) => sign * each.adjustedMean) }
}
