import { inputError } from '../api/errors'
import type { Job } from '../api/job'
import { naturalOrder } from '../graph/columns'
import type { Dataset } from '../graph/dataset'
import { guessEdgeLayout, refuseMatrix } from './edge-layout'
import { readEdgeList } from './edge-list'
import { readFeatureLists } from './feature-lists'
import { joinTable } from './join'
import { type NodeTable, readNodeTable } from './node-table'
import { recognise } from './recognise'
import { sampleRows } from './sample'
import { sortFiles } from './sort-files'
import type { ByteSource } from './source'
import { guessTableLayout } from './table-layout'
import { sniffText } from './text'

export interface DatasetFiles {
  network?: ByteSource
  tables?: ByteSource[]
  /** Files that came together: unless `network` is given, one of them is it. */
  unsorted?: ByteSource[]
}

export function openDataset(input: DatasetFiles, job: Job): Dataset {
  const { network, unsorted = [] } = input
  const sorted = network ? { network, tables: unsorted } : sortFiles(unsorted)
  const tables = [...sorted.tables, ...(input.tables ?? [])]
  const share = totalSize([sorted.network]) / totalSize([sorted.network, ...tables])
  const dataset = readNetwork(sorted.network, job.part(0, share, `Reading ${sorted.network.name}`))
  return addTables(dataset, tables, job.part(share, 1))
}

/** Tables are joined in the order of their names, so the order they came in changes nothing. */
export function addTables(dataset: Dataset, tables: ByteSource[], job: Job): Dataset {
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

function readNetwork(source: ByteSource, job: Job): Dataset {
  const file = sniffText(source)
  if (recognise(file) === 'json') {
    throw inputError(
      'Netout reads JSON as a node table, not as a network.',
      'Open an edge list, and add this file to it.',
      { file: source.name },
    )
  }
  const sample = sampleRows(file)
  refuseMatrix(sample)
  const { graph, ids, warnings } = readEdgeList(file, guessEdgeLayout(sample), job)
  return {
    name: source.name.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, ''),
    simulated: false,
    graph,
    ids,
    columns: [],
    warnings: warnings.map((warning) => `${source.name}: ${warning}`),
  }
}

function readTable(source: ByteSource, dataset: Dataset, job: Job): NodeTable {
  const file = sniffText(source)
  if (recognise(file) === 'json') return readFeatureLists(file, job)
  return readNodeTable(file, guessTableLayout(sampleRows(file), dataset.ids), job)
}
