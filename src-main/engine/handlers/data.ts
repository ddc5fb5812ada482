import type { dataRequests } from '@core/api/requests/data'
import type { FileRef } from '@core/api/requests/define'
import { usageError } from '@core/base/errors'
import { addTables, openDataset } from '@core/formats/open'
import { addNetwork } from '@core/formats/other-network'
import { previewFiles } from '@core/formats/preview'
import type { ByteSource } from '@core/formats/source'
import { covariateObjection, findColumn, toFactor } from '@core/graph/columns'
import type { Dataset } from '@core/graph/dataset'
import { summarizeDataset } from '@core/graph/summary'
import { withThreads } from '@core/kernels/threads'
import { drawExample } from '@core/theory/examples'
import type { Handlers } from '../handler'
import type { Session } from '../session'
import { noteWhereabouts } from '../whereabouts'

export function loadDataset(session: Session, dataset: Dataset) {
  const summary = summarizeDataset(dataset)
  session.load(dataset)
  return summary
}

export const readAll = (session: Session, files: FileRef[]) =>
  files.flatMap((file) => session.files.read(file))

export function secondNetwork(session: Session, file: FileRef): ByteSource {
  const sources = session.files.read(file)
  if (sources.length === 1) return sources[0]
  throw usageError('A second network is one file, not a folder.', 'Choose the file of its edges.')
}

export const dataHandlers: Handlers<typeof dataRequests> = {
  open({ files, tables, settings, shared, upcoming }, session, job) {
    const chosen = readAll(session, files)
    const named = readAll(session, tables ?? [])
    const sources = tables ? { network: chosen, tables: named } : { unsorted: chosen }
    const read = () => openDataset(sources, job, { ...shared, files: settings })
    const dataset = withThreads(upcoming?.threads, read, upcoming !== undefined)
    noteWhereabouts(dataset, [...chosen, ...named])
    return loadDataset(session, dataset)
  },

  addTables({ files, settings, shared }, session, job) {
    const previous = session.requireDataset()
    const tables = readAll(session, files)
    const dataset = addTables(previous, tables, job, { ...shared, files: settings })
    noteWhereabouts(dataset, tables)
    // A run has an entry for every node, so it cannot outlive a table that brings new nodes.
    if (dataset.graph.nodeCount !== previous.graph.nodeCount) return loadDataset(session, dataset)
    session.dataset = dataset
    return summarizeDataset(dataset)
  },

  addNetwork({ file }, session, job) {
    const second = secondNetwork(session, file)
    session.dataset = withThreads(undefined, () =>
      addNetwork(session.requireDataset(), second, job),
    )
    noteWhereabouts(session.dataset, [], second)
    return summarizeDataset(session.dataset)
  },

  preview({ files, settings, tablesOnly }, session, job) {
    const unsorted = readAll(session, files)
    const ids = tablesOnly ? session.requireDataset().ids : undefined
    return previewFiles({ unsorted }, { files: settings }, job, ids)
  },

  openExample: ({ name }, session, job) => loadDataset(session, drawExample(name, job)),

  close(_input, session) {
    session.load(null)
    return null
  },

  dataset: (_input, { dataset }) => dataset && summarizeDataset(dataset),

  levels({ column, binning }, session) {
    const factor = toFactor(findColumn(session.requireDataset(), column), binning)
    const sizes = factor.levels.map(() => 0)
    let missing = 0
    for (const code of factor.codes) {
      if (code < 0) missing++
      else sizes[code]++
    }
    return { levels: factor.levels, sizes, missing, objection: covariateObjection(factor) }
  },
}
