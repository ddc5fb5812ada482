import { inputError } from '../api/errors'
import type { Job } from '../api/job'
import { naturalOrder } from '../graph/columns'
import type { Dataset } from '../graph/dataset'
import { unpack } from './archives/unpack'
import { readFeatureLists } from './feature-lists'
import { joinTable } from './join'
import { edgeList } from './networks/edge-list'
import type { ReadOptions } from './networks/format'
import { NetworkSink } from './networks/sink'
import { type NodeTable, readNodeTable } from './node-table'
import { recognise } from './recognise'
import { sampleRows } from './sample'
import { sortFiles } from './sort-files'
import { baseName, type ByteSource } from './source'
import { guessTableLayout } from './table-layout'
import { sniffText } from './text'

export interface DatasetFiles {
  network?: ByteSource
  tables?: ByteSource[]
  /** Files that came together: unless `network` is given, one of them is it. */
  unsorted?: ByteSource[]
}

export function openDataset(input: DatasetFiles, job: Job, options: ReadOptions = {}): Dataset {
  const { network, tables } = sortInput(input)
  const share = totalSize([network]) / totalSize([network, ...tables])
  const dataset = readNetwork(network, options, job.part(0, share, `Reading ${network.name}`))
  return joinTables(dataset, tables, job.part(share, 1))
}

export function addTables(dataset: Dataset, tables: ByteSource[], job: Job): Dataset {
  return joinTables(dataset, tables.flatMap(unpack), job)
}

/** An archive given as the network may bring tables of its own. */
function sortInput({ network, tables = [], unsorted = [] }: DatasetFiles) {
  const candidates = (network ? [network] : unsorted).flatMap(unpack)
  const others = (network ? [...unsorted, ...tables] : tables).flatMap(unpack)
  if (network && candidates.length === 1) return { network: candidates[0], tables: others }
  const sorted = sortFiles(candidates)
  return { network: sorted.network, tables: [...sorted.tables, ...others] }
}

/** Tables are joined in the order of their names, so the order they came in changes nothing. */
function joinTables(dataset: Dataset, tables: ByteSource[], job: Job): Dataset {
  let joined = dataset
  let done = 0
  for (const source of [...tables].sort((a, b) => naturalOrder(a.name, b.name))) {
    const share = totalSize([source]) / totalSize(tables)
    const part = job.part(done, Math.min(1, done + share), `Reading ${source.name}`)
    joined = joinTable(joined, readTable(source, joined, part.part(0, 0.8)), part.part(0.8, 1))
    done += share
  }
  job.tick(1)
  return joined
}

const totalSize = (sources: ByteSource[]) => sources.reduce((sum, { size }) => sum + (size || 1), 0)

function readNetwork(source: ByteSource, options: ReadOptions, job: Job): Dataset {
  const file = sniffText(source)
  const recognised = recognise(file)
  if (recognised === 'json') {
    throw inputError(
      'Netout reads JSON as a node table, not as a network.',
      'Open an edge list, and add this file to it.',
      { file: source.name },
    )
  }
  const format = recognised === 'delimited' ? edgeList : recognised
  const sink = new NetworkSink(source.name, format.declaresNodes)
  format.read(file, sink, options, job.part(0, 0.8))
  const network = sink.finish(job.part(0.8, 1))
  return {
    ...network,
    name: baseName(source).replace(/(?<=.)\.\w+$/, ''),
    simulated: false,
    warnings: network.warnings.map((warning) => `${source.name}: ${warning}`),
  }
}

function readTable(source: ByteSource, dataset: Dataset, job: Job): NodeTable {
  const file = sniffText(source)
  const format = recognise(file)
  if (format === 'json') return readFeatureLists(file, job)
  if (format !== 'delimited') {
    throw inputError(
      `This is a network (${format.name}), not a node table.`,
      'Open it as the network, or choose a table with a row for each node.',
      { file: source.name },
    )
  }
  return readNodeTable(file, guessTableLayout(sampleRows(file), dataset.ids), job)
}
