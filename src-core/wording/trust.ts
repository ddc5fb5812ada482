// How far a result can be believed, in the words that the window, the command and the report share.
import type { RunSummary } from '../analysis/summary'
import { formatCount, formatScore, listed } from '../base/numbers'
import type { Evidence } from '../base/results'
import { METHODS } from '../methods/descriptors'
import { countCommunities } from './methods'
import { weightScaleNote } from './network-notes'

export interface Verdict {
  name: string
  value: string
  meaning: string
}

const EVIDENCE_LABELS = { strong: 'Strong', weak: 'Weak', none: 'None' }

export const evidenceLabel = (evidence: Evidence | null) =>
  evidence ? EVIDENCE_LABELS[evidence] : 'Not assessed'

export const COMMUNITY_STABILITY =
  'A community’s stability is how much of it independent fits find again: 1 is exactly the same nodes each time.'

const BY_CHANCE =
  'Chance alone would give groups as good as these. Do not report them as communities.'
const NEVER_WEIGHED = 'An earlier Netout made this run. Run it again to have its evidence weighed.'

/** A single fit has no others to agree with, so its sentences claim nothing about them. */
function explainEvidence({ evidence, stability, after }: RunSummary): string {
  switch (evidence) {
    case 'strong':
      return `The communities explain the links by more than it costs to describe them${stability ? ', and independent fits agree' : ''}.`
    case 'weak':
      return `There is some sign of structure, but it explains too little to be sure of${stability ? ', or independent fits disagree' : ''}. Treat it as tentative.`
    case 'none':
      return after.sizes.length > 1 ? BY_CHANCE : 'A single group makes no claim of structure.'
    case null:
      return NEVER_WEIGHED
  }
}

function describeStability({ stability, evidence }: RunSummary): Verdict {
  const name = 'Stability'
  if (stability) {
    const meaning = 'How well independent fits agree: 1 is the same answer each time, 0 is chance.'
    return { name, value: formatScore(stability.overall), meaning }
  }
  const meaning = evidence ? 'This method makes a single fit.' : 'The run holds a single fit.'
  return { name, value: 'Not measured', meaning }
}

export const describeTrust = (summary: RunSummary): Verdict[] => [
  { name: 'Evidence', value: evidenceLabel(summary.evidence), meaning: explainEvidence(summary) },
  describeStability(summary),
]

/** The stability from which searches are said to agree, with no more ado. */
const STEADY = 0.7

/** How sure a result is, in a label and a line that stay in sight. */
export function describeSureness({ evidence, stability, after }: RunSummary) {
  switch (evidence) {
    case 'strong':
      return {
        label: 'Strong evidence',
        line: `The communities are clearer than chance would give${stability ? `, and repeated searches ${stability.overall < STEADY ? 'partly ' : ''}agree` : ''}.`,
      }
    case 'weak':
      return { label: 'Weak evidence', line: 'Treat these communities as tentative.' }
    case 'none':
      return after.sizes.length > 1
        ? { label: 'No evidence', line: BY_CHANCE }
        : { label: 'No evidence of communities', line: '' }
    case null:
      return { label: 'Not assessed', line: NEVER_WEIGHED }
  }
}

const ARI_MEANING = 'ARI measures agreement: 1 is a perfect match, 0 is chance.'

/** What lies under the plain words. `sentences` are the finding's. */
export function describeGrounds(summary: RunSummary, sentences: string[]) {
  const { method, reason, effects, covariate } = summary
  const account = sentences.join(' ')
  const rows = {
    'In full': account && [account, account.includes('(ARI') && ARI_MEANING],
    Effects: effects.length > 0 && [
      `They compare pairs that are otherwise alike, ${effectsBasis(summary)}, and do not show a cause.`,
      !!covariate?.missing &&
        summary.options.missing === 'level' &&
        'Nodes with no value count as having the same one.',
      weightScaleNote(summary),
    ],
    ...Object.fromEntries(
      describeTrust(summary).map(({ name, value, meaning }) => [name, [`${value}.`, meaning]]),
    ),
    Scales: [describeScale(summary)],
    Method: [`${METHODS[method].label}${reason ? ', chosen automatically' : ''}.`, reason],
  }
  return Object.entries(rows)
    .map(([name, parts]) => ({ name, text: (parts || []).filter(Boolean).join(' ') }))
    .filter(({ text }) => text)
}

/** Where the current scale stands among the others; null when there are none. */
export function describeScale({ scales, scale, leadScale }: RunSummary): string | null {
  if (scales.length === 1) return null
  const counts = listed(scales.map(formatCount))
  const standing =
    scale === leadScale
      ? ', the best supported'
      : `; the best supported is scale ${leadScale}, with ${countCommunities(scales[leadScale - 1])}`
  return `There are nested scales of ${counts} communities. This is scale ${scale}${standing}.`
}

/** Effects are estimated once, whichever scale is shown. */
export const effectsBasis = ({ scales, scale, leadScale }: RunSummary) =>
  scale === leadScale
    ? 'given the communities'
    : `given the ${countCommunities(scales[leadScale - 1])} of the best supported scale`
