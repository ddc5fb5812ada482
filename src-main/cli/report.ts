// The import report as text.
import type { ImportReport } from '@core/graph/import-report'
import { ledgerLines, ledgersOf, type Ledger } from '@core/wording/ledger'
import { formatTable } from './output'

function describeLedger(ledger: Ledger): string {
  const lines = ledgerLines(ledger)
  const width = Math.max(...lines.map(({ amount }) => amount.length))
  const rows = lines.map(({ label, amount, detail = '' }) => [
    `  ${label}`,
    amount.padStart(width),
    detail,
  ])
  return `${ledger.file} (${ledger.subtitle})\n${formatTable(rows)}`
}

export function describeReport(report: ImportReport): string[] {
  const unread = report.ignored.map(({ file, reason }) => `${file} was not read. ${reason}`)
  return [...ledgersOf(report).map(describeLedger), unread.join('\n')].filter(Boolean)
}
