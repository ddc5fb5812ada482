import { Option } from 'commander'
import { clearProgress } from './progress'

export const jsonOption = () => new Option('--json', 'Print the result as one JSON object.')

export function formatTable(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const pad = (cell: string, column: number) => cell.padEnd(widths[column])
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n')
}

/** The result goes to standard output, its warnings to standard error. */
export function printResult<Result extends { warnings: string[] }>(
  result: Result,
  text: string,
  asJson = false,
): void {
  clearProgress()
  for (const warning of result.warnings) console.error(`warning: ${warning}`)
  console.log(asJson ? JSON.stringify(result) : text)
}
