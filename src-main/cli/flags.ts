// Turns the schema of analysis settings into flags, and flags back into settings.
import { thousandsCommaIn } from '@core/base/numbers'
import type { Binning } from '@core/graph/binning'
import { METHOD_NAMES, type MethodName } from '@core/methods/descriptors'
import { analysisOptions, type AnalysisInput } from '@core/methods/options'
import { flagOf } from '@core/wording/command'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { z } from 'zod'
import { validate } from '../engine/validate'

interface Syntax {
  placeholder: string
  parse(text: string, previous: never): unknown
  hint?: string
}

export const repeated = <Value>(value: Value, previous: Value[] = []) => [...previous, value]

const isNumber = (text: string) => text.trim() !== '' && Number.isFinite(Number(text))

export function parseNumber(text: string): number {
  if (!isNumber(text)) throw new InvalidArgumentError(`“${text}” is not a number.`)
  return Number(text)
}

export const parseOrdinal = (rule: string) => (text: string) => {
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new InvalidArgumentError(rule)
}

function parseNumbers(text: string): number[] {
  const objection = thousandsCommaIn(text)
  if (objection) throw new InvalidArgumentError(objection)
  return text.split(',').map(parseNumber)
}

export function parseMethods(text: string, previous: MethodName[] = []): MethodName[] {
  const known: readonly string[] = METHOD_NAMES
  const names = text.split(',').map((name) => name.trim())
  const unknown = names.find((name) => !known.includes(name))
  if (unknown === undefined) return [...new Set([...previous, ...(names as MethodName[])])]
  throw new InvalidArgumentError(`“${unknown}” is not a method. Choose from ${known.join(', ')}.`)
}

function parseBinning(text: string): Binning {
  const [, column, rule] = /^(.+)=([^=]+)$/.exec(text) ?? []
  if (!column) throw new InvalidArgumentError('Write COLUMN=200,400 or COLUMN=q4.')
  if (/^q\d+$/i.test(rule)) return { column, quantiles: Number(rule.slice(1)) }
  return { column, cuts: parseNumbers(rule) }
}

/** `\,` is a comma within a name. */
export const parseColumns = (text: string) =>
  text.split(/(?<!\\),/).map((name) => name.replaceAll('\\,', ',').trim())

const BINS: Syntax = {
  placeholder: 'column=cuts',
  parse: (text, previous) => repeated(parseBinning(text), previous),
  hint: 'age=20,40 cuts at those values, age=q4 into quartiles. May be repeated.',
}

const OWN_SYNTAX: Record<string, Syntax> = {
  bins: BINS,
  method: { placeholder: 'name', parse: String, hint: `One of ${METHOD_NAMES.join(', ')}.` },
  netOutDistance: {
    placeholder: 'a[,b[,c]]',
    parse: (text, previous: string[] = []) => [...previous, ...parseColumns(text)],
  },
  netOutPlace: { placeholder: 'lat,lon', parse: parsePlace },
  netOutLinks: { placeholder: 'file', parse: parseOneFile },
}

function parsePlace(text: string): string[] {
  const columns = parseColumns(text)
  if (columns.length === 2) return columns
  throw new InvalidArgumentError('Name two columns, the latitude first, as in lat,lon.')
}

function parseOneFile(text: string, previous?: string): string {
  if (previous === undefined) return text
  throw new InvalidArgumentError('Only one second network can be netted out.')
}

/** Text settings are names of columns. */
function syntaxOf(schema: z.core.$ZodType): Syntax {
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodOptional) {
    return syntaxOf(schema.unwrap())
  }
  if (schema instanceof z.ZodNumber) return { placeholder: 'number', parse: parseNumber }
  if (schema instanceof z.ZodEnum) return { placeholder: schema.options.join('|'), parse: String }
  if (schema instanceof z.ZodUnion) {
    const placeholder = schema.options.map((option) => syntaxOf(option).placeholder).join('|')
    return { placeholder, parse: (text) => (isNumber(text) ? Number(text) : text) }
  }
  if (schema instanceof z.ZodArray) {
    if (schema.element instanceof z.ZodArray) {
      return { placeholder: 'n,n;n,n', parse: (text) => text.split(';').map(parseNumbers) }
    }
    if (schema.element instanceof z.ZodEnum) {
      return { placeholder: schema.element.options.join(','), parse: (text) => text.split(',') }
    }
    return schema.element instanceof z.ZodNumber
      ? { placeholder: 'n,n,...', parse: parseNumbers }
      : { placeholder: 'column', parse: repeated, hint: 'May be repeated.' }
  }
  return { placeholder: 'column', parse: String }
}

export const analysisFlags = () => schemaFlags(analysisOptions)

function schemaFlags({ shape }: z.ZodObject): Option[] {
  return Object.entries(shape).map(([key, schema]) => {
    const isSwitch = schema instanceof z.ZodOptional && schema.unwrap() instanceof z.ZodBoolean
    if (isSwitch) return new Option(flagOf(key), schema.description)
    const { placeholder, parse, hint } = OWN_SYNTAX[key] ?? syntaxOf(schema)
    const fallback = schema instanceof z.ZodDefault && String(schema.def.defaultValue)
    const help = [schema.description, hint, fallback && `Default: ${fallback}.`]
    const option = new Option(`${flagOf(key)} <${placeholder}>`, help.filter(Boolean).join(' '))
    return option.argParser((text, previous) => parse(text, previous as never))
  })
}

export function withSettings(command: Command, schema: z.ZodObject): Command {
  for (const flag of schemaFlags(schema)) command.addOption(flag)
  return command
}

/** Flags come before the preset, and the preset before the schema's defaults. */
export function toSettings<Schema extends z.ZodObject>(
  schema: Schema,
  flags: object,
  preset: object = {},
) {
  const given = Object.entries(flags).filter(([key]) => key in schema.shape)
  const input = { ...preset, ...Object.fromEntries(given) }
  return validate(schema, input, ([key]) => flagOf(key), 'Add --help to see the options.')
}

export function toAnalysisOptions(flags: object, preset: AnalysisInput = {}) {
  // Whatever the user nets out replaces all that an example would.
  const netsOut = (key: string) => key.startsWith('netOut')
  const isReplaced = Object.keys(flags).some(netsOut)
  const kept = Object.entries(preset).filter(([key]) => !(isReplaced && netsOut(key)))
  const options = toSettings(analysisOptions, flags, Object.fromEntries(kept))
  // An empty --net-out= takes away an example's covariate.
  return { ...options, netOut: options.netOut.filter(Boolean) }
}
