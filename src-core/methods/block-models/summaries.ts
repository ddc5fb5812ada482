// The small tables that a default method's fit carries for the views.
import type { Background } from '../../background/background'
import { tally } from '../../background/expected'
import type { Job } from '../../base/job'
import { labelCount, lumpSmallest, rankBySize } from '../../base/labels'
import type { CountScores, LabelledMatrix } from '../../base/results'
import { indices } from '../../base/vectors'
import type { Settled } from '../../search/scales'
import type { Candidate } from '../../search/score'

const MOST_COMMUNITIES_SHOWN = 40

/** The best saving at each count, for each structure. */
export function scoresOf(
  rivals: Candidate[],
  lead: Candidate | undefined,
  settled: Settled,
): CountScores {
  const chosen = { count: labelCount(settled.labels), family: lead?.structure ?? 'cohesive' }
  const scores = [
    { count: 1, family: chosen.family, score: 0 },
    ...rivals.map((rival) => ({
      count: rival === lead && chosen.count > 1 ? chosen.count : rival.count,
      family: rival.structure,
      score: rival.saving,
    })),
  ].sort((a, b) => a.count - b.count || b.score - a.score)
  const candidates = scores.filter(
    (own) =>
      own === scores.find(({ count, family }) => count === own.count && family === own.family),
  )
  return { criterion: 'Nats saved', candidates, chosen }
}

export function communityMatrix(
  background: Background,
  communities: Int32Array,
  job: Job,
): LabelledMatrix {
  const labels = lumpSmallest(rankBySize(communities).labels, MOST_COMMUNITIES_SHOWN + 1)
  const count = labelCount(labels)
  // With direction the first layer has each link once, in its source's row.
  const layers = background.layers.slice(0, background.directed ? 1 : undefined)
  const { links, expected } = tally({ ...background, layers }, labels, count, job)
  const shown = indices(Math.min(count, MOST_COMMUNITIES_SHOWN))
  const ratio = (at: number) => (expected[at] > 1e-9 ? links[at] / expected[at] : 1)
  return {
    labels: shown.map((k) => String(k + 1)),
    values: shown.map((k) => shown.map((l) => ratio(k * count + l))),
  }
}
