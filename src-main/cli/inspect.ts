import { formatCount } from '@core/base/numbers'
import type { ColumnSummary, DatasetSummary } from '@core/graph/summary'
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

function describe(summary: DatasetSummary): string {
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
  return [describeDataset(summary), ...describeReport(summary.report), shape, columns].join('\n\n')
}

export function addInspect(program: Command): void {
  withDataArguments(program.command('inspect'))
    .description('Count a network’s nodes and edges, and list its columns.')
    .option('--weight <column>', 'The edge column to read weights from.')
    .addOption(jsonOption())
    .action((network: string | undefined, flags: DataFlags & { json?: boolean }) => {
      const summary = openData(new Session(), network, flags)
      printResult(summary, describe(summary), flags.json)
    })
}
