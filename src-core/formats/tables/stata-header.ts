// What stands before the data of a Stata file (“help dta”), in releases 110 to 119.
import { inputError } from '../../base/errors'
import { byteString } from '../source'
import type { Fields } from './fields'
import { damagedTable } from './format'

const NUMBER_TYPES = ['byte', 'int', 'long', 'float', 'double'] as const
const WIDTHS = { byte: 1, int: 2, long: 4, float: 4, double: 8, strL: 8 }
const RELEASES = [110, 111, 113, 114, 115, 117, 118, 119]
const [LONGEST_STRING, STRL] = [2045, 32768]
const utf8 = new TextDecoder()

export interface Variable {
  name: string
  type: keyof typeof WIDTHS | 'str'
  width: number
  format: string
  labelSet: string
}

export type StataHeader = ReturnType<typeof readStataHeader>

/** Leaves `fields` at the first row. */
export function readStataHeader(fields: Fields, file: string) {
  const [first] = fields.take(1)
  const isTagged = first === '<'.charCodeAt(0)
  const damaged = () => damagedTable('Stata', file)
  /** From release 117 on, tags stand around the same fields. */
  const pass = (tags: string) => {
    if (isTagged && fields.ascii(tags.length) !== tags) throw damaged()
  }

  pass('stata_dta><header><release>')
  const release = isTagged ? Number(fields.ascii(3)) : first
  if (!RELEASES.includes(release)) {
    throw inputError(
      `This Stata file is of release ${release}, and Netout reads 110 to 119.`,
      'Save it again in Stata with saveold, version(14).',
      { file },
    )
  }
  const isUnicode = release >= 118
  const decode = (bytes: Uint8Array) => {
    const text = bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes
    return isUnicode ? utf8.decode(text) : byteString(text)
  }
  const nameBytes = isUnicode ? 129 : 33
  const indexBytes = release === 119 ? 4 : 2

  pass('</release><byteorder>')
  fields.littleEndian = isTagged ? fields.ascii(3) === 'LSF' : fields.take(3)[0] === 2
  pass('</byteorder><K>')
  const count = fields.unsigned(indexBytes)
  pass('</K><N>')
  const rowCount = fields.unsigned(isUnicode ? 8 : 4)
  pass('</N><label>')
  fields.skip(isTagged ? fields.unsigned(isUnicode ? 2 : 1) : 81)
  pass('</label><timestamp>')
  fields.skip(isTagged ? fields.unsigned(1) : 18)
  pass('</timestamp></header><map>')
  fields.skip(isTagged ? 14 * 8 : 0)
  pass('</map><variable_types>')
  const types = fields.list(count, () => typeOf(fields.unsigned(isTagged ? 2 : 1), release))
  const texts = (length: number) => fields.list(count, () => decode(fields.take(length)))
  pass('</variable_types><varnames>')
  const names = texts(nameBytes)
  pass('</varnames><sortlist>')
  fields.skip((count + 1) * indexBytes)
  pass('</sortlist><formats>')
  const formats = texts(isUnicode ? 57 : release >= 114 ? 49 : 12)
  pass('</formats><value_label_names>')
  const labelSets = texts(nameBytes)
  pass('</value_label_names><variable_labels>')
  fields.skip(count * (isUnicode ? 321 : 81))
  pass('</variable_labels><characteristics>')
  while (isTagged ? fields.ascii(4) === '<ch>' : fields.unsigned(1) !== 0) {
    fields.skip(fields.unsigned(4))
    pass('</ch>')
  }
  if (isTagged) pass('aracteristics><data>')
  else fields.skip(4)

  const variables = types.map((type, i): Variable => {
    if (!type) throw damaged()
    return { ...type, name: names[i], format: formats[i], labelSet: labelSets[i] }
  })
  return { release, isTagged, isUnicode, nameBytes, rowCount, variables, decode, pass, damaged }
}

function typeOf(code: number, release: number): Pick<Variable, 'type' | 'width'> | undefined {
  const number =
    release === 110
      ? 'bilfd'.indexOf(String.fromCharCode(code))
      : release < 117
        ? code - 251
        : 65530 - code
  const type = code === STRL ? 'strL' : NUMBER_TYPES[number]
  if (type) return { type, width: WIDTHS[type] }
  const width = release === 110 ? code - 127 : code
  return width > 0 && width <= LONGEST_STRING ? { type: 'str', width } : undefined
}
