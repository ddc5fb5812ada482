import type { Remediable } from '../base/caution'
import { formatCount, formatScore, listed, plural } from '../base/numbers'
import type { PartitionSummary } from './summary'

const SIZES_LISTED = 5

interface Netted {
  covariate: { name: string } | null
  pairCovariates?: { name: string }[]
}

/** Says what went with the covariates. */
export function removedCaution(
  { covariate, pairCovariates = [] }: Netted,
  { sizes, followsCovariate }: PartitionSummary,
): Remediable {
  const names = [covariate, ...pairCovariates].flatMap((each) => each?.name || [])
  const netted = names.length > 1 ? 'what was netted out' : 'it'
  const sized =
    sizes.length > SIZES_LISTED
      ? `${formatCount(sizes.at(-1)!)} to ${formatCount(sizes[0])}`
      : listed(sizes.map(formatCount))
  const said = (score: string) =>
    `Netting out “${names.join('” and “')}” removed ${plural(sizes.length, 'well-supported group')}, of ${sized} nodes. ` +
    `They follow ${netted} so closely${score} that the links cannot tell the two apart. ` +
    'If they are real communities, this result has lost them.'
  return {
    text: said(followsCovariate ? ` (ARI\u00a0${formatScore(followsCovariate.ari)})` : ''),
    brief: said(''),
    remedy: { kind: 'show before' },
  }
}
