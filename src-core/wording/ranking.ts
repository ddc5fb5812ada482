import { formatShare } from '../base/numbers'
import type { ColumnRanking, ColumnStrength } from '../queries/column-ranking'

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
