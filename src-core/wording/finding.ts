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
  findsBlocks,
  hasCovariate,
  levelNames,
  nettedOut,
} from './methods'
import { NODES, type Noun } from './noun'
import { describeOutcome } from './outcome'
import { plainEffects } from './plain-effects'

export interface Finding {
  headline: string
  /** At most three, short, and with no term of art. */
  facts: string[]
  /** The whole account, with its intervals and scores. */
  sentences: string[]
}

/** What the node table adds to a run's summary. */
interface TableFindings {
  noun?: Noun
  /** A column that netting out brought to light. */
  appeared?: ColumnMatch
  /** How the communities stand to the other columns, in brief and in full. */
  fact?: string | null
  sentences?: (string | null)[]
}

const MOST_FACTS = 3
/** So that a fact is always left for the communities. */
const MOST_EFFECTS = 2

/** What a run found, in plain words. It claims a hidden structure only if the covariate hid one. */
export function describeFinding(summary: RunSummary, table: TableFindings = {}): Finding {
  const { noun = NODES } = table
  const sentences = [
    ...describeEffects(summary),
    change(summary, scored),
    undivided(summary),
    describeSpread(summary, noun),
    imbalance(summary, noun),
    ...(table.sentences ?? []),
    table.appeared?.column === summary.options.truth ? null : match(summary),
    outcome(summary),
  ]
  return {
    headline: headline(summary, table.appeared),
    facts: facts(summary, noun, table.fact ?? null),
    sentences: sentences.filter((sentence) => sentence !== null),
  }
}

/** What qualifies the headline, or was asked for, comes before what only adds to it. */
function facts(summary: RunSummary, noun: Noun, columns: string | null): string[] {
  const { evidence, after } = summary
  const isChance = evidence === 'none' && after.sizes.length > 1
  return [
    ...plainEffects(summary, noun).slice(0, MOST_EFFECTS),
    imbalance(summary, noun),
    undivided(summary),
    outcome(summary),
    ...(isChance ? [] : [change(summary, unscored), columns]),
    sizeRange(summary, noun),
  ]
    .filter((fact) => fact !== null)
    .slice(0, MOST_FACTS)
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
  if (still) return `The network has ${found}${still}`
  if (followedBefore < SLIGHT && likeBefore >= UNCHANGED) {
    return `The network has ${found}; ${names} ${isSeveral(summary) ? 'were' : 'was'} hiding little`
  }
  return `Netting out ${names} ${evidence === 'strong' ? 'reveals' : 'leaves'} ${found}${which}`
}

export const closeness = (ari: number) =>
  ari < SLIGHT ? 'barely' : ari < 0.25 ? 'loosely' : ari < 0.7 ? 'partly' : 'closely'

export const formatAri = (ari: number) => `ARI\u00a0${formatScore(ari)}`

/** Says how closely: “partly follow dorm”. */
type Qualifier = (phrase: string, ari: number) => string

const unscored: Qualifier = (phrase, ari) => `${closeness(ari)} ${phrase}`
const scored: Qualifier = (phrase, ari) => `${unscored(phrase, ari)} (${formatAri(ari)})`

/**
 * A distance or a second network has no levels to follow, and many small groups cannot match a few
 * levels however closely they keep to them. Before is then compared with after.
 */
const comparesBefore = (summary: RunSummary) =>
  summary.likeBefore !== undefined &&
  (!summary.covariate || (nettedOut(summary) && isMany(summary.before.sizes)))

function change(summary: RunSummary, qualified: Qualifier): string | null {
  const { before, after, likeBefore, options } = summary
  if (!hasCovariate(summary)) return null
  const names = levelNames(summary)
  const [followed, follows] = [before.followsCovariate?.ari ?? 0, after.followsCovariate?.ari ?? 0]
  const isDivided = after.sizes.length > 1
  if (!nettedOut(summary)) {
    return isDivided
      ? `The communities ${qualified(`follow ${names}`, follows)}, which this method does not net out.`
      : `This method does not net out ${names}.`
  }
  if (before.sizes.length === 1) return 'Before netting out, the network showed no division.'
  const [then, now] = comparesBefore(summary)
    ? [`the network had ${countBefore(summary)}`, qualified('match them', likeBefore!)]
    : [
        `the ${countBefore(summary)} ${qualified(`followed ${names}`, followed)}`,
        qualified(new Set(options.netOut).size > 1 ? 'follow them' : 'follow it', follows),
      ]
  const found = findsBlocks(summary) ? 'the communities' : 'the new ones'
  const isAlike = !comparesBefore(summary) && closeness(followed) === closeness(follows)
  const second = isDivided ? `; ${found} ${isAlike ? 'also ' : ''}${now}` : ''
  return `Before netting out, ${then}${second}.`
}

function undivided({ after, options }: RunSummary): string | null {
  if (after.sizes.length > 1 || options.communities === 1) return null
  return 'No division fitted better than a single group, though one too faint for these data may exist.'
}

/** Null when the communities are few enough to list. */
export function describeSpread(summary: RunSummary, { one, many } = NODES): string | null {
  if (!isMany(summary.after.sizes)) return null
  const { sizes } = summary.after
  let [count, held] = [0, 0]
  while (2 * held < summary.nodes.analysed) held += sizes[count++]
  const largest = count > 1 ? `the ${formatCount(count)} largest hold` : 'the largest holds'
  return `Sizes run from ${formatCount(sizes.at(-1)!)} to ${plural(sizes[0], one, many)}, with a median of ${formatCount(sizes[sizes.length >> 1])}; ${largest} ${formatShare(held, summary.nodes.analysed)} of the ${many}.`
}

function sizeRange({ after: { sizes } }: RunSummary, { one, many }: Noun): string | null {
  if (sizes.length === 1) return null
  const [largest, smallest] = [sizes[0], sizes.at(-1)!]
  return largest === smallest
    ? `Each community has ${plural(largest, one, many)}.`
    : `The largest community has ${plural(largest, one, many)}, and the smallest ${formatCount(smallest)}.`
}

function imbalance({ after: { sizes }, nodes }: RunSummary, { many }: Noun): string | null {
  if (sizes.length < 2 || sizes[0] < 0.9 * nodes.analysed) return null
  return `One community holds ${formatShare(sizes[0], nodes.analysed)} of the ${many}, so the division says little about most of them.`
}

function outcome(summary: RunSummary): string | null {
  if (summary.outcome) return `${describeOutcome(summary.outcome, summary).headline}.`
  const column = summary.options.outcome
  return column ? `With fewer than two groups to test, ${column} cannot be compared.` : null
}

function match({ truth, options, after }: RunSummary): string | null {
  if (!truth || after.sizes.length === 1) return null
  return `The result ${scored(`matches ${options.truth}`, truth.ari)}.`
}
