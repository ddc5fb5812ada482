// A simulated network as the two files that any tool reads, and a sweep as a table.
import type { Job } from '../base/job'
import type { Dataset, Factor } from '../graph/dataset'
import type { SweepPoint } from '../theory/lab'
import { chunked } from './context'

/** Its ids and levels are plain numbers, which need no quoting. */
export function* simulatedEdges({ graph, ids }: Dataset, job: Job): Iterable<string> {
  const rows = (node: number) => {
    const later = graph.neighbours
      .subarray(graph.offsets[node], graph.offsets[node + 1])
      .filter((other) => other > node)
    return Array.from(later, (other) => `${ids.get(node)},${ids.get(other)}\n`).join('')
  }
  yield 'source,target\n'
  yield* chunked(ids.count, rows, job)
}

export function* simulatedNodes({ ids, columns }: Dataset, job: Job): Iterable<string> {
  const factors = columns as Factor[]
  const row = (node: number) =>
    `${ids.get(node)},${factors.map(({ levels, codes }) => levels[codes[node]]).join(',')}\n`
  yield `id,${factors.map(({ name }) => name).join(',')}\n`
  yield* chunked(ids.count, row, job)
}

export function* sweepCsv(parameter: string, points: SweepPoint[]): Iterable<string> {
  yield `${parameter},method,ari,ari_se,beta_hat,beta_hat_se,failed\n`
  for (const { value, scores } of points) {
    for (const { contender, ari, beta, failed } of scores) {
      yield `${[value, contender, ari.mean, ari.standardError, beta?.mean, beta?.standardError, failed].join(',')}\n`
    }
  }
}
