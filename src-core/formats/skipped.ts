import type { SkippedRows } from '../graph/import-report'
import { counted } from './quoting'

const LINES_KEPT = 10

/** The rows of one file that were passed over, by reason. */
export class Skipped {
  total = 0
  private readonly byReason = new Map<string, SkippedRows>()

  add(reason: string, line?: number): void {
    const rows = this.byReason.get(reason) ?? { reason, count: 0, lines: [] }
    this.byReason.set(reason, rows)
    rows.count++
    if (line && rows.lines.length < LINES_KEPT) rows.lines.push(line)
    this.total++
  }

  list(): SkippedRows[] {
    return [...this.byReason.values()]
  }
}

export function describeSkipped({ reason, count, lines }: SkippedRows): string {
  const more = count > lines.length ? ', …' : ''
  const where =
    lines.length > 0 ? ` (${count > 1 ? 'lines' : 'line'} ${lines.join(', ')}${more})` : ''
  return `Skipped ${counted(count, 'row')}${where}: ${reason.replace(/\.$/, '')}.`
}
