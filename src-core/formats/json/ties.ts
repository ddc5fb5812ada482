// Records of all pairs, with a field that says which are linked.
import { questionCoding } from '../networks/shapes/ties'
import type { NetworkSink } from '../networks/sink'
import { plainName } from '../sample'
import type { Element, Fields } from './elements'

const TIE_NAME = /^(has|is)?(tied?|link(ed)?|edge|connected|adjacent)$/
const YES = /^(true|yes|1(\.0)?)$/i
const NO = /^(false|no|0(\.0)?|)$/i

/** The test also counts the pairs that fail it as skipped. */
export function tieTestFor(
  names: string[],
  sample: Element[],
  sink: NetworkSink,
): (fields: Fields, line: number) => boolean {
  const isAnswer = (text: string) => YES.test(text) || NO.test(text)
  const answersTo = (name: string) => sample.flatMap(({ fields }) => fields.get(name) || [])
  const named = names.filter((name) => TIE_NAME.test(plainName(name)))
  const { tie = named.find((name) => answersTo(name).every(isAnswer)) } = sink.settings
  for (const name of tie === undefined ? named : []) {
    for (const question of questionCoding(name, answersTo(name))) sink.warn(question)
  }
  if (!tie) return () => true
  if (!names.includes(tie)) {
    const remedy = `Besides their ends, they have: ${names.join(', ') || 'nothing'}.`
    throw sink.error(`The edges have no field named “${tie}”.`, remedy)
  }
  return (fields, line) => {
    const text = fields.get(tie) ?? ''
    if (YES.test(text)) return true
    if (!NO.test(text)) {
      const remedy = `Write 1 or 0, or true or false, in “${tie}”, or choose another tie field.`
      throw sink.error(`“${text}” does not say whether there is a tie.`, remedy, line)
    }
    sink.skip(`“${tie}” gives no tie`, line)
    return false
  }
}
