// The search: propose, combine, refine, score. docs/methods.md has it on one page.
import type { Background } from '../background/background'
import { agreement } from '../base/agreement'
import type { Job } from '../base/job'
import { groupSizes } from '../base/labels'
import type { Random } from '../base/random'
import { givenDoubt, type Budget } from './budget'
import { refine } from './chain'
import { mergedRungs, type Ladder } from './ladder'
import { isSteady, pays, type Candidate, type Proposal } from './score'
import { clustered, viewsOf } from './spectral'
import { showsAll, type ResidualSpectrum } from './spectrum'
import { withoutStrays } from './tidy'

export interface Search {
  /** Fitted alone. */
  background: Background
  budget: Budget
  /** The number of communities, if it is given. */
  count?: number
  spectrum: ResidualSpectrum
  /** Costly, and the same for any count. */
  ladder(job: Job): Ladder
  random: Random
}

export interface Candidates {
  /** The ladder's own, which may become other scales. */
  rungs: Candidate[]
  /** Those that may lead: the rungs, merged down if the count is given, and the spectrum's. */
  modular: Candidate[]
  spectral: Candidate[]
}

/** Of refitting the background and refining. Planted networks settle in three. */
const JOINT_ROUNDS = 4

/** The search with its ladder climbed, and from there on only the repeats that the ladder's doubt calls for. */
export function afterLadder(search: Search, job: Job): Search {
  const ladder = search.ladder(job)
  return { ...search, budget: givenDoubt(search.budget, ladder.doubt), ladder: () => ladder }
}

export function findCandidates(search: Search, job: Job): Candidates {
  const { background, budget, count, spectrum, random } = search
  if (count === 1) return { rungs: [], modular: [], spectral: [] }
  const { voters, secondOpinions } = budget
  const refineAll = (proposals: Proposal[], keepsCount: boolean, part: Job) => {
    const nextJob = part.split(proposals.length)
    return proposals.map((own) => candidateFrom(own, background, keepsCount, search, nextJob()))
  }

  // On a large graph the spectrum is used only if it holds every community's eigenvalue. If a
  // candidate from it then pays, the ladder is skipped.
  const mayStop = !secondOpinions && showsAll(spectrum, count)
  const share = mayStop ? 0.9 : secondOpinions ? 0.5 : 0
  const views = share ? viewsOf(background, spectrum, budget.counts, count) : []
  const nextJob = job.part(0, share / 3).split(views.length)
  const proposals = views.map((view) => clustered(view, voters, random, nextJob()))
  const spectral = refineAll(proposals, count !== undefined, job.part(share / 3, share))
  if (mayStop && spectral.some(pays)) return { rungs: [], modular: [], spectral }

  const rest = job.part(share, 1)
  const climbing = secondOpinions ? 0 : 0.7
  const ladder = search.ladder(rest.part(0, climbing))
  const rungs = refineAll(
    secondOpinions ? ladder.rungs : steadyOrAll(ladder.rungs),
    false,
    rest.part(climbing, count ? 0.85 : 1),
  )
  if (!count) return { rungs, modular: rungs, spectral }
  const merged = mergedRungs(background, ladder, count, budget.counts, rest)
  return { rungs, modular: refineAll(merged, true, rest.part(0.85, 1)), spectral }
}

function steadyOrAll(rungs: Proposal[]): Proposal[] {
  const steady = rungs.filter((rung) => isSteady(rung.agreement))
  return steady.length > 0 ? steady : rungs
}

/** With `keepsCount` the labels stay those of the start, and some may be unused. */
function candidateFrom(
  proposal: Proposal,
  background: Background,
  keepsCount: boolean,
  { budget: { sweeps }, random }: Search,
  job: Job,
): Candidate {
  const refined = refine(background, proposal.start, proposal.structure, sweeps, random, job)
  const labels = keepsCount ? refined.labels : withoutStrays(background.graph, refined.labels)
  const count = groupSizes(labels).filter((size) => size > 0).length
  const kept = agreement(labels, proposal.start).ari
  return { ...proposal, ...refined, labels, count, kept, background }
}

/**
 * A background fitted alone takes whatever the communities share with the covariate. This gives it
 * back, by refitting the background and the communities in turn, from a partition found without it.
 */
export function fittedJointly(plain: Candidate, search: Search, job: Job): Candidate {
  const { background: alone, count, random } = search
  const sweeps = Math.ceil(search.budget.sweeps / JOINT_ROUNDS)
  const nextJob = job.split(JOINT_ROUNDS + 2)
  let start = plain.labels
  for (let round = 0; round < JOINT_ROUNDS; round++) {
    const part = nextJob()
    const background = alone.refit(start, part, true)
    start = refine(background, start, plain.structure, sweeps, random, part).labels
  }
  const background = alone.refit(start, nextJob())
  const joint = candidateFrom(
    { ...plain, start },
    background,
    count !== undefined,
    search,
    nextJob(),
  )
  return {
    ...joint,
    saving: joint.saving + background.logLikelihood - alone.logLikelihood,
    kept: agreement(joint.labels, plain.labels).ari,
  }
}
