import { describeProblem, NetoutError, usageError } from '@core/base/errors'
import { formatScore, plural } from '@core/base/numbers'
import { cohortSettings, gainOf, nettedIn, type CohortMember } from '@core/cohort/cohort'
import { mergeBatches } from '@core/cohort/records'
import { summaryCsv } from '@core/cohort/summary'
import { InvalidArgumentError, type Command } from 'commander'
import { cohortHandlers } from '../engine/handlers/cohort'
import { Session } from '../engine/session'
import { validate } from '../engine/validate'
import { grantFile, toRead, withReadingFlags, type DataFlags } from './data'
import { analysisFlags, toAnalysisOptions } from './flags'
import { toImportSettings } from './import-flags'
import { formatTable, jsonOption, printResult } from './output'
import { terminalJob } from './progress'

interface BatchFlags extends DataFlags {
  out: string
  labels?: string[]
  shard?: { index: number; count: number }
  merge?: boolean
  json?: boolean
}

const WARNINGS_SHOWN = 3

function parseShard(text: string) {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? []
  if (!index) throw new InvalidArgumentError('Write I/N, as in 3/8.')
  return { index: Number(index), count: Number(count) }
}

function describe(members: CohortMember[], out: string): string {
  const score = (value: number | null) => (value === null ? '' : formatScore(value, 3))
  const rows = members.flatMap(({ name, runs, problem }) => {
    if (problem) return [[name, '', 'failed', '', '', '', '']]
    return runs.map((run) => [
      name,
      nettedIn(run).join(' × '),
      String(run.communities),
      score(run.ari),
      score(gainOf(run)),
      run.evidence ?? '',
      score(run.stability),
    ])
  })
  const table = formatTable([
    [
      'Network',
      'Netted out',
      'Communities',
      'ARI',
      'Gain over Algorithm 1',
      'Evidence',
      'Stability',
    ],
    ...rows,
  ])
  const earlier = members.filter(({ resumed }) => resumed).length
  const failed = members.filter(({ problem }) => problem).length
  const tally = `${plural(members.length, 'network')}: ${earlier} done before, ${failed} failed.`
  return `${table}\n\n${tally} Results are in ${out}.`
}

function analyseAll(paths: string[], flags: BatchFlags, session: Session): CohortMember[] {
  const { labels, shard, nodes = [] } = flags
  const options = toAnalysisOptions(flags)
  const second =
    options.netOutLinks === undefined ? undefined : grantFile(session, options.netOutLinks, 'read')
  // A run knows its second network by the file's name.
  if (second) options.netOutLinks = second.name
  if (labels && (options.netOut.length > 0 || options.truth)) {
    throw usageError(
      '--labels sets what is netted out and what is scored.',
      'Drop --net-out and --truth, or --labels.',
    )
  }
  const settings = validate(
    cohortSettings,
    { options, labels, shard },
    ([key]) => `--${key}`,
    'Add --help to see the options.',
  )
  const [files, tables] = [toRead(session, paths), toRead(session, nodes)]
  const folder = grantFile(session, flags.out, 'write')
  const input = { files, tables, second, reading: toImportSettings(flags), settings, folder }
  return cohortHandlers.runCohort(input, session, terminalJob())
}

/** The commonest few, since a cohort's networks mostly share theirs. summary.csv has them all. */
function runWarnings(members: CohortMember[]): string[] {
  const counts = new Map<string, number>()
  for (const { runs } of members) {
    for (const text of new Set(runs.flatMap(({ warnings }) => warnings))) {
      counts.set(text, (counts.get(text) ?? 0) + 1)
    }
  }
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, WARNINGS_SHOWN)
    .map(([text, count]) => `In ${plural(count, 'network')}: ${text}`)
}

function batch(paths: string[], flags: BatchFlags): void {
  const session = new Session()
  const folder = (path: string) => session.files.folder(grantFile(session, path, 'write'))
  const members = flags.merge ? mergeBatches(paths.map(folder)) : analyseAll(paths, flags, session)
  if (flags.merge) folder(flags.out).write('summary.csv', summaryCsv(members))

  const failed = members.flatMap(({ name, problem }) =>
    problem ? { ...problem, file: problem.file ?? name } : [],
  )
  if (failed.length > 0 && failed.length === members.length) throw new NetoutError(failed[0])
  printResult(
    { networks: members, warnings: [...failed.map(describeProblem), ...runWarnings(members)] },
    describe(members, flags.out),
    flags.json,
  )
}

export function addBatch(program: Command): void {
  const command = withReadingFlags(program.command('batch'))
    .description('Analyse a folder of networks with the same settings. Run it again to resume.')
    .argument(
      '<paths...>',
      'Folders of networks, their files, or a stack of matrices; with --merge, folders of results.',
    )
    .requiredOption('--out <folder>', 'Where the assignments and summary.csv go.')
    .option(
      '--labels <a,b>',
      'Net out each of two columns, and score against the other beside Algorithm 1.',
      (text) => text.split(','),
    )
    .option('--shard <i/n>', 'Take every nth network, starting from the ith.', parseShard)
    .option('--merge', 'Gather what the shards found into one summary.csv.')
  for (const flag of analysisFlags()) {
    if (!flag.name().startsWith('outcome')) command.addOption(flag)
  }
  command.addOption(jsonOption()).action(batch)
}
