// How many communities the refined method settles on.
import { agreement } from '../../base/agreement'
import type { Job } from '../../base/job'
import { groupSizes } from '../../base/labels'
import { indices, sum } from '../../base/vectors'
import { cellsOf, type Layering } from './layers'
import type { Beliefs } from './mean-field'
import { logLabelPrior } from './rates'
import { linksBetween } from './tally'

export interface Candidate extends Beliefs {
  count: number
  /** The bound, less a penalty for each parameter. */
  score: number
}

export type Fit = (count: number, insist: boolean, job: Job) => Candidate

const MOST_COMMUNITIES = 64
/** Two partitions this alike within the levels differ only by the covariate. */
const SAME_CELLS = 0.95
const MOST_CELLS = 200
/** Below this mean confidence the bound is too loose to rule on one more community. */
const CONFIDENT = 0.9

export const meanConfidence = ({ confidence }: Beliefs) => sum(confidence) / confidence.length

/** `outliers` are the eigenvalues that stand clear of the noise. */
export function chooseCount(fit: Fit, outliers: number[], layering: Layering, job: Job) {
  // K communities show as K − 1 eigenvalues, or as few as one; far below that is not worth a fit.
  const likely = outliers.length + 1
  const planned = indices(likely + 2).filter(
    (count) => count <= 6 || count % 8 === 0 || count >= likely - 1,
  )
  const parts = job.split(planned.length)

  const candidates = [fit(1, false, parts())]
  let best = candidates[0]
  for (let count = 2; count <= Math.min(MOST_COMMUNITIES, layering.graph.nodeCount / 2); count++) {
    if (count > likely + 1 && count > best.count + 1) break
    if (count <= likely + 1 && !planned.includes(count)) continue
    const candidate = fit(count, false, parts())
    candidates.push(candidate)
    if (candidate.score > best.score && tellsMore(candidate, best, layering, job)) best = candidate
  }

  // Near the limit of detection the spectrum sees communities that the bound cannot vouch for.
  const seen = 1 + (outliers.filter((value) => value > 0).length || outliers.length)
  if (seen > best.count && (best.count === 1 || meanConfidence(best) < CONFIDENT)) {
    const insisted = fit(seen, true, job)
    if (!sameCells(insisted, best, layering)) best = insisted
  }
  return { best, candidates }
}

function sameCells(a: Candidate, b: Candidate, layering: Layering): boolean {
  return agreement(cellsOf(a.labels, layering), cellsOf(b.labels, layering)).ari > SAME_CELLS
}

/**
 * Where communities are tighter at one level than another, a split along the covariate raises the
 * likelihood without being a community. It must still pay when every two cells have their own rate.
 */
function tellsMore(candidate: Candidate, best: Candidate, layering: Layering, job: Job): boolean {
  if (sameCells(candidate, best, layering)) return false
  const { levelCount } = layering
  if (best.count === 1 || levelCount === 1 || candidate.count * levelCount > MOST_CELLS) return true
  return cellLikelihood(candidate, layering, job) > cellLikelihood(best, layering, job)
}

function cellLikelihood(candidate: Candidate, layering: Layering, job: Job): number {
  const { graph, levelCount } = layering
  const cells = cellsOf(candidate.labels, layering)
  const count = candidate.count * levelCount
  const sizes = groupSizes(cells, count)
  const logOf = (times: number, share: number) => (times > 0 ? times * Math.log(share) : 0)
  const terms = linksBetween(graph, cells, count, job).map((links, at) => {
    const [a, b] = [Math.floor(at / count), at % count]
    const pairs = sizes[a] * (sizes[b] - Number(a === b))
    return (
      logOf(links, links / pairs) + (graph.weights ? 0 : logOf(pairs - links, 1 - links / pairs))
    )
  })
  return sum(terms) / 2 + logLabelPrior(sizes)
}
