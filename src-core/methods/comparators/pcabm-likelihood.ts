// PCABM's likelihood is Σ_kl (O_kl·log B_kl − E_kl·B_kl) / 2, where O_kl sums the links between
// communities k and l, and E_kl sums exp(γᵀzᵢⱼ) over their pairs. Setting B = O / E and moving each
// node to its best community both raise it, so the two alternate until no node moves.
import type { Job } from '../../base/job'
import { mean, sum } from '../../base/vectors'
import type { Graph } from '../../graph/graph'
import type { PairEffects } from './pair-effects'

const MOST_SWEEPS = 50

export function maximiseLikelihood(
  graph: Graph,
  { terms }: PairEffects,
  start: Int32Array,
  count: number,
  job: Job,
) {
  const { nodeCount, offsets, neighbours, weights } = graph
  const labels = start.slice()
  const confidence = new Float32Array(nodeCount)
  const members = terms.map(({ levels }) => new Int32Array(levels.length * count))
  const [links, exposure, scores] = [0, 1, 2].map(() => new Float64Array(count))
  // Weights count in units of their mean, so that their scale cannot change the confidence.
  const unit = weights ? mean(weights) : 1

  function enrol(i: number, change: number): void {
    terms.forEach(({ codes }, t) => (members[t][codes[i] * count + labels[i]] += change))
  }

  /** Fills `links` and `exposure` with node i's share of O and E toward each community. */
  function measure(i: number): void {
    if (i % 1024 === 0) job.tick()
    links.fill(0)
    exposure.fill(0)
    for (let at = offsets[i]; at < offsets[i + 1]; at++) {
      links[labels[neighbours[at]]] += weights ? weights[at] / unit : 1
    }
    terms.forEach(({ codes, coefficient }, t) => {
      const row = codes[i] * count
      for (let l = 0; l < count; l++) exposure[l] += coefficient * members[t][row + l]
      exposure[labels[i]] -= coefficient
    })
  }

  function estimateRates(): Float64Array {
    const [observed, exposed] = [0, 1].map(() => new Float64Array(count * count))
    for (let i = 0; i < nodeCount; i++) {
      measure(i)
      for (let l = 0; l < count; l++) {
        observed[labels[i] * count + l] += links[l]
        exposed[labels[i] * count + l] += exposure[l]
      }
    }
    // B = (O + ½) / (E + ½ / the overall rate), so that every logarithm is finite.
    const overall = neighbours.length / sum(exposed)
    return observed.map((value, cell) => (value + 0.5) / (exposed[cell] + 0.5 / overall))
  }

  function moveNodes(rates: Float64Array): number {
    const logRates = rates.map(Math.log)
    let moved = 0
    for (let i = 0; i < nodeCount; i++) {
      measure(i)
      scores.fill(0)
      for (let k = 0; k < count; k++) {
        for (let l = 0; l < count; l++) {
          scores[k] += links[l] * logRates[k * count + l] - exposure[l] * rates[k * count + l]
        }
      }
      const best = scores.reduce((top, score, k) => (score > scores[top] ? k : top), labels[i])
      confidence[i] = 1 / scores.reduce((total, score) => total + Math.exp(score - scores[best]), 0)
      if (best === labels[i]) continue
      enrol(i, -1)
      labels[i] = best
      enrol(i, 1)
      moved++
    }
    return moved
  }

  for (let i = 0; i < nodeCount; i++) enrol(i, 1)
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    job.tick(sweep / MOST_SWEEPS)
    if (moveNodes(estimateRates()) === 0) break
  }
  return { labels, confidence }
}
