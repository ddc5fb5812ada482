// A table past the limit on columns is mostly one block of features, such as words or genes.
import { LIMITS } from './limits'
import { isNoNumber, looksNumeric } from './numbers'
import { counted } from './quoting'
import { plainName, valuesOf, type SampleRow } from './sample'

/** A trait that this share of the columns have is the block's. */
const BLOCK_SHARE = 0.9
const NAMES_SHOWN = 8
const LABEL_NAME = /^(class|label|group|cluster|community|category|type|target|truth|y)(id)?$/

/**
 * The columns to keep, in order: those `wanted`, those named like a class, the last (where a class
 * usually stands), and those unlike the block in being text, in their name or in not being 0 or 1.
 */
export function columnsThatMatter(names: string[], body: SampleRow[], wanted: number[]): number[] {
  const all = names.map((_, column) => column)
  if (names.length <= LIMITS.columns) return all
  const values = all.map((column) => valuesOf(body, column).filter((text) => !isNoNumber(text)))
  const kept = new Set([
    ...wanted.filter((column) => column >= 0),
    ...all.filter((column) => LABEL_NAME.test(plainName(names[column]))),
    names.length - 1,
    ...unusual(values.map((texts) => texts.every((text) => looksNumeric(text)))),
    ...unusual(names.map((name) => name.replace(/\d+/g, ''))),
    ...unusual(values.map((texts) => texts.every((text) => /^[01](\.0*)?$/.test(text)))),
  ])
  return [...kept].slice(0, LIMITS.columns).sort((a, b) => a - b)
}

/** The columns that lack a trait which nearly all have. */
function unusual<Trait>(traits: Trait[]): number[] {
  const counts = new Map<Trait, number>()
  for (const trait of traits) counts.set(trait, (counts.get(trait) ?? 0) + 1)
  const block = [...counts].find(([, count]) => count >= BLOCK_SHARE * traits.length)
  return block ? traits.flatMap((trait, column) => (trait === block[0] ? [] : column)) : []
}

export function describeKept(names: string[], kept: number[]): string {
  const list = kept.slice(0, NAMES_SHOWN).map((column) => `“${names[column]}”`)
  const left = counted(names.length - kept.length, 'column')
  return `The table is very wide, so ${left} of features were left out. Those read are ${list.join(', ')}${kept.length > NAMES_SHOWN ? ', …' : ''}. To read another, give its type (--type NAME=numeric on the command line).`
}
