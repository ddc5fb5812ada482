// Presents each sheet of an xlsx workbook as CSV, so that the readers of delimited text serve it too.
import { inputError } from '../../base/errors'
import type { ByteSource } from '../source'
import { streamXml, type Attributes, type XmlListener } from '../xml'
import { numberStyle, type NumberStyle } from './numbers'
import { damagedWorkbook, sheetAsCsv } from './sheet'
import { TextCollector } from './text'

function readPart(part: ByteSource | undefined, file: string, listener: XmlListener): void {
  if (part) for (const read of streamXml(part.chunks(), file, listener)) void read
}

/** The visible sheets. An empty one has the size 0. */
export function workbookSheets(parts: ByteSource[], file: string): ByteSource[] {
  const part = (path: string) => parts.find(({ name }) => name.toLowerCase() === path.toLowerCase())
  const elements = (path: string) => {
    const found: (Attributes & { element: string })[] = []
    readPart(part(path), file, {
      open: (element, attributes) => found.push({ ...attributes, element }),
    })
    return found
  }
  const relations = elements('xl/_rels/workbook.xml.rels')
  const pathOf = (relation?: Attributes) =>
    relation?.Target?.replace(/^(\/xl\/|\.\/)?/, 'xl/') ?? ''
  const related = (type: string) => pathOf(relations.find(({ Type }) => Type?.endsWith(`/${type}`)))
  const workbook = elements('xl/workbook.xml')
  if (workbook.length === 0) {
    throw inputError('This is not an xlsx workbook.', 'Save the data as CSV or xlsx.', { file })
  }

  const from1904 = workbook.some(({ date1904 }) => date1904 === '1' || date1904 === 'true')
  const lookups = {
    strings: readStrings(part(related('sharedStrings')), file),
    styles: readStyles(elements(related('styles')), from1904),
  }
  const sheets = workbook
    .filter(({ element, state = 'visible' }) => element === 'sheet' && state === 'visible')
    .map((sheet) => {
      const id = Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]
      const xml = part(pathOf(relations.find(({ Id }) => Id === id)))
      if (!xml) throw damagedWorkbook(file)
      return sheetAsCsv(xml, sheet.name ?? 'Sheet', file, lookups)
    })
  if (sheets.some(({ size }) => size !== 0)) return sheets
  throw inputError('The workbook is empty.', 'Choose one with a sheet of edges or nodes.', { file })
}

function readStrings(part: ByteSource | undefined, file: string): string[] {
  const strings: string[] = []
  const collector = new TextCollector()
  readPart(part, file, {
    open: (name) => collector.open(name),
    text: (text) => collector.add(text),
    close: (name) => (name === 'si' ? strings.push(collector.take()) : collector.close(name)),
  })
  return strings
}

function readStyles(
  elements: (Attributes & { element: string })[],
  from1904: boolean,
): NumberStyle[] {
  const first = elements.findIndex(({ element }) => element === 'cellXfs')
  const formats = elements.slice(0, first).filter(({ element }) => element === 'numFmt')
  const codes = new Map(formats.map(({ numFmtId, formatCode }) => [numFmtId, formatCode]))
  const styles = elements.slice(first).filter(({ element }) => element === 'xf')
  return styles.map(({ numFmtId }) => numberStyle(Number(numFmtId), codes.get(numFmtId), from1904))
}
