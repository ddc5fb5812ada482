import { isMany } from '../analysis/many'
import type { RunSummary } from '../analysis/summary'
import { SLIGHT } from '../base/agreement'
import { formatCount, formatScore, formatShare, plural } from '../base/numbers'
import { METHODS } from '../methods/descriptors'
import type { ColumnMatch } from '../queries/matches'
import { describeEffects } from './effects'
import {
  countBefore,
  countCommunities,
  covariateNames,
  covariatesOf,
  levelNames,
  nettedOut,
} from './methods'
import { describeOutcome } from './outcome'

export interface Finding {
  headline: string
  sentences: string[]
}

/** What the node table adds to a run's summary. */
interface TableFindings {
  /** A column that netting out brought to light. */
  appeared?: ColumnMatch
  sentences?: (string | null)[]
}

/** What a run found, in plain words. It claims a hidden structure only if the covariate hid one. */
export function describeFinding(summary: RunSummary, table: TableFindings = {}): Finding {
  const sentences = [
    ...describeEffects(summary),
    ...[change, pairChange, undivided, describeSpread, imbalance].map((describe) =>
      describe(summary),
    ),
    ...(table.sentences ?? []),
    table.appeared?.column === summary.options.truth ? null : match(summary),
    outcome(summary),
  ]
  return {
    headline: headline(summary, table.appeared),
    sentences: sentences.filter((sentence) => sentence !== null),
  }
}

/** The agreement from which a result is much what was found without netting out. */
const UNCHANGED = 0.7

const isSeveral = (summary: RunSummary) => covariatesOf(summary).length > 1

/** Only strong evidence “reveals”, whatever the method and whether or not the count was given. */
function headline(summary: RunSummary, appeared?: ColumnMatch): string {
  const { covariate, before, after, options, method, evidence, likeBefore = 1 } = summary
  const found = countCommunities(after.sizes.length)
  const names = covariateNames(summary)
  const once = nettedOut(summary)
    ? ` once ${names} ${isSeveral(summary) ? 'are' : 'is'} netted out`
    : ''
  const unnetted = covariate && !once ? ', with nothing netted out' : ''
  if (after.sizes.length === 1) {
    if (options.communities === 1) return 'One community, as asked'
    return once ? `No community structure is left${once}` : 'No community structure was found'
  }
  if (evidence === 'none') return `No evidence for these ${found}${once}${unnetted}`

  const followedBefore = before.followsCovariate?.ari ?? 0
  const followedAfter = after.followsCovariate?.ari ?? 0
  const still =
    once && followedAfter > Math.max(SLIGHT, followedBefore / 2)
      ? ` that still follow ${levelNames(summary)}`
      : ''
  const which = appeared ? ` that ${closeness(appeared.after)} match ${appeared.column}` : ''
  if (evidence === 'weak') return `Weak evidence for ${found}${still || which + once}${unnetted}`

  if (unnetted) return `${METHODS[method].label} finds ${found}${unnetted}`
  if (!once) return `The network divides into ${found}`
  if (still) return found + still
  if (followedBefore < SLIGHT && likeBefore >= UNCHANGED) {
    return `${found}; ${names} ${isSeveral(summary) ? 'were' : 'was'} hiding little`
  }
  return `Netting out ${names} ${evidence === 'strong' ? 'reveals' : 'leaves'} ${found}${which}`
}

export const closeness = (ari: number) =>
  ari < SLIGHT ? 'barely' : ari < 0.25 ? 'loosely' : ari < 0.7 ? 'partly' : 'closely'

export const formatAri = (ari: number) => `ARI\u00a0${formatScore(ari)}`

const qualified = (phrase: string, ari: number) => `${closeness(ari)} ${phrase} (${formatAri(ari)})`

/**
 * A distance or a second network has no levels to follow, and many small groups cannot match a few
 * levels however closely they keep to them. Before is then compared with after.
 */
const comparesBefore = (summary: RunSummary) =>
  summary.likeBefore !== undefined &&
  (!summary.covariate || (nettedOut(summary) && isMany(summary.before.sizes)))

function change(summary: RunSummary): string | null {
  const { before, after } = summary
  if (!before.followsCovariate || !after.followsCovariate || comparesBefore(summary)) return null
  const names = levelNames(summary)
  const follow = qualified(
    new Set(summary.options.netOut).size > 1 ? 'follow them' : 'follow it',
    after.followsCovariate.ari,
  )
  const first = !nettedOut(summary)
    ? `This method does not net out ${names}`
    : before.sizes.length === 1
      ? `Before ${covariateNames(summary)} ${isSeveral(summary) ? 'were' : 'was'} netted out, the network showed no division`
      : `Before, the network’s ${countBefore(summary)} ${qualified(`followed ${names}`, before.followsCovariate.ari)}`
  if (after.sizes.length === 1) return `${first}.`
  return `${first}; the communities ${nettedOut(summary) ? 'now ' : ''}${follow}.`
}

function pairChange(summary: RunSummary): string | null {
  const { before, after, likeBefore } = summary
  if (likeBefore === undefined || !comparesBefore(summary)) return null
  if (before.sizes.length === 1) return 'With nothing netted out, the network showed no division.'
  const first = `With nothing netted out, the network divided into ${countBefore(summary)}`
  if (after.sizes.length === 1) return `${first}.`
  return `${first}; those found now ${qualified('match them', likeBefore)}.`
}

function undivided({ after, options }: RunSummary): string | null {
  if (after.sizes.length > 1 || options.communities === 1) return null
  return 'No division fitted better than a single group, though one too faint for these data may exist.'
}

/** Null when the communities are few enough to list. */
export function describeSpread(summary: RunSummary): string | null {
  if (!isMany(summary.after.sizes)) return null
  const { sizes } = summary.after
  let [count, held] = [0, 0]
  while (2 * held < summary.nodes.analysed) held += sizes[count++]
  const largest = count > 1 ? `the ${formatCount(count)} largest hold` : 'the largest holds'
  return `Sizes run from ${formatCount(sizes.at(-1)!)} to ${plural(sizes[0], 'node')}, with a median of ${formatCount(sizes[sizes.length >> 1])}; ${largest} ${formatShare(held, summary.nodes.analysed)} of the nodes.`
}

function imbalance({ after: { sizes }, nodes }: RunSummary): string | null {
  if (sizes.length < 2 || sizes[0] < 0.9 * nodes.analysed) return null
  return `One community holds ${formatShare(sizes[0], nodes.analysed)} of the nodes, so the division says little about most of them.`
}

function outcome(summary: RunSummary): string | null {
  if (summary.outcome) return `${describeOutcome(summary.outcome, summary).headline}.`
  const column = summary.options.outcome
  return column ? `With fewer than two groups to test, ${column} cannot be compared.` : null
}

function match({ truth, options, after }: RunSummary): string | null {
  if (!truth || after.sizes.length === 1) return null
  return `The result ${qualified(`matches ${options.truth}`, truth.ari)}.`
}
