// From flags to the data and the settings of an analysis.
import { EXAMPLES } from '@core/theory/example-list'
import { unusedWarnings } from '@core/wording/unused'
import { dataHandlers } from '../engine/handlers/data'
import type { Session } from '../engine/session'
import { grantFile, openData, type DataFlags } from './data'
import { toAnalysisOptions } from './flags'
import { terminalJob } from './progress'

export function openForAnalysis(session: Session, network: string | undefined, flags: DataFlags) {
  const options = toAnalysisOptions(flags, flags.example && EXAMPLES[flags.example].options)
  let summary = openData(session, network, flags, { threads: options.threads })

  // The flag gives a path, or the name of a second network that a project holds.
  const second = options.netOutLinks
  const held = () => session.requireDataset().otherNetworks?.map(({ name }) => name) ?? []
  if (second !== undefined && !held().includes(second)) {
    const file = grantFile(session, second, 'read')
    summary = dataHandlers.addNetwork({ file }, session, terminalJob())
    options.netOutLinks = held().at(-1)
  }
  const warnings = [...summary.warnings, ...unusedWarnings(summary, options)]
  return { dataset: { ...summary, warnings }, options }
}
