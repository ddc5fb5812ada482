// A simulated network as the two files that any tool reads, and a sweep as a table.
import type { SweepPoint } from '../api/lab'
import type { Dataset, Factor } from '../graph/dataset'

/** Its ids and levels are plain numbers, which need no quoting. */
export function* simulatedEdges({ graph, ids }: Dataset): Iterable<string> {
  yield 'source,target\n'
  for (let node = 0; node < graph.nodeCount; node++) {
    const id = ids.get(node)
    for (let edge = graph.offsets[node]; edge < graph.offsets[node + 1]; edge++) {
      if (graph.neighbours[edge] > node) yield `${id},${ids.get(graph.neighbours[edge])}\n`
    }
  }
}

export function* simulatedNodes({ ids, columns }: Dataset): Iterable<string> {
  const factors = columns as Factor[]
  yield `id,${factors.map(({ name }) => name).join(',')}\n`
  for (let node = 0; node < ids.count; node++) {
    yield `${ids.get(node)},${factors.map(({ levels, codes }) => levels[codes[node]]).join(',')}\n`
  }
}

export function* sweepCsv(parameter: string, points: SweepPoint[]): Iterable<string> {
  yield `${parameter},method,ari,ari_se,beta_hat,beta_hat_se,failed\n`
  for (const { value, scores } of points) {
    for (const { contender, ari, beta, failed } of scores) {
      yield `${[value, contender, ari.mean, ari.standardError, beta?.mean, beta?.standardError, failed].join(',')}\n`
    }
  }
}
