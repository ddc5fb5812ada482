import { usageError } from '@core/base/errors'
import { plural } from '@core/base/numbers'
import type { Command } from 'commander'
import { projectHandlers } from '../engine/handlers/project'
import { Session } from '../engine/session'
import { grantFile } from './data'
import { exportFlags, planExports, writeExports, type ExportFlags } from './exports'
import { parseOrdinal } from './flags'
import { jsonOption, printResult } from './output'
import { terminalJob } from './progress'
import { scaleOption, showScale } from './scale'

interface StoredRunFlags extends ExportFlags {
  run?: number
  scale?: number
  json?: boolean
}

function findRun(session: Session, path: string, asked?: number) {
  const file = grantFile(session, path, 'read')
  const job = terminalJob()
  if (!projectHandlers.findProject({ files: [file] }, session, job)) {
    throw usageError(
      `${file.name} is not a project.`,
      'Make one with netout analyze --out FILE.netout.',
    )
  }
  const { records } = projectHandlers.openProject({ file, recovered: false }, session, job)
  if (records.length === 0) {
    throw usageError(`${file.name} holds no runs.`, 'Add one with netout analyze.')
  }
  const number = asked ?? records.length
  if (number <= records.length) return { id: records[number - 1].id, number, of: records.length }
  throw usageError(
    `There is no run ${number}: ${file.name} holds ${plural(records.length, 'run')}.`,
    'netout inspect lists them.',
  )
}

async function exportStored(path: string, flags: StoredRunFlags): Promise<void> {
  if (!flags.out && flags.figures === undefined) {
    throw usageError('There is nothing to write.', 'Add --out FILE or --figures FOLDER.')
  }
  const session = new Session()
  const { id, number, of } = findRun(session, path, flags.run)
  const destinations = planExports(session, flags)
  const scaleNotes = showScale(session, id, flags.scale)
  const { files, notes } = await writeExports(session, id, destinations)

  const { names, summary } = session.requireRun(id)
  const result = { number, names, files, warnings: [...scaleNotes, ...notes], run: summary }
  const title = `run ${number} of ${of}${names.run && `, “${names.run}”`}`
  printResult(result, `Exported ${title}: ${files.join(', ')}`, flags.json)
}

export function addExport(program: Command): void {
  const command = program
    .command('export')
    .description('Export a run that a project holds, without analysing again.')
    .argument('<project>', 'A .netout file, from analyze or from the window.')
    .option(
      '--run <number>',
      'Which run, from 1, the oldest. Default: the newest.',
      parseOrdinal('Runs are counted from 1, the oldest.'),
    )
  for (const flag of exportFlags()) command.addOption(flag)
  command.addOption(scaleOption('the one saved')).addOption(jsonOption()).action(exportStored)
}
