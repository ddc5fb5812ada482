// A checksum shows that the bytes are those written, not that the writer was right. The engine
// indexes arrays by these values unchecked, so they are checked here.
import { LEFT_OUT_REASONS } from '../analysis/run'
import type { RunBasis } from '../analysis/scales'
import type { Job } from '../base/job'
import { BOTH_WAYS, IN, OUT, type Direction, type Graph } from '../graph/graph'
import { check } from './container'

const NODES_PER_TICK = 1 << 12

export function checkGraph({ nodeCount, offsets, neighbours, weights }: Graph, job: Job): void {
  const fault = 'its links do not form a network'
  check(offsets[0] === 0 && offsets[nodeCount] === neighbours.length, fault)
  checkAscending(offsets, fault)
  // Rows ascend, so the mirror of each link to a later node is the next unmatched entry of that row.
  const unmatched = offsets.slice(0, nodeCount)
  for (let node = 0; node < nodeCount; node++) {
    if (node % NODES_PER_TICK === 0) job.tick(node / nodeCount)
    let previous = node
    for (let at = unmatched[node]; at < offsets[node + 1]; at++) {
      const other = neighbours[at]
      check(other > previous && other < nodeCount, fault)
      const mirror = unmatched[other]++
      check(mirror < offsets[other + 1] && neighbours[mirror] === node, fault)
      if (weights) {
        const weight = weights[at]
        check(weight > 0 && weight < Infinity && weight === weights[mirror], 'a weight is invalid')
      }
      previous = other
    }
  }
}

/** For a graph that has passed `checkGraph`. */
export function checkDirection(graph: Graph, { ways, ownWeights }: Direction, job: Job): void {
  const { nodeCount, offsets, neighbours, weights } = graph
  const unmatched = offsets.slice(0, nodeCount)
  for (let node = 0; node < nodeCount; node++) {
    if (node % NODES_PER_TICK === 0) job.tick()
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const way = ways[at]
      const mirrored = way === OUT ? IN : way === IN ? OUT : BOTH_WAYS
      check(ways[unmatched[neighbours[at]]++] === mirrored, 'an edge’s direction is invalid')
      if (!weights || way !== BOTH_WAYS) continue
      check(
        ownWeights && ownWeights[at] > 0 && ownWeights[at] <= weights[at],
        'a weight is invalid',
      )
    }
  }
}

export function checkAscending(values: Uint32Array, fault: string): void {
  for (let i = 1; i < values.length; i++) check(values[i - 1] <= values[i], fault)
}

export function checkRun({ summary, scales, before, leftOut, embeddings }: RunBasis): void {
  const fault = 'a run’s communities do not match its summary'
  for (const [numbers, { sizes }] of [
    ...scales.map((scale) => [scale.community, scale.summary.after] as const),
    [before, summary.before] as const,
  ]) {
    const left = [0, ...sizes]
    for (let node = 0; node < numbers.length; node++) {
      const number = numbers[node]
      check(number >= 0 && number <= sizes.length, fault)
      check(leftOut[node] < LEFT_OUT_REASONS.length && number > 0 === (leftOut[node] === 0), fault)
      if (number > 0) left[number]--
    }
    check(!left.some(Boolean), fault)
  }
  for (const { after, stability } of scales.map((scale) => scale.summary)) {
    check(!stability || stability.communities.length === after.sizes.length, fault)
  }
  check(embeddings.raw ?? embeddings.netted, 'a run has no embedding')
}
