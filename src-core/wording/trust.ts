// How far a result can be believed, in the words that the window, the command and the report share.
import type { RunSummary } from '../analysis/summary'
import { formatCount, formatScore } from '../base/numbers'
import type { Evidence } from '../base/results'
import { countCommunities } from './methods'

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

/** A single fit has no others to agree with, so its sentences claim nothing about them. */
function explainEvidence({ evidence, stability, after }: RunSummary): string {
  switch (evidence) {
    case 'strong':
      return `The communities explain the links by more than it costs to describe them${stability ? ', and independent fits agree' : ''}.`
    case 'weak':
      return `There is some sign of structure, but it explains too little to be sure of${stability ? ', or independent fits disagree' : ''}. Treat it as tentative.`
    case 'none':
      return after.sizes.length > 1
        ? 'Chance alone would give groups as good as these. Do not report them as communities.'
        : 'A single group makes no claim of structure.'
    case null:
      return 'An earlier Netout made this run. Run it again to have its evidence weighed.'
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

/** Where the current scale stands among the others; null when there are none. */
export function describeScale({ scales, scale, leadScale }: RunSummary): string | null {
  if (scales.length === 1) return null
  const counts = new Intl.ListFormat('en-GB').format(scales.map(formatCount))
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
