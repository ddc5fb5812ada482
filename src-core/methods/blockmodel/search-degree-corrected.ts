// Finds communities over a background of degrees and levels, from spectral and modularity starts.
import type { Job } from '../../base/job'
import { groupSizes, labelCount, lumpSmallest } from '../../base/labels'
import type { CountScores } from '../../base/results'
import { bestBy, indices, sum } from '../../base/vectors'
import type { Embedded, Task } from '../method'
import {
  findConsensus,
  modularity,
  MOST_TALLIED,
  tallyLargest,
  type Consensus,
} from '../modularity/consensus'
import { mergeDown } from '../modularity/merge'
import { varianceRatio, type Background } from './background'
import { LARGE_GRAPH } from './layers'
import { meanField } from './mean-field'
import type { Communities } from './net-out'
import { canPolish, poissonModel, withSplitsAsEvidence } from './polish'
import {
  assortative,
  couplingsOf,
  logLabelPrior,
  logLikelihood,
  rateCount,
  unconstrained,
  type Structure,
} from './rates'
import { regularisedSpectrum, testedSpectrum, type Links, type ResidualSpectrum } from './residual'
import { clusters, directions, embeddingOf, SHOWN_DIMENSIONS } from './starts'
import { pooled, type Tally } from './tally'
import { linkShares } from './votes'

interface Candidate {
  labels: Int32Array
  confidence: Float32Array
  tallies: Tally[]
  /** How many nats shorter the graph's description is with these communities than with none. */
  saving: number
}

/** Modularity finds partitions of pure noise that nearly pay for themselves: ask for this much more a node. */
const LEAST_SAVING = 0.1
/** As a share of the eigenvalue above it. */
const CLEAR_GAP = 0.1
const TESTED_VALUES = 12
const MOST_DIMENSIONS = 48

export function searchDegreeCorrected(background: Background, task: Task, job: Job): Communities {
  const search = new Search(background, task)
  const count = task.options.communities
  const best = count ? search.withCount(count, job) : search.freely(job)
  const { labels, confidence } = withSplitsAsEvidence(best, background.layering, job)
  const supported = search.pays(best) || (!count && labelCount(labels) > 1)
  return {
    labels,
    confidence,
    supported,
    embedded: search.embedded(job),
    selection: search.selection,
  }
}

/** Nearby counts of communities share one spectrum. */
const roundedUp = (count: number) => SHOWN_DIMENSIONS * Math.ceil(count / SHOWN_DIMENSIONS)

class Search {
  selection?: CountScores
  private spectrum?: ResidualSpectrum
  private readonly large: boolean
  private readonly nodeCount: number

  constructor(
    private readonly background: Background,
    private readonly task: Task,
  ) {
    this.large = task.graph.edgeCount > LARGE_GRAPH
    this.nodeCount = task.graph.nodeCount
  }

  withCount(count: number, job: Job): Candidate {
    if (count === 1) return this.single(job)
    const starts = this.spectralStarts(count, job.part(0, 0.5))
    if (!this.large) starts.push(...this.modularityStarts(count, job.part(0.5, 0.8)))
    const best = this.bestOf(starts, count, job.part(0.8, 1))
    return this.pays(best) ? best : (this.disassortative(count, best, job) ?? best)
  }

  /** Modularity picks the count where communities are plain, and the spectrum where they are faint. */
  freely(whole: Job): Candidate {
    const evident = this.large ? this.fromClearGap(whole.part(0, 0.5)) : null
    if (evident) return evident
    const job = whole.part(this.large ? 0.5 : 0, 1)
    const consensus = this.consensus(job.part(0, 0.6))
    const plain = this.polished(
      consensus.labels,
      labelCount(consensus.labels),
      assortative,
      job.part(0.6, 0.7),
    )
    const count = this.large && this.pays(plain) ? null : this.spectralCount(job.part(0.7, 0.85))
    const faint = count === null ? null : this.fromSpectrum(count, job.part(0.85, 0.95))
    if (this.pays(plain, faint)) {
      this.selection = consensus.selection
      return plain
    }
    if (count === 1) return this.disassortative(undefined, plain, job) ?? faint!
    return faint ?? this.fromSpectrum(Math.min(labelCount(plain.labels), MOST_DIMENSIONS), job)
  }

  embedded(job: Job): Embedded {
    return embeddingOf(this.spectrumFor(2, job))
  }

  pays(candidate: Candidate, rival?: Candidate | null): boolean {
    return candidate.saving - Math.max(0, rival?.saving ?? 0) > LEAST_SAVING * this.nodeCount
  }

  private consensus(job: Job): Consensus {
    return this.task.step('consensus', (random) => findConsensus(this.background, random, job))
  }

  private single(job: Job): Candidate {
    const confidence = new Float32Array(this.nodeCount).fill(1)
    return this.assessed(new Int32Array(this.nodeCount), confidence, assortative, job)
  }

  /** On a large graph modularity is slow, and needless when a few eigenvalues stand well apart. */
  private fromClearGap(job: Job): Candidate | null {
    const { values } = this.spectrumFor(2, job.part(0, 0.6))
    const last = bestBy(indices(values.length - 1), (i) => values[i] - values[i + 1])
    if (values[last + 1] > (1 - CLEAR_GAP) * values[last]) return null
    const candidate = this.fromSpectrum(last + 2, job.part(0.6, 1))
    return this.pays(candidate) ? candidate : null
  }

  private fromSpectrum(count: number, job: Job): Candidate {
    if (count === 1) return this.single(job)
    return this.bestOf(this.spectralStarts(count, job.part(0, 0.3)), count, job.part(0.3, 1))
  }

  private spectrumFor(count: number, job: Job): ResidualSpectrum {
    if (this.spectrum && this.spectrum.values.length >= Math.min(count, this.nodeCount)) {
      return this.spectrum
    }
    const request = {
      count: roundedUp(count),
      order: 'largest',
    } as const
    return (this.spectrum = regularisedSpectrum(this.background, 'all', request, this.task, job))
  }

  private get linkChoices(): Links[] {
    const { graphs } = this.background.layering
    return graphs.length > 1 && graphs[0].edgeCount > 0 && !this.large ? ['all', 'across'] : ['all']
  }

  private spectralStarts(count: number, job: Job): Int32Array[] {
    const dimension = Math.min(count - 1, MOST_DIMENSIONS)
    const parts = job.split(this.linkChoices.length)
    return this.linkChoices.map((links) => {
      const whole = parts()
      const part = whole.part(0, 0.75)
      const { vectors } =
        links === 'all'
          ? this.spectrumFor(dimension, part)
          : regularisedSpectrum(
              this.background,
              links,
              { count: roundedUp(dimension), order: 'largest' },
              this.task,
              part,
            )
      return clusters(
        directions(vectors.slice(0, dimension)),
        count,
        this.task.random,
        whole.part(0.75, 1),
      )
    })
  }

  /** The coarsest partitions that have communities enough, merged down to the count. */
  private modularityStarts(count: number, job: Job): Int32Array[] {
    const { partitions, layerWeights } = this.consensus(job)
    const enough = partitions.filter((labels) => labelCount(labels) >= count)
    return enough
      .filter((_, i) => i % 2 === 0)
      .slice(0, 3)
      .map((labels) => {
        const tally = pooled(tallyLargest(this.background, labels, job), layerWeights)
        return mergeDown(lumpSmallest(labels, MOST_TALLIED), tally, count)
      })
  }

  /** One more than the eigenvalues before the widest gap that lies above the noise; null if all do. */
  private spectralCount(job: Job): number | null {
    const request = { count: TESTED_VALUES, order: 'largest', kept: 1 } as const
    for (const links of this.linkChoices) {
      const { values, edge } = testedSpectrum(this.background, links, request, this.task, job)
      const outliers = values.filter((value) => value > edge).length
      if (outliers === values.length) return null
      if (outliers > 0) return bestBy(indices(outliers), (i) => values[i] - values[i + 1]) + 2
    }
    return 1
  }

  /** Groups that link to each other and not within, as the two sides of a bipartite network do. */
  private disassortative(given: number | undefined, rival: Candidate, job: Job): Candidate | null {
    const request = {
      count: Math.min(MOST_DIMENSIONS, given ? roundedUp(given - 1) : TESTED_VALUES),
    }
    const spectrum = testedSpectrum(this.background, 'all', request, this.task, job)
    const outliers = spectrum.vectors
      .slice(0, given && given - 1)
      .filter((_, i) => Math.abs(spectrum.values[i]) > spectrum.edge)
    if (outliers.length === 0) return null
    const count = given ?? outliers.length + 1
    const start = clusters(directions(outliers), count, this.task.random, job)
    const candidate = this.polished(start, count, unconstrained, job)
    if (!this.pays(candidate, rival)) return null
    this.spectrum = spectrum
    return candidate
  }

  /** By modularity against the background, among those that keep the most communities. */
  private bestOf(starts: Int32Array[], count: number, job: Job): Candidate {
    const parts = job.split(starts.length)
    const occupied = (labels: Int32Array) => groupSizes(labels).filter((size) => size > 0).length
    const candidates = starts.map((start) => this.polished(start, count, assortative, parts()))
    if (candidates.every(({ labels }) => occupied(labels) < count)) {
      candidates.push(...starts.map((start) => this.unpolished(start, assortative, job)))
    }
    return bestBy(candidates, ({ labels, tallies }) => 2 * occupied(labels) + modularity(tallies))
  }

  private polished(start: Int32Array, count: number, structure: Structure, job: Job): Candidate {
    if (!canPolish(count, this.nodeCount)) return this.unpolished(start, structure, job)
    const model = poissonModel(this.background, structure)
    const { labels, confidence } = meanField(model, start, count, job)
    return this.assessed(labels, confidence, structure, job)
  }

  private unpolished(labels: Int32Array, structure: Structure, job: Job): Candidate {
    return this.assessed(labels, linkShares(this.task.graph, labels, job), structure, job)
  }

  private assessed(
    labels: Int32Array,
    confidence: Float32Array,
    structure: Structure,
    job: Job,
  ): Candidate {
    const { background } = this
    const tallies = tallyLargest(background, labels, job)
    const gain = sum(
      tallies.map(
        (tally) => logLikelihood(tally, couplingsOf(structure(tally), 0)) + sum(tally.expected) / 2,
      ),
    )
    const sizes = groupSizes(labels).filter((size) => size > 0)
    const rates = rateCount(structure, sizes.length)
    const penalty = (rates * tallies.length * Math.log(this.task.graph.edgeCount + 1)) / 2
    const saving = gain / varianceRatio(background.layering) + logLabelPrior(sizes) - penalty
    return { labels, confidence, tallies, saving }
  }
}
