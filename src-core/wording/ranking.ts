import { formatShare, formatValue } from '../base/numbers'
import type { AttributeRanking } from '../queries/attribute-ranking'
import type { Candidate } from '../queries/candidates'
import type { ColumnRanking, ColumnStrength } from '../queries/column-ranking'
import type { PairSetting } from '../queries/pair-setting'
import type { PairMixing } from '../queries/pair-strength'
import { capitalised } from './effects'

const WEAK = 0.05

/** Too near 0 to matter or, over few links, to tell from chance. */
function isWeak({ assortativity, chanceShare, links }: NonNullable<ColumnStrength['mixing']>) {
  const standardError = Math.sqrt(chanceShare / ((1 - chanceShare) * links))
  return Math.abs(assortativity) < Math.max(WEAK, 2 * standardError)
}

/** The ranking in a sentence or two; null when no column could be measured. */
export function describeRanking({ columns }: ColumnRanking): string | null {
  const [first, second] = columns
  if (!first?.mixing) return null
  const { assortativity, sameShare, chanceShare } = first.mixing
  const alike = first.binning ? 'in the same range of' : 'with the same'
  const shares = `${formatShare(sameShare, 1)} of links join nodes ${alike} ${first.name}, where chance would give ${formatShare(chanceShare, 1)}`
  if (isWeak(first.mixing)) {
    return `No column does much to sort who links to whom. Even for the strongest, ${shares}.`
  }
  const most = second?.mixing ? ' most' : ''
  const how = assortativity < 0 ? ', by linking unlike nodes' : ''
  const next = second?.mixing && !isWeak(second.mixing) ? ` Next comes ${second.name}.` : ''
  return `${first.name} shapes this network${most}${how}: ${shares}.${next}`
}

const isClear = (mixing?: { assortativity: number; standardError?: number } | null) =>
  !!mixing && Math.abs(mixing.assortativity) >= Math.max(WEAK, 2 * (mixing.standardError ?? 0))

function comparison(choice: PairSetting, { typical, byChance }: PairMixing): string {
  if ('network' in choice) {
    return `${formatShare(typical, 1)} of links are also in ${choice.network}, where chance would give ${formatShare(byChance, 1)}`
  }
  const length = (value: number) => formatValue(value) + (choice.distance.globe ? '\u00a0km' : '')
  return `the median link spans ${length(typical)}, where chance would give ${length(byChance)}`
}

/** The sentence over the Columns page, where a distance or a second network may be among the leaders. */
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
