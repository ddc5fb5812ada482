import { formatCount, formatScore, plural } from '../base/numbers'
import type { PartitionSummary } from './summary'

const SIZES_LISTED = 5

/** Says what went with the covariate. */
export function removedCaution(covariate: string, { sizes, followsCovariate }: PartitionSummary) {
  const listed =
    sizes.length > SIZES_LISTED
      ? `${formatCount(sizes.at(-1)!)} to ${formatCount(sizes[0])}`
      : new Intl.ListFormat('en-GB').format(sizes.map(formatCount))
  const score = followsCovariate ? ` (ARI\u00a0${formatScore(followsCovariate.ari)})` : ''
  return (
    `Netting out “${covariate}” removed ${plural(sizes.length, 'well-supported group')}, of ${listed} nodes. ` +
    `They follow it so closely${score} that the links cannot tell the two apart. ` +
    'If they are real communities, this result has lost them.'
  )
}
