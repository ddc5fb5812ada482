// The import report as accounts that add up: what was read, less what fell away, is what was kept.
import { formatCount } from '../base/numbers'
import type { ImportReport, NetworkReport, SkippedRows, TableReport } from '../graph/import-report'

export interface Entry {
  label: string
  count: number
  detail?: string
}

export interface Ledger {
  file: string
  subtitle: string
  read: Entry
  /** Only those that happened. */
  less: Entry[]
  kept: Entry
  /** Outside the sum. */
  notes: Entry[]
}

const happened = (entries: Entry[]) => entries.filter(({ count }) => count > 0)

const someOf = (examples: (string | number)[], count: number) =>
  [...examples, ...(count > examples.length ? ['…'] : [])].join(', ')

const skippedEntry = ({ reason, count, lines }: SkippedRows): Entry => ({
  label: `Skipped: ${reason}`,
  count,
  detail: lines.length ? `${count === 1 ? 'Line' : 'Lines'} ${someOf(lines, count)}` : undefined,
})

const unmatchedEntry = (label: string, { count, examples }: TableReport['notInTable']): Entry => ({
  label,
  count,
  detail: someOf(
    examples.map((id) => `“${id}”`),
    count,
  ),
})

const networkLedger = (report: NetworkReport): Ledger => ({
  file: report.file,
  subtitle: report.format,
  read: { label: 'Rows read', count: report.rows },
  less: happened([
    { label: 'Repeats merged', count: report.repeats },
    { label: 'Opposite directions merged', count: report.reversed },
    { label: 'Loops dropped', count: report.loops },
    { label: 'Zero weights dropped', count: report.zeroWeights },
    { label: 'Negative weights dropped', count: report.negativeWeights ?? 0 },
    { label: 'Weaker pairs dropped', count: report.weakPairs ?? 0 },
    ...report.skipped.map(skippedEntry),
  ]),
  kept: { label: 'Edges kept', count: report.edges },
  notes: [],
})

const tableLedger = (report: TableReport): Ledger => ({
  file: report.file,
  subtitle: report.idColumn ? `Node table, matched by “${report.idColumn}”` : 'Node table',
  read: { label: 'Rows read', count: report.rows },
  less: happened([
    unmatchedEntry('Not in the network, added as isolated nodes', report.notInNetwork),
    ...report.skipped.map(skippedEntry),
  ]),
  kept: { label: 'Nodes matched', count: report.matched },
  notes: happened([unmatchedEntry('Nodes with no row in this table', report.notInTable)]),
})

export const ledgersOf = ({ network, tables }: ImportReport): Ledger[] => [
  ...(network ? [networkLedger(network)] : []),
  ...tables.map(tableLedger),
]

/** From top to bottom, each with its count written out. */
export function ledgerLines({ read, less, kept, notes }: Ledger) {
  const sections = { read: [read], less, kept: [kept], aside: notes }
  return Object.entries(sections).flatMap(([kind, entries]) =>
    entries.map(({ label, count, detail }) => ({
      kind,
      label,
      detail,
      amount: (kind === 'less' ? '−' : '') + formatCount(count),
    })),
  )
}
