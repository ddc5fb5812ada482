// How the subcommands are given their data. They call the engine's handlers with no thread between.
import type { FileRef } from '@core/api/requests/define'
import { usageError } from '@core/base/errors'
import { plural } from '@core/base/numbers'
import type { DatasetSummary } from '@core/graph/summary'
import { EXAMPLES, type ExampleName } from '@core/theory/example-list'
import { Option, type Command } from 'commander'
import { basename } from 'node:path'
import type { Access } from '../engine/grants'
import { dataHandlers } from '../engine/handlers/data'
import { projectHandlers } from '../engine/handlers/project'
import type { Session } from '../engine/session'
import { repeated } from './flags'
import { importFlags, networkFlagsIn, toImportSettings, type ImportFlags } from './import-flags'
import { terminalJob } from './progress'

export interface DataFlags extends ImportFlags {
  nodes?: string[]
  example?: ExampleName
}

export function withDataArguments(command: Command): Command {
  const example = new Option('--example <name>', 'A simulated example in place of a network.')
  return withReadingFlags(command)
    .argument(
      '[network]',
      'A network file, an archive or folder with its node tables, or a .netout project.',
    )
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

export const toRead = (session: Session, paths: string[]) =>
  paths.map((path) => grantFile(session, path, 'read'))

/** A project holds its network as it was read, so only the flags for added tables can apply. */
function openProject(session: Session, file: FileRef, flags: DataFlags): DatasetSummary {
  const unused = networkFlagsIn(flags)
  if (unused.length > 0) {
    throw usageError(
      `${file.name} is a project, whose data has been read already.`,
      `Drop ${unused.join(' and ')}, or start from the network’s own file.`,
    )
  }
  return projectHandlers.openProject({ file, recovered: false }, session, terminalJob()).dataset
}

/** Opens a network, a project or an example, with any node tables. */
export function openData(
  session: Session,
  path: string | undefined,
  flags: DataFlags,
  upcoming?: { threads?: number },
): DatasetSummary {
  const { example, nodes = [] } = flags
  if (!path === !example) {
    throw usageError('Give either a network file or an example.', 'To try one: --example school')
  }
  const { files: settings, ...shared } = toImportSettings(flags)
  const [files, tables] = [toRead(session, path ? [path] : []), toRead(session, nodes)]
  const job = terminalJob()
  const findProject = (among: FileRef[]) =>
    projectHandlers.findProject({ files: among }, session, job)
  const misplaced = tables.find((table) => findProject([table]))
  if (misplaced) {
    throw usageError(
      `${misplaced.name} is a project, not a node table.`,
      'Give it in place of the network.',
    )
  }
  if (path && !findProject(files)) {
    return dataHandlers.open({ files, tables, settings, shared, upcoming }, session, job)
  }

  const opened = example
    ? dataHandlers.openExample({ name: example }, session, job)
    : openProject(session, files[0], flags)
  if (tables.length === 0) return opened
  const runCount = session.runs.size
  const joined = dataHandlers.addTables({ files: tables, settings, shared }, session, job)
  if (session.runs.size === runCount) return joined
  throw usageError(
    `--nodes would add ${plural(joined.nodes - opened.nodes, 'node')} to the project, whose runs would then be lost.`,
    'Take out the rows whose ids are not in the network.',
  )
}

export function describeDataset({ name, simulated, nodes, edges }: DatasetSummary): string {
  const title = simulated && !/simulated/i.test(name) ? `${name} (simulated)` : name
  return `${title}: ${plural(nodes, 'node')}, ${plural(edges, 'edge')}`
}
