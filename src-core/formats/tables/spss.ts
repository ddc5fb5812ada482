// SPSS's .sav and .zsav.
import { byteString, type ByteSource } from '../source'
import { dateCell, numberCell } from './cells'
import { Fields, viewOf } from './fields'
import type { Table, TableColumn, TableFormat } from './format'
import { readCases, SYSTEM_MISSING } from './spss-cases'
import { readDictionary, SEGMENT_BYTES, SLOT_BYTES, type Variable } from './spss-dictionary'
import { withLabels, type Labels } from './value-labels'

const EPOCH = Date.UTC(1582, 9, 14)
/** DATE, DATETIME, ADATE, JDATE, MOYR, QYR, WKYR, EDATE, SDATE and YMDHMS: seconds from the epoch. */
const DATE_FORMATS = [20, 22, 23, 24, 28, 29, 30, 38, 39, 41]

type Decode = (bytes: Uint8Array) => string

interface Reader extends TableColumn {
  /** From a value as it is stored; empty if it is missing. */
  cell: Decode
}

export const spss: TableFormat = { start: /^\$FL[23][^]{60}[^ -~]/, fileName: /\.z?sav$/i, read }

function read(source: ByteSource): Table {
  const dictionary = new Fields(source).use((fields) => readDictionary(fields, source.name))
  const { variables, caseCount, encoding, littleEndian } = dictionary
  const known = decoderFor(encoding)
  const decode = known ?? byteString
  const columns = variables.map((variable): Reader => {
    const name = decode(Uint8Array.from(variable.name, (byte) => byte.charCodeAt(0)))
    const isText = variable.width > 0
    return { name, ...(isText ? texts(variable, decode) : numbers(variable, littleEndian)) }
  })
  function* rows() {
    for (const bytes of readCases(source, dictionary)) {
      yield columns.map(({ cell }, i) => cell(storedValue(bytes, variables[i])))
    }
  }
  const labels = variables.map(
    ({ labels }, i): Labels =>
      new Map(labels.map(([value, label]) => [columns[i].cell(value), decode(label)])),
  )
  return withLabels({ columns, rows, rowCount: caseCount, undecoded: !known }, labels)
}

function decoderFor(encoding: string): Decode | undefined {
  try {
    const decoder = new TextDecoder(encoding.replace(/^cp(?=125)/i, 'windows-'))
    return (bytes) => {
      // SPSS may cut a string in the middle of a character, which is dropped.
      const text = decoder.decode(bytes, { stream: true })
      decoder.decode()
      return text
    }
  } catch {
    return undefined
  }
}

/** Each segment of a very long string ends in a byte of padding. */
function storedValue(bytes: Uint8Array, { offset, width }: Variable): Uint8Array {
  if (width <= SEGMENT_BYTES) return bytes.subarray(offset, offset + (width || SLOT_BYTES))
  return new Uint8Array(width).map((_, i) => bytes[offset + i + Math.floor(i / SEGMENT_BYTES)])
}

function texts({ missing }: Variable, decode: Decode): Omit<Reader, 'name'> {
  const unpadded = (stored: Uint8Array) => {
    let end = stored.length
    while (end > 0 && (stored[end - 1] === 32 || stored[end - 1] === 0)) end--
    return decode(stored.subarray(0, end))
  }
  const codes = missing.map(unpadded)
  const cell = (stored: Uint8Array) => {
    const text = unpadded(stored)
    return codes.includes(text) ? '' : text
  }
  return { kind: 'text', cell }
}

function numbers(variable: Variable, littleEndian: boolean): Omit<Reader, 'name'> {
  const valueOf = (stored: Uint8Array) =>
    stored.length === SLOT_BYTES ? viewOf(stored).getFloat64(0, littleEndian) : NaN
  const codes = [...variable.missing.map(valueOf), SYSTEM_MISSING]
  const [low, high] = variable.hasRange ? codes.splice(0, 2) : [Infinity, -Infinity]
  const isDate = DATE_FORMATS.includes(variable.format)
  const cell = (stored: Uint8Array) => {
    const value = valueOf(stored)
    // An open end of the range may be stored as NaN.
    if (codes.includes(value) || !(value < low || value > high)) return ''
    return isDate ? dateCell(EPOCH + 1000 * value) : numberCell(value)
  }
  return { kind: isDate ? 'date' : 'number', cell }
}
