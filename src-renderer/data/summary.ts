// The sentence over the Columns page, for when a distance or a second network is among the leaders.
import { formatShare, formatValue } from '@core/base/numbers'
import type { Candidate } from '@core/queries/candidates'
import type { AttributeRanking } from '@core/queries/attribute-ranking'
import type { PairMixing } from '@core/queries/pair-strength'
import type { PairSetting } from '@core/queries/pair-setting'
import { describeRanking } from '@core/wording/ranking'
import { capitalised } from '../ui/capitalised'

const WEAK = 0.05

const isClear = (mixing?: { assortativity: number; standardError?: number } | null) =>
  !!mixing && Math.abs(mixing.assortativity) >= Math.max(WEAK, 2 * (mixing.standardError ?? 0))

function comparison(choice: PairSetting, { typical, byChance }: PairMixing): string {
  if ('network' in choice) {
    return `${formatShare(typical, 1)} of links are also in ${choice.network}, where chance would give ${formatShare(byChance, 1)}`
  }
  const length = (value: number) => formatValue(value) + (choice.distance.globe ? '\u00a0km' : '')
  return `the median link spans ${length(typical)}, where chance would give ${length(byChance)}`
}

export function describeCandidates(ranking: AttributeRanking, [first, second]: Candidate[]) {
  if (!first) return null
  const hasSecond = second && isClear((second.pair ?? second.column).mixing)
  const next = hasSecond ? ` Next comes ${second.label}.` : ''
  if (!first.pair) {
    const columns = [first.column, ...(second && !second.pair ? [second.column] : [])]
    const sentence = describeRanking({ ...ranking, columns })
    return sentence && sentence + (second?.pair ? next : '')
  }
  const { choice, mixing } = first.pair
  if (!mixing) return null
  const subject = 'network' in choice ? `being ${first.label}` : first.label
  if (!isClear(mixing)) {
    return `Nothing does much to sort who links to whom. Even for the strongest, ${subject}, ${comparison(choice, mixing)}.`
  }
  return `${capitalised(subject)} shapes this network${second ? ' most' : ''}: ${comparison(choice, mixing)}.${next}`
}
