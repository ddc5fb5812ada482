// Stata's .dta. Long strings and value labels follow the rows, so they are fetched first.
import type { ByteSource } from '../source'
import { dateCell, DAY, floatCell, numberCell } from './cells'
import { Fields, unsigned, viewOf } from './fields'
import type { Table, TableColumn, TableFormat } from './format'
import { readStataHeader, type StataHeader, type Variable } from './stata-header'
import { withLabels, type Labels } from './value-labels'

const EPOCH = Date.UTC(1960, 0, 1)
const GETTERS = {
  byte: 'getInt8',
  int: 'getInt16',
  long: 'getInt32',
  float: 'getFloat32',
  double: 'getFloat64',
} as const

export const stata: TableFormat = {
  // eslint-disable-next-line no-control-regex
  start: /^(<stata_dta>|[f-s][\x01\x02]\x01)/,
  fileName: /\.dta$/i,
  read: (source) => new Fields(source).use((fields) => readStata(source, fields)),
}

function readStata(source: ByteSource, fields: Fields): Table {
  const header = readStataHeader(fields, source.name)
  const { variables, rowCount, decode, release } = header
  const { position: start, littleEndian } = fields
  const rowBytes = variables.reduce((sum, { width }) => sum + width, 0)
  fields.skip(rowCount * rowBytes)
  const longString = readLongStrings(fields, header)
  const labelSets = readLabelSets(fields, header)

  let end = 0
  const readers = variables.map((variable): ((row: Uint8Array, view: DataView) => string) => {
    const { type, width } = variable
    const at = (end += width) - width
    if (type === 'str') return (row) => decode(row.subarray(at, at + width))
    if (type === 'strL') return (row) => longString(row.subarray(at, at + width))
    const missingFrom = firstMissing(variable, release)
    const write = writerOf(variable)
    return (_, view) => {
      const value = view[GETTERS[type]](at, littleEndian)
      return value < missingFrom ? write(value) : ''
    }
  })

  function* rows() {
    const data = new Fields(source, start)
    try {
      for (let done = 0; done < rowCount; done++) {
        const row = data.take(rowBytes)
        const view = viewOf(row)
        yield readers.map((read) => read(row, view))
      }
    } finally {
      data.close()
    }
  }
  const columns = variables.map((variable) => ({ name: variable.name, kind: kindOf(variable) }))
  return withLabels(
    { columns, rows, rowCount, undecoded: !header.isUnicode },
    variables.map(({ labelSet }) => labelSets.get(labelSet)),
  )
}

/** The missing values are the largest of each type: . and, from release 113 on, .a to .z. */
function firstMissing({ type, width }: Variable, release: number): number {
  if (type === 'float') return 2 ** 127
  if (type === 'double') return 2 ** 1023
  return 2 ** (8 * width - 1) - (release < 113 ? 1 : 27)
}

/** In milliseconds, for a day or a clock time. Months and quarters are left as counts. */
const dateUnit = (format: string) => (/^%-?t?d/.test(format) ? DAY : /^%-?tc/.test(format) ? 1 : 0)

const kindOf = ({ type, format }: Variable): TableColumn['kind'] =>
  type === 'str' || type === 'strL' ? 'text' : dateUnit(format) ? 'date' : 'number'

function writerOf({ type, format }: Variable): (value: number) => string {
  const unit = dateUnit(format)
  if (unit) return (value) => dateCell(EPOCH + value * unit)
  return type === 'float' ? floatCell : numberCell
}

/** In a row, a strL is the variable and the row under which its text is stored. */
function readLongStrings(fields: Fields, header: StataHeader): (reference: Uint8Array) => string {
  const { release, isTagged, isUnicode, decode, pass } = header
  const strings = new Map<string, string>()
  pass('</data><strls>')
  while (isTagged && fields.ascii(3) === 'GSO') {
    const key = [fields.unsigned(4), fields.unsigned(isUnicode ? 8 : 4)].join()
    fields.skip(1)
    strings.set(key, decode(fields.take(fields.unsigned(4))))
  }
  pass('trls><value_labels>')

  const keyOf = (reference: Uint8Array, split: number) =>
    [reference.subarray(0, split), reference.subarray(split)]
      .map((part) => unsigned(part, fields.littleEndian))
      .join()
  const [firstKey] = strings.keys()
  let split = { 117: 4, 118: 2 }[release]
  return (reference) => {
    if (reference.every((byte) => byte === 0)) return ''
    // Release 119 gives the variable three bytes, but haven writes two. The first strL shows which.
    split ??= keyOf(reference, 2) === firstKey ? 2 : 3
    const text = strings.get(keyOf(reference, split))
    if (text === undefined) throw header.damaged()
    return text
  }
}

function readLabelSets(fields: Fields, header: StataHeader): Map<string, Labels> {
  const { isTagged, nameBytes, decode, pass } = header
  const sets = new Map<string, Labels>()
  while (isTagged ? fields.ascii(5) === '<lbl>' : !fields.atEnd) {
    fields.skip(4)
    const name = decode(fields.take(nameBytes))
    fields.skip(3)
    const [count, textBytes] = [fields.unsigned(4), fields.unsigned(4)]
    const offsets = fields.list(count, () => fields.unsigned(4))
    const codes = fields.list(count, () => String(fields.int32()))
    const text = fields.take(textBytes)
    sets.set(name, new Map(codes.map((code, i) => [code, decode(text.subarray(offsets[i]))])))
    pass('</lbl>')
  }
  pass('ue_labels></stata_dta>')
  return sets
}
