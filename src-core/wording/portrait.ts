// What is said of one community, and the name that is suggested for it.
import { shortened } from '../analysis/names'
import type { RunSummary } from '../analysis/summary'
import { formatScore, formatShare, listed } from '../base/numbers'
import type { Portrait } from '../queries/portraits'
import type { Trait } from '../queries/traits'
import { countCommunities, covariatesOf } from './methods'

/** `suggestion` is null when nothing sets the community apart. */
export type NamedPortrait = Portrait & { suggestion: string | null }

/** Below this, other fits find less than half of a community again. */
const SHAKY = 0.5
const STEADY = 0.8
/** The share of a community that its name must be true of. */
const MOST = 0.5
const LONGEST_PART = 40

const isWord = (text: string) => /\p{L}{2}/u.test(text)
/** Such a level means nothing without its column. */
const BARE_ANSWER =
  /^(yes|no|true|false|low|mid|medium|high|other|none|unknown|.{1,2}|.* to < .*)$/i

/** “Chess” and “Grade 9” stand alone; “2008” needs “year”. */
export const traitLabel = ({ column, level }: Pick<Trait, 'column' | 'level'>) =>
  isWord(level) && !BARE_ANSWER.test(level) ? level : `${column} ${level}`

export const traitShares = ({ share, expectedShare }: Trait) => ({
  found: formatShare(share, 1),
  expected: formatShare(expectedShare, 1),
})

export function describeTrait(trait: Trait): string {
  const { found, expected } = traitShares(trait)
  return `${found} have ${trait.column} ${trait.level}, against ${expected} expected.`
}

export function traitsHeading(summary: RunSummary): string {
  const names = covariatesOf(summary)
  return names.length
    ? `Commoner than ${listed(names)} ${names.length > 1 ? 'predict' : 'predicts'}`
    : 'Commoner than in the whole network'
}

export const NO_TRAITS = 'No value stands out.'

export const PORTRAIT_NOTE =
  'A value is listed only if it is markedly commoner and chance is unlikely to explain that, allowing for every community and value tried. Members are ranked by their links within the community.'

export const isShaky = ({ stability }: Pick<Portrait, 'stability'>) =>
  stability !== null && stability < SHAKY

export function describeSteadiness({ stability }: Pick<Portrait, 'stability'>): string | null {
  if (stability === null) return null
  const verdict =
    stability >= STEADY
      ? 'other fits find it again'
      : stability >= SHAKY
        ? 'other fits find much of it again'
        : 'other fits often divide these nodes otherwise'
  return `Stability ${formatScore(stability)}: ${verdict}.`
}

export function describeGoingOn(summary: RunSummary): string {
  const names = covariatesOf(summary)
  const beside = names.length ? `, beside ${listed(names)},` : ''
  return `Keep these ${countCommunities(summary.after.sizes.length)} as a column and net them out${beside} to see the layer below: groups that cut across them.`
}

/** A value that most members have, or two of one column that most have between them. */
function sharedValue(traits: Trait[]): { text: string; column: string } | null {
  const { column } = traits[0] ?? {}
  const [first, second] = traits.filter((trait) => trait.column === column)
  const isPair = second && first.share + second.share > MOST
  if (isPair && (first.share <= MOST || 2 * second.share > first.share)) {
    const [a, b] = [first, second].sort((a, b) =>
      a.level.localeCompare(b.level, 'en', { numeric: true }),
    )
    return { text: `${traitLabel(a)} and ${b.level}`, column }
  }
  const held = traits.find(({ share }) => share > MOST)
  return held ? { text: traitLabel(held), column: held.column } : null
}

/** From the briefest to the fullest. */
function candidateNames({ traits, members }: Portrait): string[] {
  const brief = (text: string) => shortened(text, LONGEST_PART)
  const leader = members[0] && isWord(members[0].name) ? brief(members[0].name) : null
  const shared = sharedValue(traits)
  if (!shared) return leader ? [`${leader} etc.`] : []
  const plain = brief(shared.text)
  // What differs comes first, since a legend cuts long names short.
  if (leader) return [plain, `${leader} etc. (${plain})`]
  const next = traits.find(({ column, share }) => column !== shared.column && share > MOST)
  return next ? [plain, `${plain}, ${brief(traitLabel(next))}`] : [plain]
}

/** Names for the communities of one scale, no two alike. Groups that chance explains get none. */
export function withSuggestions(portraits: Portrait[], { evidence }: RunSummary): NamedPortrait[] {
  const isReal = evidence !== 'none' && portraits.length > 1
  const candidates = portraits.map((portrait) => (isReal ? candidateNames(portrait) : []))
  const uses = new Map<string, number>()
  for (const name of candidates.flat()) uses.set(name, (uses.get(name) ?? 0) + 1)
  return portraits.map((portrait, k) => {
    const fullest = candidates[k].at(-1)
    if (!fullest) return { ...portrait, suggestion: null }
    const name =
      candidates[k].find((name) => uses.get(name) === 1) ?? `${fullest} #${portrait.number}`
    return { ...portrait, suggestion: isShaky(portrait) ? `${name} (tentative)` : name }
  })
}
