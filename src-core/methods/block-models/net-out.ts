// What the default methods share: a search with the covariates netted out, and one without.
import type { Background } from '../../background/background'
import type { Job } from '../../base/job'
import { scoped } from '../../kernels/heap'
import { budgetFor, type Budget } from '../../search/budget'
import { chooseLead } from '../../search/lead'
import { leadLabels, settleLead, withScales } from '../../search/scales'
import { pays, type Candidate } from '../../search/score'
import { afterLadder, findCandidates, type Candidates, type Search } from '../../search/search'
import type { Fit, Task } from '../method'
import { effectsOf } from './effects'
import { overlapOf, recovered, wasRemoved } from './overlap'
import { backgroundsFor, embeddingOf, netsOut, searchFor, withoutCovariates } from './steps'
import { communityMatrix, scoresOf } from './summaries'

export interface Explored extends Candidates {
  search: Search
  lead?: Candidate
}

export function explore(
  background: Background,
  task: Task,
  job: Job,
  budget = budgetFor(task.graph, task.options.effort),
): Explored {
  const ladderLikely = budget.secondOpinions || !task.options.communities
  const share = ladderLikely ? 0.15 : 0.5
  const begun = searchFor(background, task, budget, job.part(0, share))
  const climbsFirst = budget.secondOpinions && begun.count !== 1
  const search = climbsFirst ? afterLadder(begun, job.part(share, 0.6)) : begun
  const candidates = findCandidates(search, job.part(climbsFirst ? 0.6 : share, 0.98))
  return { ...candidates, search, lead: chooseLead(candidates, search, job.part(0.98, 1)) }
}

export function conclude(explored: Explored, task: Task, job: Job): Fit {
  const { search, rungs, modular, spectral } = explored
  const { background } = search
  const budget = budgetFor(task.graph, task.options.effort)
  const netting = netsOut(task)
  // On a large graph whose lead pays, the search without netting out serves only to show “before”.
  const satisfied = !budget.secondOpinions && explored.lead && pays(explored.lead)
  const plainBudget = satisfied ? { ...budget, fits: 1, voters: 1, sweeps: 0 } : budget
  const plain = netting
    ? searchPlainly(
        background,
        task,
        plainBudget,
        job.part(0, 0.7, 'Finding communities without netting out'),
      )
    : null

  const weighing = job.part(netting ? 0.7 : 0, 0.95, 'Weighing the evidence')
  const rivals = [...modular, ...spectral]
  const overlap =
    plain && !satisfied ? overlapOf(plain.candidates, search, weighing.part(0, 0.2)) : null
  const joint = overlap && recovered(overlap, rivals, search, weighing.part(0.2, 0.3))
  const settled = joint ?? settleLead(explored.lead, search, weighing.part(0.3, 0.6))
  const lead = joint ? overlap.joint : explored.lead
  const scales = withScales(settled, rungs, search, weighing.part(0.6, 1))
  const removed =
    overlap && wasRemoved(overlap, settled, background) ? overlap.plain.labels : undefined

  const measuring = job.part(0.95, 1, 'Measuring the effect')
  const embedded = embeddingOf(search.spectrum, background)
  return {
    scales: scales.map((scale) => ({
      ...scale,
      communityMatrix: communityMatrix(background, scale.labels, measuring),
    })),
    lead: scales.indexOf(settled),
    before: removed ?? plain?.labels ?? settled.labels,
    removed,
    cutShort: budget.joinsPieces && settled.evidence !== 'strong',
    embeddings: plain ? { raw: plain.embedded, netted: embedded } : { raw: embedded },
    selection: search.count
      ? undefined
      : scoresOf(joint ? [...rivals, overlap.joint] : rivals, lead, settled),
    effects: effectsOf(search, settled.labels, joint ? [] : rivals, measuring),
  }
}

function searchPlainly({ correctsDegree }: Background, task: Task, budget: Budget, job: Job) {
  return scoped(() => {
    const plain = withoutCovariates(task)
    const background = backgroundsFor(plain, job)(correctsDegree)
    const { search, lead, modular, spectral } = explore(background, plain, job.part(0, 0.8), budget)
    const labels = leadLabels(lead, search, job.part(0.8, 1))
    const embedded = embeddingOf(search.spectrum, background)
    return { labels, candidates: lead ? [lead, ...modular, ...spectral] : [], embedded }
  })
}
