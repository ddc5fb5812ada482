// From flags to the data and the settings of an analysis.
import { usageError } from '@core/base/errors'
import { addNetwork } from '@core/formats/other-network'
import { baseName } from '@core/formats/source'
import { warmUp } from '@core/linalg/threads'
import type { AnalysisOptions } from '@core/methods/options'
import { EXAMPLES } from '@core/theory/example-list'
import { unusedWarnings } from '@core/wording/unused'
import { loadDataset } from '../engine/handlers/data'
import type { Session } from '../engine/session'
import { grantFile, openData, type DataFlags } from './data'
import { toAnalysisOptions } from './flags'
import { terminalJob } from './progress'

/** The flag gives a path, but a run knows its second network by the file's name. */
export function readSecondNetwork(session: Session, options: AnalysisOptions) {
  const path = options.netOutLinks
  if (path === undefined) return { options }
  const sources = session.files.read(grantFile(session, path, 'read'))
  if (sources.length !== 1) {
    throw usageError(
      `--net-out-links takes one file, but ${path} holds ${sources.length}.`,
      'Name the file of the second network itself.',
    )
  }
  const [second] = sources
  return { options: { ...options, netOutLinks: baseName(second) }, second }
}

export function openForAnalysis(session: Session, network: string | undefined, flags: DataFlags) {
  const given = toAnalysisOptions(flags, flags.example && EXAMPLES[flags.example].options)
  const { options, second } = readSecondNetwork(session, given)
  const opened = openData(session, network, flags, (nodes) => warmUp(nodes, options.threads))
  const summary = second
    ? loadDataset(session, addNetwork(session.requireDataset(), second, terminalJob()))
    : opened
  const warnings = [...summary.warnings, ...unusedWarnings(summary, options)]
  return { dataset: { ...summary, warnings }, options }
}
