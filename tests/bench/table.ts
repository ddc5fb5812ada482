/** Prints rows, which all have the same keys, as a Markdown table. */
export function printTable(rows) {
  const header = Object.keys(rows[0])
  const lines = [header, header.map(() => '---'), ...rows.map(Object.values)]
  console.log(`\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`)
}
