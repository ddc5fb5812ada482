// The import report as text. Skipped rows' reasons and lines are among the warnings.
import { formatCount } from '@core/base/numbers'
import type {
  ImportReport,
  NetworkReport,
  SkippedRows,
  TableReport,
} from '@core/graph/import-report'
import { formatTable } from './output'

const skippedRows = (skipped: SkippedRows[]) => skipped.reduce((sum, { count }) => sum + count, 0)

/** The first two lines always show, and the others only when they count something. */
function ledger(title: string, counts: Record<string, number>): string {
  const shown = Object.entries(counts).filter(([, count], line) => line < 2 || count > 0)
  return `${title}\n${formatTable(shown.map(([label, count]) => [`  ${label}`, formatCount(count)]))}`
}

function describeNetwork(report: NetworkReport): string {
  return ledger(`${report.file} (${report.format})`, {
    'Rows read': report.rows,
    'Edges kept': report.edges,
    'Repeats merged': report.repeats,
    'Directions merged': report.reversed,
    'Loops dropped': report.loops,
    'Zero weights dropped': report.zeroWeights,
    'Negative weights dropped': report.negativeWeights ?? 0,
    'Weaker pairs dropped': report.weakPairs ?? 0,
    'Rows skipped': skippedRows(report.skipped),
  })
}

function describeTable(report: TableReport): string {
  return ledger(`${report.file} (joined on “${report.idColumn}”)`, {
    'Rows read': report.rows,
    'Matched to a node': report.matched,
    'Not in the network': report.notInNetwork.count,
    'Rows skipped': skippedRows(report.skipped),
    'Nodes with no row': report.notInTable.count,
  })
}

export function describeReport({ network, tables, ignored }: ImportReport): string[] {
  const unread = ignored.map(({ file, reason }) => `${file} was not read. ${reason}`).join('\n')
  return [network && describeNetwork(network), ...tables.map(describeTable), unread].filter(
    (part): part is string => !!part,
  )
}
