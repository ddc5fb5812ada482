// What the refined and degree-corrected methods share: search with the covariates, then without.
import type { Job } from '../../base/job'
import { labelCount, lumpSmallest, rankBySize } from '../../base/labels'
import type { Effect, LabelledMatrix } from '../../base/results'
import { indices } from '../../base/vectors'
import { scoped } from '../../linalg/heap'
import type { Embedded, Fit, Scale, Task } from '../method'
import type { Background } from './background'
import { splitIntoLayers, withoutCovariates, type Layering } from './layers'
import { pooled, tallyLayers } from './tally'

export interface Communities extends Scale, Pick<Fit, 'selection'> {
  embedded: Embedded
  /** False when the data give no reason to believe in these communities. */
  supported?: boolean
}

export interface Approach {
  background(layering: Layering): Background
  search(background: Background, task: Task, job: Job): Communities
  effects(background: Background, labels: Int32Array, task: Task, job: Job): Effect[]
}

const MOST_COMMUNITIES_SHOWN = 40

export type Netted = Communities & Pick<Fit, 'effects'>

/** The job's spans for the netted search and the plain one. */
export function spans(task: Task, job: Job) {
  const netting = task.covariates.length > 0
  const netted = () =>
    job.part(
      0.05,
      netting ? 0.6 : 1,
      netting ? 'Finding communities under the covariate' : 'Finding communities',
    )
  return { layers: () => job.part(0, 0.05, 'Measuring the covariate'), netted }
}

export function searchNetted(approach: Approach, layering: Layering, task: Task, job: Job): Netted {
  return scoped(() => {
    const background = approach.background(layering)
    const found = approach.search(background, task, job.part(0, 0.95))
    const { labels } = rankBySize(found.labels)
    const measuring = job.part(0.95, 1, 'Measuring the effect')
    const effects = approach.effects(background, labels, task, measuring)
    return {
      ...found,
      labels,
      effects,
      communityMatrix: communityMatrix(background, labels, measuring),
    }
  })
}

/** Adds what the same approach finds with nothing netted out. */
export function withBefore(
  approach: Approach,
  { embedded, labels, confidence, communityMatrix, ...rest }: Netted,
  task: Task,
  job: Job,
): Fit {
  const netted = { ...rest, scales: [{ labels, confidence, communityMatrix }], lead: 0 }
  if (task.covariates.length === 0) {
    return { ...netted, before: labels, embeddings: { raw: embedded } }
  }
  const plain = withoutCovariates(task)
  const searching = job.part(0.6, 1, 'Finding communities without netting out')
  const before = scoped(() => {
    const layering = splitIntoLayers(plain, searching.part(0, 0.05))
    return approach.search(approach.background(layering), plain, searching.part(0.05, 1))
  })
  return {
    ...netted,
    before: before.labels,
    embeddings: { raw: before.embedded, netted: embedded },
  }
}

export function netOut(approach: Approach, task: Task, job: Job): Fit {
  const { layers, netted } = spans(task, job)
  const found = scoped(() =>
    searchNetted(approach, splitIntoLayers(task, layers()), task, netted()),
  )
  return withBefore(approach, found, task, job)
}

function communityMatrix(background: Background, ranked: Int32Array, job: Job): LabelledMatrix {
  const labels = lumpSmallest(ranked, MOST_COMMUNITIES_SHOWN + 1)
  const count = labelCount(labels)
  const { links, expected } = pooled(tallyLayers(background, labels, count, job))
  const shown = indices(Math.min(count, MOST_COMMUNITIES_SHOWN))
  const ratio = (at: number) => (expected[at] > 1e-9 ? links[at] / expected[at] : 1)
  return {
    labels: shown.map((k) => String(k + 1)),
    values: shown.map((k) => shown.map((l) => ratio(k * count + l))),
  }
}
