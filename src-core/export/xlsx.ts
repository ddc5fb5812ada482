// The least workbook that ECMA-376 allows. Text goes in string cells, which are never evaluated.
import { usageError } from '../base/errors'
import type { Job } from '../base/job'
import { formatCount } from '../base/numbers'
import { chunked, type Export } from './context'
import { tableFields, type Field } from './fields'
import { escapeMarkup, XML_DECLARATION } from './markup'
import { zipped } from './zip'

const EXCEL = { rows: 1_048_576, columns: 16_384, characters: 32_767 }

const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'

/** Control characters, and an underscore that would be read as the start of such an escape. */
// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /[\0-\x08\x0b\x0c\x0e-\x1f]|_(?=x[\da-f]{4}_)/gi

const columnLetters = (index: number): string =>
  (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) +
  String.fromCharCode(65 + (index % 26))

function stringCell(place: string, text: string, notes: Set<string>): string {
  if (text.length > EXCEL.characters) {
    notes.add(`Text was cut to the ${formatCount(EXCEL.characters)} characters that a cell holds.`)
  }
  const escaped = text
    .slice(0, EXCEL.characters)
    .replace(
      NEEDS_ESCAPE,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
  const space = text === text.trim() ? '' : ' xml:space="preserve"'
  return `<c r="${place}" t="inlineStr"><is><t${space}>${escapeMarkup(escaped)}</t></is></c>`
}

function* worksheet(fields: Field[], first: number, count: number, notes: Set<string>, job: Job) {
  const letters = fields.map((_, index) => columnLetters(index))
  const header = fields.map(({ name }, index) => stringCell(`${letters[index]}1`, name, notes))
  function row(offset: number): string {
    const number = String(offset + 2)
    const cells = fields.map(({ type, text }, index) => {
      const [place, value] = [letters[index] + number, text(first + offset)]
      if (!value) return ''
      return type === 'string'
        ? stringCell(place, value, notes)
        : `<c r="${place}"><v>${value}</v></c>`
    })
    return `<row r="${number}">${cells.join('')}</row>`
  }
  yield `${XML_DECLARATION}<worksheet xmlns="${MAIN}">${FROZEN_HEADER}<sheetFormatPr defaultColWidth="16" defaultRowHeight="15"/>`
  yield `<sheetData><row r="1">${header.join('')}</row>`
  yield* chunked(count, row, job)
  yield '</sheetData></worksheet>'
}

function relationships(type: string, targets: string[]): string[] {
  return [
    `${XML_DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
    ...targets.map(
      (target, index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
    ),
    '</Relationships>',
  ]
}

const contentTypes = (sheets: string[]) => [
  `${XML_DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
  '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
  `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>`,
  ...sheets.map((path) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.worksheet+xml"/>`),
  '</Types>',
]

const workbook = (sheets: string[]) => [
  `${XML_DECLARATION}<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
  ...sheets.map(
    (_, index) =>
      `<sheet name="Communities${index ? ` ${index + 1}` : ''}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  ),
  '</sheets></workbook>',
]

/** Rows past Excel's limit go on in further sheets, each with the header. */
export function writeXlsx(context: Export, perSheet = EXCEL.rows - 1): Iterable<Uint8Array> {
  const { dataset, job, notes } = context
  const fields = tableFields(context)
  if (fields.length > EXCEL.columns) {
    throw usageError(
      `A sheet holds ${formatCount(EXCEL.columns)} columns, not ${formatCount(fields.length)}.`,
      'Export as CSV.',
    )
  }
  const nodes = dataset.ids.count
  const sheets = Array.from(
    { length: Math.ceil(nodes / perSheet) },
    (_, index) => `worksheets/sheet${index + 1}.xml`,
  )
  if (sheets.length > 1) {
    notes.add(
      `A sheet holds ${formatCount(perSheet)} nodes, so the table runs over ${sheets.length} sheets.`,
    )
  }
  function* sheet(first: number) {
    const count = Math.min(perSheet, nodes - first)
    yield* worksheet(fields, first, count, notes, job.part(first / nodes, (first + count) / nodes))
  }
  return zipped([
    ['[Content_Types].xml', contentTypes(sheets)],
    ['_rels/.rels', relationships('officeDocument', ['xl/workbook.xml'])],
    ['xl/workbook.xml', workbook(sheets)],
    ['xl/_rels/workbook.xml.rels', relationships('worksheet', sheets)],
    ...sheets.map((path, index): [string, Iterable<string>] => [
      `xl/${path}`,
      sheet(index * perSheet),
    ]),
  ])
}
