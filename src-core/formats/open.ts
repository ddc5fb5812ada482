import { inputError, NetoutError } from '../base/errors'
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
import { joinTable } from './join'
import { readJsonTable } from './json/table'
import { edgeList } from './networks/edge-list'
import type { NetworkFormat } from './networks/format'
import { NetworkSink } from './networks/sink'
import { readNodeTable } from './node-table'
import { planImport, type DatasetFiles, type ImportSettings, type PlannedFile } from './plan'
import { recognise, type Recognised } from './recognise'
import type { ByteSource } from './source'

/** Told the network's number of nodes while there is still work to do. */
export type OnCounted = (nodeCount: number) => void

export function openDataset(
  input: DatasetFiles,
  job: Job,
  settings: ImportSettings = {},
  onCounted?: OnCounted,
): Dataset {
  const { files, problem } = planImport(input, settings)
  if (problem) throw new NetoutError(problem)
  const network = files.find(({ role }) => role === 'network')!
  const share = totalSize([network]) / totalSize(files.filter(({ role }) => role !== 'ignore'))
  const reading = job.part(0, share, `Reading ${network.source.name}`)
  return joinTables(readNetwork(network, reading, onCounted), files, job.part(share, 1))
}

export function addTables(
  dataset: Dataset,
  tables: ByteSource[],
  job: Job,
  settings: ImportSettings = {},
): Dataset {
  return joinTables(dataset, planImport({ tables }, settings, false).files, job)
}

const totalSize = (files: PlannedFile[]) =>
  files.reduce((sum, { source }) => sum + (source.size || 1), 0)

export function asNetwork({ file, format }: Recognised): NetworkFormat {
  if (format !== 'json') return format === 'delimited' ? edgeList : format
  throw inputError(
    'This JSON file holds data about nodes, not a network.',
    'Open an edge list, and add this file to it.',
    { file: file.source.name },
  )
}

export function asTable({ file, format }: Recognised): 'json' | 'delimited' {
  if (typeof format === 'string') return format
  throw inputError(
    `This is a network (${format.name}), not a node table.`,
    'Open it as the network, or choose a table with a row for each node.',
    { file: file.source.name },
  )
}

/** The file's name or, if that says nothing, the name of the folder or archive it came in. */
function datasetName({ name }: ByteSource): string {
  const parts = name.split(/[\\/]/).map((part) => part.replace(/(?<=.)\.\w+$/, ''))
  const [own, folder] = parts.reverse()
  return /^(edges?|edge_?list|links|graph|network)$/i.test(own) && /\w/.test(folder ?? '')
    ? folder
    : own
}

export function readNetwork(
  { source, settings }: PlannedFile,
  job: Job,
  onCounted?: OnCounted,
): Dataset {
  const recognised = recognise(source, settings)
  const format = asNetwork(recognised)
  const sink = new NetworkSink(source.name, format.declaresNodes, format.name, settings)
  format.read(recognised.file, sink, settings, job.part(0, 0.8))
  for (const { message } of recognised.file.doubts) sink.warn(message)
  onCounted?.(sink.ids.count)
  const network = sink.finish(job.part(0.8, 1))
  return {
    ...network,
    name: datasetName(source),
    simulated: false,
    warnings: [...new Set(network.warnings)].map((warning) => `${source.name}: ${warning}`),
  }
}

function joinTables(dataset: Dataset, files: PlannedFile[], job: Job): Dataset {
  const tables = files.filter(({ role }) => role === 'table')
  let joined = dataset
  let done = 0
  for (const table of tables) {
    const { source, settings } = table
    const share = totalSize([table]) / totalSize(tables)
    const part = job.part(done, Math.min(1, done + share), `Reading ${source.name}`)
    const recognised = recognise(source, settings)
    const read = asTable(recognised) === 'json' ? readJsonTable : readNodeTable
    joined = joinTable(
      joined,
      read(recognised.file, settings, joined.ids, part.part(0, 0.8)),
      part.part(0.8, 1),
    )
    done += share
  }
  job.tick(1)

  const unread = files.filter(({ role }) => role === 'ignore')
  const ignored = unread.map(({ source, reason = '' }) => ({ file: source.name, reason }))
  const warnings = ignored
    .filter((_, i) => unread[i].doubtful)
    .map(({ file, reason }) => `${file} was not read. ${reason}`)
  const origins = files.map(({ origin: file, source: { name }, role, settings }) => ({
    file,
    name,
    role,
    settings,
  }))
  return {
    ...joined,
    report: {
      ...joined.report,
      origins: [...(joined.report.origins ?? []), ...origins],
      ignored: [...joined.report.ignored, ...ignored],
    },
    warnings: [...joined.warnings, ...warnings],
  }
}
