// Variational EM (Daudin, Picard and Robin, 2008) for communities over a background. Node i's belief is
//
//   qᵢ(k) ∝ π_k · exp Σ_c Σ_l [ N_ic(l)·onEdge_c(k, l) + X_ic(l)·onPair_c(k, l) ],
//
// N_ic being its links to each community in layer c, and X_ic those that the background expects. X
// comes from totals by level, so a sweep takes O(mK + nK²) and touches no absent edge.
import type { Job } from '../../base/job'
import { groupSizes } from '../../base/labels'
import { sum } from '../../base/vectors'
import { allocate, copyToHeap, scoped } from '../../linalg/heap'
import { runKernel } from '../../linalg/kernels'
import { LANES } from '../../linalg/panels'
import type { Background } from './background'
import { LARGE_GRAPH } from './layers'
import { couplingsOf, logLabelPrior, logLikelihood } from './rates'
import { addProduct, cellMasses, tallyLayers, transposed, type Tally } from './tally'

export interface BlockModel {
  background: Background
  /** Ω for each layer. */
  rates(tallies: Tally[]): Float64Array[]
  /** For each layer: see `couplingsOf`. */
  densities: number[]
  /** Estimate rates from each node's likeliest community. Faint communities then cannot fade away. */
  sharpen: boolean
  /** Re-estimate the levels' mixing given the communities, which may then be correlated with them. */
  refitMixing: boolean
}

export interface Beliefs {
  labels: Int32Array
  confidence: Float32Array
  /** A lower bound on the log-likelihood, up to a constant of the background. Void if sharpened. */
  bound: number
}

/** Nodes are updated a batch at a time; all at once, they would swing between communities. */
const BATCHES = 16
/** As in the kernel. */
const TILE = 64
const MOST_SWEEPS = 30
/** The share of belief that must move in a sweep for another to follow; ten times this on a large graph. */
const TOLERANCE = 1e-3
/** Links' worth of pull that the mixing of two levels feels toward its layer's average. */
const MIXING_PRIOR = 10

export function meanField(model: BlockModel, start: Int32Array, count: number, job: Job): Beliefs {
  return scoped(() => {
    const state = new State(model, start, count, job)
    const large = model.background.layering.graph.edgeCount > LARGE_GRAPH
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      // Most fits settle in the first few sweeps.
      job.tick(sweep / (sweep + 4))
      if (state.sweep() < (large ? 10 : 1) * TOLERANCE * start.length) break
    }
    return state.result()
  })
}

/** The first of `count` beliefs, from `start` on, that no other exceeds. */
function likeliest(beliefs: Float32Array, start: number, count: number): number {
  let best = 0
  for (let k = 1; k < count; k++) if (beliefs[start + k] > beliefs[start + best]) best = k
  return best
}

class State {
  /** The count rounded up to whole registers. */
  private readonly stride: number
  private readonly beliefs: Float32Array
  private readonly layers
  private tallies: Tally[]
  private sizes: Float64Array
  private entropy = 0

  constructor(
    private readonly model: BlockModel,
    start: Int32Array,
    private readonly count: number,
    private readonly job: Job,
  ) {
    const { layering, layers } = model.background
    const stride = (this.stride = LANES * Math.ceil(count / LANES))
    this.beliefs = allocate(Float32Array, start.length * stride)
    for (let i = 0; i < start.length; i++) this.beliefs[i * stride + start[i]] = 1
    this.sizes = Float64Array.from(groupSizes(start, count))
    this.tallies = tallyLayers(model.background, start, count, job)
    this.layers = layers.map(({ theta, mixing }) => ({
      theta,
      mixing,
      masses: cellMasses(theta, layering, start, stride),
      field: allocate(Float32Array, layering.levelCount * stride),
      ownMixing: allocate(Float32Array, layering.levelCount),
      onEdge: allocate(Float32Array, count * stride),
      onPair: allocate(Float32Array, count * stride),
    }))
  }

  /** An M step, then an E step. Returns how many nodes' worth of belief moved. */
  sweep(): number {
    const { count, stride, layers } = this
    const { nodeCount } = this.model.background.layering.graph
    const { levelCount } = this.model.background.layering
    this.maximise()
    const layerSize = (2 * count + levelCount) * stride
    const totals = new Float64Array(layers.length * layerSize + stride + 2)
    const fields = layers.map(({ mixing, masses }) => {
      return addProduct(new Float64Array(masses.length), mixing, masses, stride)
    })
    const batchSize = Math.ceil(nodeCount / BATCHES)
    for (let first = 0; first < nodeCount; first += batchSize) {
      layers.forEach(({ field }, c) => field.set(fields[c]))
      const sums = this.updateBatch(first, Math.min(batchSize, nodeCount - first), totals.length)
      for (let at = 0; at < sums.length; at++) totals[at] += sums[at]
      layers.forEach(({ mixing, masses }, c) => {
        const change = sums.subarray(c * layerSize + 2 * count * stride, (c + 1) * layerSize)
        for (let at = 0; at < change.length; at++) masses[at] += change[at]
        addProduct(fields[c], mixing, change, stride)
      })
      this.job.tick()
    }
    this.tallies = layers.map((_, c) => ({
      links: this.symmetric(totals.subarray(c * layerSize)),
      expected: this.symmetric(totals.subarray(c * layerSize + count * stride)),
    }))
    this.sizes = totals.slice(-stride - 2).slice(0, count)
    this.entropy = totals[totals.length - 2]
    return totals[totals.length - 1]
  }

  result(): Beliefs {
    const { beliefs, stride, count, model } = this
    const labels = new Int32Array(beliefs.length / stride)
    const confidence = new Float32Array(labels.length)
    for (let i = 0; i < labels.length; i++) {
      labels[i] = likeliest(beliefs, i * stride, count)
      confidence[i] = beliefs[i * stride + labels[i]]
    }
    const { links } = model.background.layering
    let bound = this.entropy + logLabelPrior(this.sizes)
    const rates = model.rates(this.tallies)
    this.tallies.forEach((tally, c) => {
      bound += logLikelihood(tally, couplingsOf(rates[c], model.densities[c]))
      const first = model.background.layers[c].mixing
      const refitted = this.layers[c].mixing
      bound +=
        sum(refitted.map((rate, cell) => rate && links[cell] * Math.log(rate / first[cell]))) / 2
    })
    return { labels, confidence, bound }
  }

  private maximise(): void {
    const { model, count, stride } = this
    const { levelCount } = model.background.layering
    model.rates(this.tallies).forEach((rates, c) => {
      const layer = this.layers[c]
      const { onEdge, onPair } = couplingsOf(rates, model.densities[c])
      for (let k = 0; k < count; k++) {
        layer.onEdge.set(onEdge.subarray(k * count, (k + 1) * count), k * stride)
        layer.onPair.set(onPair.subarray(k * count, (k + 1) * count), k * stride)
      }
      if (model.refitMixing && levelCount > 1) layer.mixing = this.refittedMixing(c, rates)
      for (let z = 0; z < levelCount; z++) layer.ownMixing[z] = layer.mixing[z * (levelCount + 1)]
    })
  }

  /** The background's mixing over the mean of Ω between each two levels, scaled to keep its total. */
  private refittedMixing(layer: number, rates: Float64Array): Float64Array {
    const { count, stride } = this
    const { links, levelCount } = this.model.background.layering
    const { masses } = this.layers[layer]
    const makeup = new Float64Array(levelCount * count)
    for (let z = 0; z < levelCount; z++) {
      const row = masses.subarray(z * stride, z * stride + count)
      const total = sum(row) || 1
      makeup.set(
        row.map((mass) => mass / total),
        z * count,
      )
    }
    const pull = addProduct(new Float64Array(makeup.length), makeup, rates, count)
    const mean = addProduct(
      new Float64Array(links.length),
      pull,
      transposed(makeup, count),
      levelCount,
    )
    const { mixing } = this.model.background.layers[layer]
    const factors = mixing.map((rate, cell) => {
      return rate && (links[cell] + MIXING_PRIOR) / (links[cell] * mean[cell] + MIXING_PRIOR)
    })
    const layerLinks = sum(factors.map((factor, cell) => factor && links[cell]))
    const scale = layerLinks / sum(factors.map((factor, cell) => factor * links[cell])) || 0
    return mixing.map((rate, cell) => rate * factors[cell] * scale)
  }

  private updateBatch(first: number, rows: number, sums: number): Float64Array {
    const { model, layers, count, stride, beliefs } = this
    const { graph, graphs, codes, levelCount } = model.background.layering
    return scoped(() => {
      const addresses = layers.flatMap(({ theta, field, ownMixing, onEdge, onPair }, c) => {
        const { offsets, neighbours, weights } = graphs[c]
        const arrays = [offsets, neighbours, weights, theta, field, ownMixing, onEdge, onPair]
        return arrays.map((array) => array?.byteOffset ?? 0)
      })
      const table = copyToHeap(Uint32Array, addresses)
      const logPrior = allocate(Float32Array, stride).fill(-Infinity)
      logPrior.set(this.sizes.map((size) => Math.log(size + 1)))
      const updated = allocate(Float32Array, rows * stride)
      const width = stride / LANES
      const perNode = graph.neighbours.length / graph.nodeCount + 4 * layers.length * count
      const workload = {
        rows,
        cost: rows * width * perNode,
        sums,
        scratch: ((TILE + 1) * layers.length + 2) * width,
      }
      const network = [first, table, layers.length, codes, levelCount]
      const communities = [beliefs, count, logPrior, Number(model.sharpen), updated]
      const totals = runKernel('updateBeliefs', workload, [...network, ...communities])
      beliefs.set(updated, first * stride)
      return totals
    })
  }

  private symmetric(rows: Float64Array): Float64Array {
    const { count, stride } = this
    return new Float64Array(count * count).map((_, at) => {
      const [k, l] = [Math.floor(at / count), at % count]
      return (rows[k * stride + l] + rows[l * stride + k]) / 2
    })
  }
}
