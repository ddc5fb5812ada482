import { strToU8, zipSync } from 'fflate'

/** Null is an empty cell; a pair is a number with its format's code or built-in id. */
export type Cell = string | number | null | [number, string | number]

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')

/** The least that makes an xlsx workbook of these sheets. */
export function workbook(sheets: Record<string, Cell[][]>): Uint8Array {
  const formats: (string | number)[] = [0]
  function cellXml(cell: Cell): string {
    if (cell === null) return '<c/>'
    if (typeof cell === 'string') return `<c t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`
    const [value, format] = typeof cell === 'number' ? [cell, 0] : cell
    return `<c s="${formats.push(format) - 1}"><v>${value}</v></c>`
  }
  const names = Object.keys(sheets)
  const parts: Record<string, string> = { '[Content_Types].xml': '<Types/>' }
  for (const name of names) {
    const rows = sheets[name].map((row) => `<row>${row.map(cellXml).join('')}</row>`)
    parts[`xl/${name}.xml`] = `<worksheet>${rows.join('')}</worksheet>`
  }
  const idOf = (format: string | number, i: number) =>
    typeof format === 'number' ? format : 164 + i
  const codes = formats.map((code, i) =>
    typeof code === 'string'
      ? `<numFmt numFmtId="${idOf(code, i)}" formatCode="${escaped(code)}"/>`
      : '',
  )
  const styles = formats.map((format, i) => `<xf numFmtId="${idOf(format, i)}"/>`)
  const listed = names.map((name) => `<sheet name="${name}" r:id="${name}"/>`)
  const related = [...names, 'styles'].map(
    (name) => `<Relationship Id="${name}" Type="/${name}" Target="${name}.xml"/>`,
  )
  parts['xl/styles.xml'] =
    `<styleSheet>${codes.join('')}<cellXfs>${styles.join('')}</cellXfs></styleSheet>`
  parts['xl/workbook.xml'] = `<workbook>${listed.join('')}</workbook>`
  parts['xl/_rels/workbook.xml.rels'] = `<Relationships>${related.join('')}</Relationships>`
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  )
}
