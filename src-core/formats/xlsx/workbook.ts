// Presents each sheet of an xlsx workbook as CSV, so that the readers of delimited text serve it too.
import { inputError } from '../../base/errors'
import { LIMITS } from '../limits'
import type { ByteSource } from '../source'
import { streamXml, type Attributes, type XmlListener } from '../xml'
import { numberStyle, plainNumber, type NumberStyle } from './numbers'
import { TextCollector } from './text'

interface Lookups {
  strings: string[]
  styles: NumberStyle[]
}

const MOST_ROWS = 2 ** 20

const damagedWorkbook = (file: string) =>
  inputError('The workbook is damaged.', 'Open it in a spreadsheet program and save it again.', {
    file,
  })

function readPart(part: ByteSource | undefined, file: string, listener: XmlListener): void {
  if (part) for (const read of streamXml(part.chunks(), file, listener)) void read
}

/** The visible sheets that hold anything. A line of one is the row of that number. */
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
    .flatMap((sheet) => {
      const id = Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]
      const xml = part(pathOf(relations.find(({ Id }) => Id === id)))
      if (!xml) throw damagedWorkbook(file)
      const csv = asCsv(xml, sheet.name ?? 'Sheet', file, lookups)
      for (const chunk of csv.chunks()) if (chunk.length > 0) return csv
      return []
    })
  if (sheets.length > 0) return sheets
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

function cellText(
  { t: type = 'n', s: style }: Attributes,
  stored: string,
  { strings, styles }: Lookups,
) {
  if (stored === '') return ''
  if (type === 's') return strings[Number(stored)]
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE'
  if (type === 'e') return '#N/A'
  // Programs other than Excel store long ids whole.
  if (type !== 'n' || /^\d{16,}$/.test(stored) || !Number.isFinite(Number(stored))) return stored
  return (styles[Number(style)] ?? plainNumber)(Number(stored))
}

/** From 0, for a reference such as AB12. */
const columnOf = (reference: string) =>
  [...reference.replace(/\d+$/, '')].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0) -
  1

function asCsv(xml: ByteSource, name: string, file: string, lookups: Lookups): ByteSource {
  let read = 0
  function* chunks(): Iterable<Uint8Array> {
    const collector = new TextCollector()
    let [text, written, row, width] = ['', 0, 0, 0]
    let cells: string[] = []
    let [cell, column] = [{} as Attributes, -1]

    function open(element: string, attributes: Attributes): void {
      collector.open(element)
      if (element === 'row') [row, column] = [Number(attributes.r ?? row + 1), -1]
      if (element === 'c') {
        ;[cell, column] = [attributes, attributes.r ? columnOf(attributes.r) : column + 1]
      }
    }

    function close(element: string): void {
      collector.close(element)
      if (element === 'c') {
        const value = cellText(cell, collector.take(), lookups)
        if (value === undefined || !(column >= 0)) throw damagedWorkbook(file)
        if (value !== '' && column >= LIMITS.columns) {
          throw inputError(
            `The sheet has more than ${LIMITS.columns} columns.`,
            'Save it as CSV.',
            { file, line: row },
          )
        }
        // Quoted, so that no other separator can be guessed; on one line, so that lines stay rows.
        if (value !== '') {
          cells[column] = `"${value.replaceAll('"', '""').replace(/\r\n?|\n/g, ' ')}"`
        }
      }
      if (element !== 'row' || cells.length === 0) return
      if (!(row > written && row <= MOST_ROWS)) throw damagedWorkbook(file)
      cells.length = width = Math.max(width, cells.length)
      text += `${'\n'.repeat(row - written - 1)}${cells.join(',')}\n`
      ;[written, cells] = [row, []]
    }

    for (read of streamXml(xml.chunks(), file, {
      open,
      close,
      text: (piece) => collector.add(piece),
    })) {
      if (text) yield new TextEncoder().encode(text)
      text = ''
    }
  }
  return {
    name,
    size: null,
    packedSize: xml.size,
    chunks,
    progress: () => read / (xml.size ?? Infinity),
  }
}
