import { inputError, isInputError, NetoutError } from '../base/errors'
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
import { joinTable } from './join'
import { readJsonTable } from './json/table'
import { edgeList } from './networks/edge-list'
import type { NetworkFormat } from './networks/format'
import { NetworkSink } from './networks/sink'
import { readNodeTable } from './node-table'
import { planImport, type DatasetFiles, type ImportSettings, type PlannedFile } from './plan'
import { counted } from './quoting'
import { recognise, type Recognised } from './recognise'
import { isNumberedByPlace, namesNodesInOrder } from './row-order'
import type { ByteSource } from './source'
import { passedOver, refuseCoincidence } from './stray'
import { ROW_NUMBER } from './table-layout'

export function openDataset(input: DatasetFiles, job: Job, settings: ImportSettings = {}): Dataset {
  const { files, problem } = planImport(input, settings)
  if (problem) throw new NetoutError(problem)
  const network = files.find(({ role }) => role === 'network')!
  const share = totalSize([network]) / totalSize(files.filter(({ role }) => role !== 'ignore'))
  const reading = job.part(0, share, `Reading ${network.source.name}`)
  return joinTables(readNetwork(network, reading), files, job.part(share, 1))
}

export function addTables(
  dataset: Dataset,
  tables: ByteSource[],
  job: Job,
  settings: ImportSettings = {},
): Dataset {
  return joinTables(dataset, planImport({ tables }, settings, false).files, job)
}

const storedSize = ({ source }: PlannedFile) => source.size ?? source.packedSize ?? 0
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

export function readNetwork({ source, settings }: PlannedFile, job: Job): Dataset {
  const recognised = recognise(source, settings)
  const format = asNetwork(recognised)
  const sink = new NetworkSink(source.name, format.declaresNodes, format.name, settings)
  format.read(recognised.file, sink, settings, job.part(0, 0.8))
  for (const { message } of recognised.file.doubts) sink.warn(message)
  const network = sink.finish(job.part(0.8, 1))
  return {
    ...network,
    name: datasetName(source),
    simulated: false,
    warnings: [...new Set(network.warnings)].map((warning) => `${source.name}: ${warning}`),
  }
}

function joinTables(dataset: Dataset, planned: PlannedFile[], job: Job): Dataset {
  const size = totalSize(planned.filter(({ role }) => role === 'table'))
  let joined = dataset
  let done = 0
  const faults = new Map<PlannedFile, unknown>()
  const files = planned.map((file) => {
    if (file.role !== 'table') return file
    const start = done
    done = Math.min(1, done + totalSize([file]) / size)
    try {
      joined = joinFile(joined, file, job.part(start, done, `Reading ${file.source.name}`))
      return file
    } catch (error) {
      const stray = passedOver(file, error)
      if (!stray) throw error
      faults.set(stray, error)
      return stray
    }
  })
  // Of a workbook or folder given as a table, one part must fit. The largest is the likeliest meant.
  const fitted = new Set(files.filter(({ role }) => role === 'table').map(({ givenIn }) => givenIn))
  const [meant] = [...faults.keys()]
    .filter(({ givenIn }) => givenIn && !fitted.has(givenIn))
    .sort((a, b) => storedSize(b) - storedSize(a))
  if (meant) throw faults.get(meant)
  job.tick(1)
  return withAccountOf(files, joined)
}

function joinFile(dataset: Dataset, { source, settings, named }: PlannedFile, job: Job): Dataset {
  const recognised = recognise(source, settings)
  const reader = asTable(recognised) === 'json' ? readJsonTable : readNodeTable
  const read = (id?: string) =>
    reader(recognised.file, { ...settings, id }, dataset.ids, job.part(0, 0.8))
  try {
    const table = read(settings.id)
    if (!named) refuseCoincidence(table, dataset.ids)
    return joinTable(dataset, table, job.part(0.8, 1))
  } catch (error) {
    const mayFitByOrder = isInputError(error) && !settings.id && isNumberedByPlace(dataset)
    const table = mayFitByOrder && unlessFaulty(() => read(ROW_NUMBER))
    if (!table || !namesNodesInOrder(table, dataset)) throw error
    table.warnings.push(
      'The matrix does not name its nodes and the table has a row for each, so they were matched in order. Check that neither was sorted since.',
    )
    return joinTable(dataset, table, job.part(0.8, 1))
  }
}

function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (!isInputError(error)) throw error
  }
}

/** Reports what each file was taken for, and what was left unread. */
function withAccountOf(files: PlannedFile[], dataset: Dataset): Dataset {
  const { report } = dataset
  const [ignored, warnings] = [[...report.ignored], [...dataset.warnings]]
  for (const { source, role, reason = '', doubtful } of files) {
    const file = source.name
    if (role === 'ignore') {
      ignored.push({ file, reason })
      if (doubtful) warnings.push(`${file} was not read. ${reason}`)
    } else if (source.marginNotes?.size) {
      const [[line, note]] = source.marginNotes
      const rows = counted(source.marginNotes.size, 'row')
      const reason = `Text to the right of the table was left out of ${rows}, such as “${note.slice(0, 60)}” in row ${line}. If it is data, give its column a heading.`
      ignored.push({ file: `${file} (margin)`, reason })
      warnings.push(`${file}: ${reason}`)
    }
  }
  const origins = files.map(({ origin: file, source: { name }, role, settings }) => ({
    file,
    name,
    role,
    settings,
  }))
  return {
    ...dataset,
    report: { ...report, origins: [...(report.origins ?? []), ...origins], ignored },
    warnings,
  }
}
