// Communities that overlap the covariate show without netting out, and may vanish with it. They are
// recovered where a joint fit can tell them from the covariate, and reported where it cannot.
import type { Background } from '../../background/background'
import { agreement } from '../../base/agreement'
import type { Job } from '../../base/job'
import { bestBy } from '../../base/vectors'
import { settleLead, type Settled } from '../../search/scales'
import {
  isSteady,
  labelCost,
  pays,
  sameWithinLevels,
  vouchedSaving,
  type Candidate,
} from '../../search/score'
import { fittedJointly, type Search } from '../../search/search'

export interface Overlap {
  /** Of the well-supported partitions found without netting out, the one most like the covariate. */
  plain: Candidate
  /** What a joint fit makes of it. */
  joint: Candidate
}

/** From this adjusted Rand index on, nine nodes in ten follow their level: it is the covariate. */
const COINCIDES = 0.75

export function overlapOf(candidates: Candidate[], search: Search, job: Job): Overlap | null {
  const { codes } = search.background
  const supported = candidates.filter((own) => pays(own) && isSteady(own.agreement))
  if (supported.length === 0) return null
  const plain = bestBy(supported, ({ labels }) => agreement(labels, codes).nmi)
  return { plain, joint: fittedJointly(plain, search, job) }
}

/**
 * The joint fit as the answer, if its vouched saving exceeds every rival's saving, it is not just the
 * covariate, and its evidence is strong.
 */
export function recovered(
  { joint }: Overlap,
  rivals: Candidate[],
  search: Search,
  job: Job,
): Settled | null {
  const outweighs = rivals.every(({ saving }) => vouchedSaving(joint) > saving)
  if (!outweighs || !standsApart(joint, search.background)) return null
  const settled = settleLead(joint, search, job)
  return settled.evidence === 'strong' ? settled : null
}

/** Whether the answer has lost groups that follow the covariate, and may be more than it. */
export function wasRemoved({ plain, joint }: Overlap, answer: Settled, background: Background) {
  if (!follows(plain, background)) return false
  if (answer.evidence === 'none') return true
  const shown =
    isSteady(agreement(joint.labels, answer.labels).ari) ||
    sameWithinLevels(joint.labels, answer.labels, background)
  const apart = standsApart(plain, background) && standsApart(joint, background)
  return apart && follows(joint, background) && !shown
}

const standsApart = (candidate: Candidate, { codes }: Background) =>
  pays(candidate) && agreement(candidate.labels, codes).ari < COINCIDES

/** Whether I(labels; levels) ≥ H(labels) / 2. */
function follows(candidate: Candidate, { codes }: Background): boolean {
  const own = labelCost(candidate)
  const shared = (agreement(candidate.labels, codes).nmi * (own + labelCost({ labels: codes }))) / 2
  return own > 0 && shared >= own / 2
}
