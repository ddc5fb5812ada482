// A second network on a data set's nodes. Only whether a pair is linked in it is kept.
import { inputError, NetoutError } from '../base/errors'
import type { Job } from '../base/job'
import { GraphBuilder } from '../graph/builder'
import type { Dataset } from '../graph/dataset'
import { density, NEARLY_ALL } from '../graph/density'
import type { FileSettings } from '../graph/file-settings'
import type { Graph } from '../graph/graph'
import { explainMismatch, explainShift, explainSpelling, SECOND_NETWORK } from './id-mismatch'
import { readNetwork } from './open'
import { planImport } from './plan'
import { counted } from './quoting'
import { baseName, type ByteSource } from './source'

const NODES_PER_TICK = 4096

/** It comes last in `otherNetworks`, under the file's name, and replaces any other of that name. */
export function addNetwork(
  dataset: Dataset,
  source: ByteSource,
  job: Job,
  settings: FileSettings = {},
): Dataset {
  const { files, problem } = planImport({ network: source }, { network: settings })
  if (problem) throw new NetoutError(problem)
  const file = files.find(({ role }) => role === 'network')!
  const other = readNetwork(file, job.part(0, 0.7, `Reading ${file.source.name}`))
  const { graph, warnings } = match(dataset, other, source.name, job.part(0.7, 1))
  if (density(graph, graph.nodeCount) >= NEARLY_ALL) {
    warnings.push(
      'Nearly every pair is linked in it, and its weights are not used, so netting it out will do little. Keep only its strong links.',
    )
  }

  const name = baseName(source)
  const prefix = `${name} (second network): `
  const whileReading = other.warnings.map((text) => text.slice(`${file.source.name}: `.length))
  const others = (dataset.otherNetworks ?? []).filter((network) => network.name !== name)
  return {
    ...dataset,
    otherNetworks: [...others, { name, graph }],
    warnings: [
      ...dataset.warnings.filter((warning) => !warning.startsWith(prefix)),
      ...[...whileReading, ...warnings].map((warning) => prefix + warning),
    ],
  }
}

function match({ ids }: Dataset, other: Dataset, file: string, job: Job) {
  const nodeOf = new Int32Array(other.ids.count).map((_, node) => {
    if (node % NODES_PER_TICK === 0) job.tick()
    return ids.indexOf(other.ids.get(node))
  })
  const strays = nodeOf.reduce((count, node) => count + Number(node < 0), 0)
  const matched = nodeOf.length - strays
  if (2 * matched < Math.min(ids.count, nodeOf.length)) {
    throw inputError(
      `Only ${matched.toLocaleString('en')} of the second network’s ${counted(nodeOf.length, 'id')} are in the network.`,
      explainMismatch(ids, other.ids, SECOND_NETWORK),
      { file },
    )
  }
  const graph = renumbered(other.graph, nodeOf, ids.count, job)
  if (graph.edgeCount === 0) {
    throw inputError(
      'No link of the second network joins two nodes of the network.',
      explainMismatch(ids, other.ids, SECOND_NETWORK),
      { file },
    )
  }
  if (strays === 0) return { graph, warnings: [] }

  const example = other.ids.get(nodeOf.indexOf(-1))
  const lost = counted(other.graph.edgeCount - graph.edgeCount, 'link')
  const cause =
    explainSpelling(ids, other.ids, SECOND_NETWORK) ?? explainShift(ids, other.ids, SECOND_NETWORK)
  const leftOut = `Left out ${counted(strays, 'id')} that the network lacks, such as “${example}”, with ${lost}.`
  return { graph, warnings: cause ? [leftOut, cause] : [leftOut] }
}

/** The links whose ends both have a new number. */
function renumbered(graph: Graph, nodeOf: Int32Array, nodeCount: number, job: Job): Graph {
  const { offsets, neighbours } = graph
  const builder = new GraphBuilder()
  builder.expect(graph.edgeCount)
  for (let u = 0; u < graph.nodeCount; u++) {
    if (u % NODES_PER_TICK === 0) job.tick()
    for (let at = offsets[u]; nodeOf[u] >= 0 && at < offsets[u + 1]; at++) {
      const v = neighbours[at]
      if (v > u && nodeOf[v] >= 0) builder.addEdge(nodeOf[u], nodeOf[v])
    }
  }
  return builder.build(nodeCount, job).graph
}
