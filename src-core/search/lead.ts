// Which candidate leads.
import type { Background } from '../background/background'
import type { Job } from '../base/job'
import { bestBy } from '../base/vectors'
import { refine } from './chain'
import { MOST_MIXED } from './rates'
import {
  bestSupported,
  differByLevels,
  isSteady,
  pays,
  support,
  vouchedSaving,
  type Candidate,
} from './score'
import type { Candidates, Search } from './search'

/**
 * The lead comes from the ladder if degree is corrected for, and otherwise from the spectrum, whose
 * mixed rates can model degree. The other source takes it if that candidate is unsteady or is
 * outweighed. Undefined if there is no candidate.
 */
export function chooseLead({ modular, spectral }: Candidates, search: Search, job: Job) {
  const { background, count } = search
  const all = [...spectral, ...modular]
  const fullest = Math.max(...all.map((own) => own.count))
  const eligible = (own: Candidate) => (count ? own.count === fullest : own.count > 1)
  const paying = (side: Candidate[]) =>
    withoutLevelSplits(
      side.filter((own) => eligible(own) && pays(own)),
      background,
    )
  const best = (side: Candidate[]) => (count ? bestBy(side, support) : bestSupported(side))

  // Agreement was measured before refining, so it counts only if refining changed little.
  const vouched = (side: Candidate[]) => side.filter(({ kept }) => isSteady(kept))
  const [holders, challengers] = background.correctsDegree
    ? [paying(vouched(modular)), paying(spectral)]
    : [paying(vouched(spectral)), paying(vouched(modular))]
  const [holder, challenger] = [best(holders), best(challengers)]
  const holds = holder && isSteady(holder.agreement)
  if (challenger && (!holds || outweighs(challenger, holders, search, job))) return challenger
  if (holder) return holder
  // Near the threshold of detection nothing pays, and only the spectrum tells communities from noise.
  const rest = all.filter(eligible)
  const seen = rest.filter((own) => pays(own) || own.standsOut)
  return bestBy(seen.length > 0 ? seen : rest, ({ saving }) => saving)
}

/** Whether its saving × agreement × kept exceeds the saving of every holder. */
function outweighs(challenger: Candidate, holders: Candidate[], { random }: Search, job: Job) {
  const vouched = vouchedSaving(challenger)
  // Mixed rates fit any real network better, so against them the others are given such rates too.
  const mixedSaving = ({ background, labels, count }: Candidate) =>
    challenger.structure === 'mixed' && count <= MOST_MIXED
      ? refine(background, labels, 'mixed', 2, random, job).saving
      : 0
  return holders.every((holder) => vouched > holder.saving && vouched > mixedSaving(holder))
}

/** Where communities are tighter at one level than another, a split along the levels pays without being one. */
function withoutLevelSplits(candidates: Candidate[], background: Background): Candidate[] {
  const splits = (fine: Candidate, coarse: Candidate) =>
    fine.followsLevels &&
    fine.count > coarse.count &&
    differByLevels(fine.labels, coarse.labels, background)
  return candidates.filter((own) => !candidates.some((other) => splits(own, other)))
}
