// How the subcommands are given their data. They call the engine's handlers with no thread between.
import type { FileRef } from '@core/api/requests/define'
import { usageError } from '@core/base/errors'
import { plural } from '@core/base/numbers'
import { addTables, openDataset, type OnCounted } from '@core/formats/open'
import type { DatasetSummary } from '@core/graph/summary'
import { EXAMPLES, type ExampleName } from '@core/theory/example-list'
import { drawExample } from '@core/theory/examples'
import { Option, type Command } from 'commander'
import { basename } from 'node:path'
import type { Access } from '../engine/grants'
import { loadDataset } from '../engine/handlers/data'
import type { Session } from '../engine/session'
import { repeated } from './flags'
import { importFlags, toImportSettings, type ImportFlags } from './import-flags'
import { terminalJob } from './progress'

export interface DataFlags extends ImportFlags {
  nodes?: string[]
  example?: ExampleName
}

export function withDataArguments(command: Command): Command {
  const example = new Option('--example <name>', 'A simulated example in place of a network.')
  return withReadingFlags(command)
    .argument('[network]', 'A network file, or an archive or folder with its node tables.')
    .addOption(example.choices(Object.keys(EXAMPLES)))
}

export function withReadingFlags(command: Command): Command {
  command.option('--nodes <file>', 'A table of node attributes. May be repeated.', repeated<string>)
  for (const flag of importFlags()) {
    command.addOption(flag.helpGroup('Reading files (all guessed when absent):'))
  }
  return command
}

export function grantFile(session: Session, path: string, access: Access): FileRef {
  const file = { token: `${access} ${path}`, name: basename(path) }
  session.files.add({ ...file, path, access })
  return file
}

export function openData(
  session: Session,
  network: string | undefined,
  flags: DataFlags,
  onCounted?: OnCounted,
) {
  const read = (path: string) => session.files.read(grantFile(session, path, 'read'))
  const { example, nodes = [] } = flags
  const settings = toImportSettings(flags)
  const job = terminalJob()
  if (network && !example) {
    const sources = { network: read(network), tables: nodes.flatMap(read) }
    return loadDataset(session, openDataset(sources, job, settings, onCounted))
  }
  if (example && !network) {
    const drawn = drawExample(example, job)
    return loadDataset(
      session,
      nodes.length > 0 ? addTables(drawn, nodes.flatMap(read), job, settings) : drawn,
    )
  }
  throw usageError('Give either a network file or an example.', 'To try one: --example school')
}

export function describeDataset({ name, simulated, nodes, edges }: DatasetSummary): string {
  const title = simulated && !/simulated/i.test(name) ? `${name} (simulated)` : name
  return `${title}: ${plural(nodes, 'node')}, ${plural(edges, 'edge')}`
}
