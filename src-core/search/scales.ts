// From the leading candidate to the answer: its fits vote, and other candidates nest in or around it.
import type { Background } from '../background/background'
import { agreement } from '../base/agreement'
import type { Job } from '../base/job'
import { labelCount } from '../base/labels'
import type { Evidence, Stability } from '../base/results'
import { refine, type Refined } from './chain'
import { confidenceIn, QUORUM, stabilityOf, vote, type Voter } from './combine'
import {
  bothPay,
  evidenceOf,
  fromCoarseToFine,
  isSteady,
  labelCost,
  pays,
  type Candidate,
} from './score'
import type { Search } from './search'
import { outliersOf } from './spectrum'
import { nestedAround, nestedIn, splitUpTo, withEveryGroup, withoutStrays } from './tidy'

export interface Settled {
  /** From 0, with no gaps. */
  labels: Int32Array
  confidence: Float32Array
  evidence: Evidence
  stability: Stability
}

/** On each side of the lead. */
const MOST_SCALES = 4
/** Scales more alike than this would look the same. */
const DISTINCT = 0.9

function oneCommunity(nodeCount: number): Settled {
  const confidence = new Float32Array(nodeCount).fill(1)
  const stability = { overall: 1, communities: [1] }
  return { labels: new Int32Array(nodeCount), confidence, evidence: 'none', stability }
}

/** With the count free, a lead with no evidence gives way to one community. */
export function settleLead(lead: Candidate | undefined, search: Search, job: Job): Settled {
  const { nodeCount } = search.background.graph
  if (!lead) return oneCommunity(nodeCount)
  const voters = leadVoters(lead, search, job)
  const settled = assessed(voted(lead, voters, search), lead, voters, search)
  return search.count || settled.evidence !== 'none' ? settled : oneCommunity(nodeCount)
}

/** The labels of `settleLead`, without running chains that could not change them. */
export function leadLabels(lead: Candidate | undefined, search: Search, job: Job): Int32Array {
  const decided = lead && pays(lead) && lead.fits.length < QUORUM
  return decided ? voted(lead, [], search) : settleLead(lead, search, job).labels
}

function leadVoters(lead: Candidate, search: Search, job: Job): Voter[] {
  const { background } = search
  const refitted = lead.followsLevels ? background.refit(lead.labels, job) : lead.background
  return votersFor(lead, refitted, search.budget.sweeps, search, job)
}

function voted(lead: Candidate, voters: Voter[], { background, count }: Search): Int32Array {
  const labels = voters.length < QUORUM ? lead.labels : vote(lead.labels, voters)
  return count
    ? withEveryGroup(labels, splitUpTo(lead.start, count))
    : withoutStrays(background.graph, labels)
}

/** The lead among the scales that nest around it and in it, from coarse to fine. */
export function withScales(lead: Settled, rungs: Candidate[], search: Search, job: Job): Settled[] {
  const { background, random } = search
  const steady = fromCoarseToFine(rungs.filter((rung) => pays(rung) && isSteady(rung.agreement)))
  if (steady.length === 0 || labelCount(lead.labels) === 1) return [lead]
  const scored = (labels: Int32Array) => refine(background, labels, 'cohesive', 0, random, job)
  const nextJob = job.split(steady.length)
  const sweeps = Math.ceil(search.budget.sweeps / 4)

  let scoredLead: Refined | undefined

  function follow(candidates: Candidate[], finer: boolean): Settled[] {
    const kept: { candidate: Candidate; labels: Int32Array }[] = []
    let last: Refined | undefined
    for (const candidate of candidates) {
      const above = last?.labels ?? lead.labels
      const labels = finer
        ? nestedIn(background.graph, candidate.labels, above)
        : nestedAround(above, candidate.labels)
      const alike = agreement(labels, above).ari > DISTINCT
      if (labelCount(labels) === 1 || (alike && kept.length === 0)) continue
      last ??= scoredLead ??= scored(lead.labels)
      const next = scored(labels)
      if (!(finer ? bothPay(last, next, background) : bothPay(next, last, background))) continue
      // Of two neighbouring scales that are nearly alike, the one further from the lead is kept.
      if (alike) kept.pop()
      kept.push({ candidate, labels })
      last = next
    }
    return evenlySpaced(kept, MOST_SCALES).map(({ candidate, labels }) =>
      assessed(
        labels,
        candidate,
        votersFor(candidate, background, sweeps, search, nextJob()),
        search,
      ),
    )
  }
  const cost = labelCost(lead)
  const coarser = steady.filter((rung) => labelCost(rung) < cost).reverse()
  const finer = steady.slice(coarser.length)
  return [...follow(coarser, false).reverse(), lead, ...follow(finer, true)]
}

/** At most this many of the items, the last among them. */
const evenlySpaced = <Item>(items: Item[], most: number) =>
  items.filter(
    (_, i) => Math.floor(((i + 1) * most) / items.length) > Math.floor((i * most) / items.length),
  )

/** Each fit refined on its own. The start's chain has been run already. */
function votersFor(
  candidate: Candidate,
  background: Background,
  sweeps: number,
  { random }: Search,
  job: Job,
): Voter[] {
  const nextJob = job.split(candidate.fits.length)
  return candidate.fits.map((fit) =>
    fit === candidate.start && background === candidate.background
      ? candidate
      : refine(background, fit, candidate.structure, sweeps, random, nextJob()),
  )
}

function assessed(
  labels: Int32Array,
  candidate: Candidate,
  voters: Voter[],
  search: Search,
): Settled {
  const stability = stabilityOf(
    labels,
    voters.map((voter) => voter.labels),
  )
  const evidence =
    labelCount(labels) === 1
      ? 'none'
      : evidenceOf(candidate, stability.overall, outliersOf(search.spectrum) > 0)
  return { labels, confidence: confidenceIn(labels, voters), evidence, stability }
}
