// The advanced options as a form. Rules, defaults and help all come from the options schema.
import { analysisOptions, type AnalysisInput } from '@core/methods/options'
import type { Choice } from '../ui/choice'

export interface Field {
  name: keyof AnalysisInput
  label: string
  /** A field is a menu of these or of the data's columns, or else it is typed. */
  choices?: Choice[] | 'columns'
  parse?: (text: string) => unknown
  placeholder?: string
}

/** Parsed text, or what is wrong with it. */
export type Parsed<Value> =
  { value: Value; error?: undefined } | { value?: undefined; error: string }

const toNumber = (text: string) => Number(text.replace('−', '-'))

export const toNumbers = (text: string) =>
  text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(toNumber)

const wordOrNumber = (text: string) =>
  Number.isNaN(toNumber(text)) ? text.toLowerCase() : toNumber(text)

export const FIELDS: Field[] = [
  { name: 'communities', label: 'Communities', parse: toNumber },
  {
    name: 'blocks',
    label: 'Candidate blocks',
    parse: toNumbers,
    placeholder: 'Automatic, or e.g. 4, 6, 8',
  },
  { name: 'beta', label: 'Effect β', parse: wordOrNumber },
  { name: 'dimension', label: 'First dimension', parse: toNumber },
  { name: 'nettedDimension', label: 'Netted dimension', parse: toNumber },
  { name: 'scree', label: 'Scree length', parse: toNumber },
  {
    name: 'missing',
    label: 'Missing values',
    choices: [
      { value: 'level', label: 'Form their own level' },
      { value: 'drop', label: 'Are left out' },
    ],
  },
  { name: 'minComponent', label: 'Smallest component', parse: toNumber },
  { name: 'truth', label: 'Score against', choices: 'columns' },
  { name: 'effort', label: 'Search effort', parse: toNumber, placeholder: '1' },
  { name: 'seed', label: 'Seed', parse: toNumber },
  { name: 'threads', label: 'Threads', parse: toNumber },
]

export const helpFor = ({ name }: Field) => analysisOptions.shape[name].description

export const defaultText = ({ name }: Field) => String(analysisOptions.parse({})[name] ?? '')

/** An empty field leaves its option to the default. */
export function parseField({ name, parse }: Field, text: string): Parsed<unknown> {
  if (!text.trim()) return { value: undefined }
  const result = analysisOptions.shape[name].safeParse(parse ? parse(text.trim()) : text)
  if (result.success) return { value: result.data }
  const [issue] = result.error.issues
  if (issue.code === 'too_small') return { error: `Enter at least ${issue.minimum}.` }
  if (issue.code === 'too_big') return { error: `Enter at most ${issue.maximum}.` }
  if (name === 'beta') return { error: 'Enter sa, wa, or a number from −1 to 1.' }
  return {
    error:
      parse === toNumbers ? 'Enter whole numbers, separated by commas.' : 'Enter a whole number.',
  }
}
