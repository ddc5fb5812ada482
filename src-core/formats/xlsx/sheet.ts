// One sheet of a workbook, as CSV.
import { inputError } from '../../base/errors'
import type { ByteSource } from '../source'
import { streamXml, type Attributes } from '../xml'
import { marginOf } from './margin'
import { plainNumber, type NumberStyle } from './numbers'
import { TextCollector } from './text'

export interface Lookups {
  strings: string[]
  styles: NumberStyle[]
}

interface SheetRow {
  number: number
  /** With holes for the empty ones. */
  cells: string[]
}

/** Excel's own limits. */
const [MOST_ROWS, MOST_COLUMNS] = [2 ** 20, 2 ** 14]
const SAMPLE_ROWS = 200

export const damagedWorkbook = (file: string) =>
  inputError('The workbook is damaged.', 'Open it in a spreadsheet program and save it again.', {
    file,
  })

/** A line of it is the row of that number. */
export function sheetAsCsv(
  xml: ByteSource,
  name: string,
  file: string,
  lookups: Lookups,
): ByteSource {
  const first: string[][] = []
  for (const { rows } of readRows(xml, file, lookups)) {
    for (const { cells } of rows) first.push(cells)
    if (first.length >= SAMPLE_ROWS) break
  }
  if (first.length === 0) return { name, size: 0, chunks: () => [] }
  const margin = marginOf(first.slice(0, SAMPLE_ROWS))
  const marginNotes = new Map<number, string>()

  let progress = 0
  function* chunks(): Iterable<Uint8Array> {
    let [written, width] = [0, 0]
    for (const { rows, read } of readRows(xml, file, lookups)) {
      progress = read / (xml.size ?? Infinity)
      let text = ''
      for (const { number, cells } of rows) {
        const note = cells.splice(margin).find(Boolean)
        if (note) marginNotes.set(number, note)
        cells.length = width = Math.max(width, cells.length)
        text += `${'\n'.repeat(number - written - 1)}${cells.map(quoted).join(',')}\n`
        written = number
      }
      if (text) yield new TextEncoder().encode(text)
    }
  }
  return { name, size: null, packedSize: xml.size, chunks, progress: () => progress, marginNotes }
}

/** Quoted, so that no other separator can be guessed; on one line, so that lines stay rows. */
const quoted = (value: string) => `"${value.replaceAll('"', '""').replace(/\r\n?|\n/g, ' ')}"`

/** The rows that hold anything, in batches, with how many bytes have been read. */
function* readRows(xml: ByteSource, file: string, lookups: Lookups) {
  const collector = new TextCollector()
  const rows: SheetRow[] = []
  let [number, previous] = [0, 0]
  let cells: string[] = []
  let [cell, column] = [{} as Attributes, -1]

  function open(element: string, attributes: Attributes): void {
    collector.open(element)
    if (element === 'row') [number, column] = [Number(attributes.r ?? number + 1), -1]
    if (element === 'c') {
      ;[cell, column] = [attributes, attributes.r ? columnOf(attributes.r) : column + 1]
    }
  }

  function close(element: string): void {
    collector.close(element)
    if (element === 'c') {
      const value = cellText(cell, collector.take(), lookups)
      if (value === undefined || !(column >= 0 && column < MOST_COLUMNS)) {
        throw damagedWorkbook(file)
      }
      if (value !== '') cells[column] = value
    }
    if (element !== 'row' || cells.length === 0) return
    if (!(number > previous && number <= MOST_ROWS)) throw damagedWorkbook(file)
    rows.push({ number, cells })
    ;[previous, cells] = [number, []]
  }

  const text = (piece: string) => collector.add(piece)
  for (const read of streamXml(xml.chunks(), file, { open, close, text })) {
    yield { rows: rows.splice(0), read }
  }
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
