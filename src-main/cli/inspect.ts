import type { RunRecord } from '@core/analysis/run'
import { formatCount } from '@core/base/numbers'
import type { ColumnSummary, DatasetSummary } from '@core/graph/summary'
import { nettedNames } from '@core/wording/methods'
import type { Command } from 'commander'
import { Session } from '../engine/session'
import { describeDataset, openData, withDataArguments, type DataFlags } from './data'
import { formatTable, jsonOption, printResult } from './output'
import { describeReport } from './report'

const COLUMN_HEADER = ['Column', 'Kind', 'Values', 'Missing', 'Range']

const columnRow = ({ name, kind, levels, missing, range }: ColumnSummary) => [
  name,
  kind,
  formatCount(levels),
  formatCount(missing),
  range ? `${range.min} to ${range.max}` : '',
]

const RUN_HEADER = ['Run', 'Name', 'Method', 'Netted out', 'Communities', 'Evidence']

const runRow = ({ number, names, summary }: RunRecord) => [
  String(number),
  names.run,
  summary.method,
  nettedNames(summary.options).join(', ') || 'nothing',
  formatCount(summary.after.sizes.length),
  summary.evidence ?? 'not assessed',
]

function namedCommunities({ number, names }: RunRecord): string[] {
  const named = names.communities.flatMap((name, k) => (name ? `${k + 1} “${name}”` : []))
  return named.length > 0 ? [`Communities named in run ${number}: ${named.join(', ')}`] : []
}

function describe(summary: DatasetSummary, runs: RunRecord[]): string {
  const shape = formatTable([
    ['Components', formatCount(summary.components)],
    ['Largest component', `${formatCount(summary.largestComponent)} nodes`],
    ['Isolated nodes', formatCount(summary.isolated)],
    ['Edge weights', summary.weight ?? 'none'],
  ])
  const columns =
    summary.columns.length > 0
      ? formatTable([COLUMN_HEADER, ...summary.columns.map(columnRow)])
      : 'The nodes have no attributes. Add a table of them with --nodes.'
  const sections = [describeDataset(summary), ...describeReport(summary.report), shape, columns]
  if (runs.length > 0) sections.push(formatTable([RUN_HEADER, ...runs.map(runRow)]))
  return [...sections, ...runs.flatMap(namedCommunities)].join('\n\n')
}

export function addInspect(program: Command): void {
  withDataArguments(program.command('inspect'))
    .description('Count a network’s nodes and edges, and list its columns and any runs.')
    .option('--weight <column>', 'The edge column to read weights from.')
    .addOption(jsonOption())
    .action((network: string | undefined, flags: DataFlags & { json?: boolean }) => {
      const session = new Session()
      const summary = openData(session, network, flags)
      const records = session.records()
      const runs = records.map(({ number, names, summary: run }) => ({ number, names, run }))
      const result = session.projectFile ? { ...summary, runs } : summary
      printResult(result, describe(summary, records), flags.json)
    })
}
