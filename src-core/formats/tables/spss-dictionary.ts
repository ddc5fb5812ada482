// What stands before the cases of an SPSS file (PSPP Developers Guide, “System File Format”).
import { inputError } from '../../base/errors'
import { LIMITS } from '../limits'
import { byteString } from '../source'
import { Fields } from './fields'
import { damagedTable } from './format'

/** A case is a run of slots. A number takes one, and a string as many as it needs. */
export const SLOT_BYTES = 8
/** A longer string is split into variables of this width, one for each 252 of its bytes. */
export const SEGMENT_BYTES = 255
const SEGMENT_SHARE = 252

const RECORDS = { variable: 2, labels: 3, labelled: 4, document: 6, extension: 7, end: 999 }
const EXTENSIONS = { machine: 3, names: 13, widths: 14, encoding: 20, labels: 21, missing: 22 }
const CODE_PAGES: Record<number, string> = {
  65001: 'utf-8',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
}

export interface Variable {
  /** Undecoded. */
  name: string
  /** 0 for a number. */
  width: number
  /** Where it starts in a case, in bytes. */
  offset: number
  format: number
  /** Values as they are stored. With `hasRange`, the first two are its ends. */
  missing: Uint8Array[]
  hasRange: boolean
  labels: [value: Uint8Array, label: Uint8Array][]
}

export type Dictionary = ReturnType<typeof readDictionary>

export function readDictionary(fields: Fields, file: string) {
  fields.skip(64)
  fields.littleEndian = fields.take(4)[0] !== 0
  const [, compression, , caseCount] = fields.list(4, () => fields.int32())
  const bias = fields.float64()
  fields.skip(84)

  const { slots, extensions } = readRecords(fields, file)
  const { littleEndian, position: dataStart } = fields
  const extension = (subtype: number) => {
    const bytes = extensions.get(subtype) ?? new Uint8Array(0)
    return new Fields({ name: file, size: bytes.length, chunks: () => [bytes] }, 0, littleEndian)
  }
  const text = (subtype: number) => byteString(extensions.get(subtype) ?? new Uint8Array(0))

  const variables = joinSegments(slots, pairs(text(EXTENSIONS.widths)), file)
  const names = pairs(text(EXTENSIONS.names))
  for (const variable of variables) variable.name = names.get(variable.name) ?? variable.name
  addLongStringLabels(variables, extension(EXTENSIONS.labels))
  addLongStringMissing(variables, extension(EXTENSIONS.missing))
  return {
    variables,
    encoding: text(EXTENSIONS.encoding) || codePage(extension(EXTENSIONS.machine)),
    caseBytes: slots.length * SLOT_BYTES,
    caseCount: caseCount < 0 ? null : caseCount,
    compression,
    bias,
    littleEndian,
    dataStart,
  }
}

function readRecords(fields: Fields, file: string) {
  const slots: Variable[] = []
  const extensions = new Map<number, Uint8Array>()
  let labels: Variable['labels'] = []
  for (let type; (type = fields.int32()) !== RECORDS.end;) {
    if (type === RECORDS.variable) slots.push(readVariable(fields, slots.length * SLOT_BYTES))
    else if (type === RECORDS.labels) labels = fields.list(fields.int32(), () => readLabel(fields))
    else if (type === RECORDS.labelled) {
      for (const slot of fields.list(fields.int32(), () => slots[fields.int32() - 1])) {
        if (!slot) throw damagedTable('SPSS', file)
        slot.labels = labels
      }
    } else if (type === RECORDS.document) fields.skip(80 * fields.unsigned(4))
    else if (type === RECORDS.extension) {
      extensions.set(fields.int32(), fields.take(fields.unsigned(4) * fields.unsigned(4)))
    } else throw damagedTable('SPSS', file)
  }
  fields.skip(4)
  if (slots.length === 0) throw damagedTable('SPSS', file)
  if (slots.length * SLOT_BYTES > LIMITS.lineLength) {
    const reason = `A case is longer than ${LIMITS.lineLength / 2 ** 20} MB, which is Netout’s limit.`
    throw inputError(reason, 'Keep only the variables you need.', { file })
  }
  return { slots, extensions }
}

/** The later slots of a string have the width −1. */
function readVariable(fields: Fields, offset: number): Variable {
  const [width, hasLabel, missingCount, print] = fields.list(5, () => fields.int32())
  const name = fields.ascii(8).replace(/[ \0]+$/, '')
  if (hasLabel) fields.skip(4 * Math.ceil(fields.unsigned(4) / 4))
  const missing = fields.list(Math.abs(missingCount), () => fields.take(SLOT_BYTES))
  const format = (print >> 16) & 0xff
  return { name, width, offset, format, missing, hasRange: missingCount < -1, labels: [] }
}

function readLabel(fields: Fields): Variable['labels'][number] {
  const value = fields.take(SLOT_BYTES)
  const length = fields.unsigned(1)
  const label = fields.take(length)
  fields.skip(7 - (length % 8))
  return [value, label]
}

/** From `SHORT=value`, separated by tabs. */
const pairs = (text: string) =>
  new Map(Array.from(text.matchAll(/([^\t\0=]+)=([^\t\0]+)/g), ([, key, value]) => [key, value]))

function joinSegments(slots: Variable[], widths: Map<string, string>, file: string): Variable[] {
  const segments = slots.filter(({ width }) => width >= 0)
  const variables: Variable[] = []
  for (let at = 0; at < segments.length;) {
    const width = Number(widths.get(segments[at].name) ?? segments[at].width)
    variables.push({ ...segments[at], width })
    at += width > SEGMENT_BYTES ? Math.ceil(width / SEGMENT_SHARE) : 1
    if (!(width >= 0) || at > segments.length) throw damagedTable('SPSS', file)
  }
  return variables
}

function nextNamed(variables: Variable[], record: Fields): Variable | undefined {
  const wanted = record.ascii(record.unsigned(4)).toLowerCase()
  return variables.find(({ name }) => name.toLowerCase() === wanted)
}

function addLongStringLabels(variables: Variable[], record: Fields): void {
  const counted = () => record.take(record.unsigned(4))
  while (!record.atEnd) {
    const variable = nextNamed(variables, record)
    record.skip(4)
    const labels: Variable['labels'] = record.list(record.int32(), () => [counted(), counted()])
    if (variable) variable.labels = labels
  }
}

function addLongStringMissing(variables: Variable[], record: Fields): void {
  while (!record.atEnd) {
    const variable = nextNamed(variables, record)
    const [count, length] = [record.unsigned(1), record.unsigned(4)]
    const missing = record.list(count, () => record.take(length))
    if (variable) variable.missing = missing
  }
}

/** Old versions of SPSS write 2 or 3, for ASCII, whatever the encoding. */
function codePage(machine: Fields): string {
  if (machine.atEnd) return ''
  const code = machine.list(8, () => machine.int32())[7]
  return CODE_PAGES[code] ?? `windows-${code}`
}
