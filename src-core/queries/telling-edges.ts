// The edges by which attributes are ranked.
import { sampleEdges } from '../graph/assortativity'
import type { Dataset } from '../graph/dataset'
import { nearlyComplete } from '../graph/density'

const HEAVIEST_SHARE = 0.2
const WEIGHTS_SAMPLED = 10_000

/** The ends of at most `most` edges. Where nearly every pair is linked, only the heaviest fifth tell anything. */
export function tellingEdges(dataset: Dataset, most: number): Uint32Array {
  const { graph } = dataset
  const { weights, offsets, neighbours } = graph
  if (!weights || !nearlyComplete(dataset)) return sampleEdges(graph, most)
  const stride = Math.ceil(weights.length / WEIGHTS_SAMPLED)
  const sample = weights.filter((_, at) => at % stride === 0).sort()
  const least = sample[Math.floor((1 - HEAVIEST_SHARE) * sample.length)]
  // If most edges tie for the lightest, those that stand out are the rest.
  const isHeavy = (weight: number) => weight >= least && weight > sample[0]
  const every = Math.ceil(weights.reduce((count, w) => count + Number(isHeavy(w)), 0) / 2 / most)
  const ends: number[] = []
  for (let node = 0, seen = 0; node < graph.nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (neighbours[at] < node || !isHeavy(weights[at])) continue
      if (seen++ % every === 0) ends.push(node, neighbours[at])
    }
  }
  return ends.length ? Uint32Array.from(ends) : sampleEdges(graph, most)
}
