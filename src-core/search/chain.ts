// Step 3, refine, by stochastic EM: each sweep draws every node's label given the others,
// and then estimates the rates again. The kernel is kernels/assembly/gibbs.ts. A node costs as much as its links.
import type { Background } from '../background/background'
import { fieldsOf } from '../background/expected'
import type { Job } from '../base/job'
import { labelCount } from '../base/labels'
import type { Random } from '../base/random'
import { indices, sum } from '../base/vectors'
import { allocate, copyToHeap, scoped } from '../kernels/heap'
import { prepareKernel, record } from '../kernels/calls'
import { LANES } from '../linalg/panels'
import { rowsOf, sumOfRows, tallyFor } from '../linalg/rows'
import { transposed } from '../linalg/small'
import { batchesOf } from './budget'
import { estimateRates, logLabelPrior, MOST_MIXED, type Rates, type Structure } from './rates'

export interface Refined {
  /** Each node's likeliest community, numbered as in the start, and its probability. */
  labels: Int32Array
  confidence: Float32Array
  /**
   * In nats: how much likelier the links are with these communities than with none, once the labels
   * and rates are paid for. It is a lower bound, so chance alone seldom brings it above zero.
   */
  saving: number
  /** For each layer. */
  rates: Rates[]
  /** Whether the communities' shares differ between the levels. */
  followsLevels: boolean
}

/** As in the kernel. */
const VOTES = 4

/** Runs some sweeps from the start, and records their later half. With none, it scores the start. */
export function refine(
  background: Background,
  start: Int32Array,
  structure: Structure,
  sweeps: number,
  random: Random,
  job: Job,
): Refined {
  return scoped(() => {
    const chain = new Chain(background, start, structure, job)
    chain.sweep(0)
    if (sweeps === 0) {
      const confidence = new Float32Array(start.length).fill(1)
      return { ...chain.state, labels: start, confidence }
    }
    const votes = allocate(Int32Array, 2 * VOTES * start.length)
    const recorded = Math.ceil(sweeps / 2)
    let saving = 0
    for (let sweep = 0; sweep < sweeps; sweep++) {
      job.tick(sweep / sweeps)
      const records = sweep >= sweeps - recorded
      chain.sweep(1 + random.below(2 ** 31 - 1), records ? votes : undefined)
      if (records) saving += chain.state.saving / recorded
    }
    return { ...chain.state, ...countVotes(votes, chain.labels, recorded), saving }
  })
}

function countVotes(votes: Int32Array, last: Int32Array, sweeps: number) {
  const weights = new Float32Array(votes.buffer, votes.byteOffset + 4 * VOTES)
  const labels = last.slice()
  const confidence = new Float32Array(labels.length)
  for (let i = 0; i < labels.length; i++) {
    let most = 0
    for (let at = 2 * VOTES * i; at < (2 * i + 1) * VOTES; at++) {
      if (weights[at] <= most) continue
      most = weights[at]
      labels[i] = votes[at]
    }
    confidence[i] = Math.min(1, most / sweeps)
  }
  return { labels, confidence }
}

/** Uses the heap. */
class Chain {
  readonly labels: Int32Array
  state: Omit<Refined, 'labels' | 'confidence'> = { saving: 0, rates: [], followsLevels: false }
  private readonly count: number
  private readonly stride: number
  private readonly shares: Float32Array
  private readonly logShares: Float32Array
  private readonly shareRows: number
  private readonly couplings
  private readonly pass: (seed: number, votes: Int32Array | 0) => Float64Array

  constructor(
    private readonly background: Background,
    start: Int32Array,
    private readonly structure: Structure,
    job: Job,
  ) {
    const { layers, codes, levelCount } = background
    const count = (this.count = labelCount(start))
    const stride = (this.stride = LANES * Math.ceil(count / LANES))
    const mixed = structure === 'mixed'
    const rows = mixed ? count : 1
    this.labels = copyToHeap(Int32Array, start)
    this.shares = allocate(Float32Array, stride)
    // With more cells than nodes, no level could show shares of its own.
    this.shareRows = count * levelCount <= start.length ? levelCount : 1
    this.logShares = allocate(Float32Array, this.shareRows * stride)
    this.couplings = layers.map(() => ({
      onLink: allocate(Float32Array, rows * stride),
      onExpected: allocate(Float32Array, rows * stride),
    }))
    const records = layers.map((layer, c) =>
      record([
        sumOfRows([rowsOf(layer.links)]),
        layer.pairs && sumOfRows([rowsOf(layer.pairs)]),
        copyToHeap(Float32Array, layer.near),
        copyToHeap(Float32Array, layer.far),
        copyToHeap(Float64Array, transposed(layer.mixing, levelCount)),
        copyToHeap(Float64Array, fieldsOf(background, layer, start, count)),
        this.couplings[c].onLink,
        this.couplings[c].onExpected,
      ]),
    )

    const entries = layers.map(
      ({ links, pairs }) => links.neighbours.length + (pairs?.neighbours.length ?? 0),
    )
    const { workload, spans, shared } = batchesOf(start.length, sum(entries))
    const { capacity, scratch } = tallyFor(stride)
    const chain = record([
      record(records),
      layers.length,
      codes,
      levelCount,
      count,
      Number(mixed),
      Number(!background.directed),
      count <= MOST_MIXED ? copyToHeap(Uint8Array, start) : 0,
      capacity,
      this.labels,
      this.shares,
      this.logShares,
      this.shareRows > 1 ? 4 * stride : 0,
      shared ? allocate(Uint32Array, start.length) : 0,
    ])
    const sums = 1 + 2 * layers.length * rows * count
    const draw = prepareKernel('drawLabels', {
      ...workload,
      sums,
      scratch: 2 + capacity / 2 + scratch,
    })
    const apply = prepareKernel('applyLabels', { ...workload, cost: 0 })
    this.pass = (seed, votes) => {
      for (const [first, length] of spans) {
        job.tick()
        draw.run(length, [chain, first, seed, votes, 8 * (sums + 1)])
        if (shared && seed) apply.run(length, [chain, first])
      }
      return draw.takeSums()
    }
  }

  /** A seed of 0 draws nothing, and only estimates the rates. */
  sweep(seed: number, votes?: Int32Array): void {
    const { count, stride, structure } = this
    const sums = this.pass(seed, votes ?? 0)
    const length = structure === 'mixed' ? count * count : count
    // The kernel sums by [own community, other's], and reads its rates by [other's, own].
    const part = (index: number) => {
      const own = sums.subarray(1 + index * length, 1 + (index + 1) * length)
      return structure === 'mixed' ? transposed(own, count) : own
    }
    const layerRates = this.background.layers.map((layer, c) => {
      const rates = estimateRates(
        structure,
        { links: part(2 * c), expected: part(2 * c + 1) },
        layer,
      )
      for (const name of ['onLink', 'onExpected'] as const) {
        for (let row = 0; row * count < length; row++) {
          this.couplings[c][name].set(
            rates[name].subarray(row * count, (row + 1) * count),
            row * stride,
          )
        }
      }
      return rates
    })
    // Σᵢ H(labelᵢ | the others) ≤ H(labels), so the saving remains a lower bound.
    const entropy = sums[0]
    const { logPrior, followsLevels } = this.fitShares()
    const saving = sum(layerRates.map(({ gain, cost }) => gain - cost)) + logPrior + entropy
    this.state = { saving, rates: layerRates, followsLevels }
  }

  /** Each level has shares of its own where that pays. */
  private fitShares() {
    const { labels, count, stride, shareRows } = this
    const { codes } = this.background
    const flat = new Int32Array(shareRows * count)
    const sizes = new Int32Array(count)
    const step = shareRows > 1 ? count : 0
    for (let i = 0; i < labels.length; i++) flat[codes[i] * step + labels[i]]++
    for (let cell = 0; cell < flat.length; cell++) sizes[cell % count] += flat[cell]
    const cells = indices(shareRows).map((z) => flat.subarray(z * count, (z + 1) * count))
    const [overall, byLevel] = [logLabelPrior(sizes), sum(cells.map(logLabelPrior))]
    cells.forEach((row, z) => {
      const total = sum(row) + count
      for (let k = 0; k < count; k++) {
        const share = (sizes[k] + 1) / (labels.length + count)
        const own = byLevel > overall ? (row[k] + count * share) / total : share
        this.shares[k] = share
        this.logShares[z * stride + k] = Math.log(own)
      }
    })
    return { logPrior: Math.max(overall, byLevel), followsLevels: byLevel > overall }
  }
}
