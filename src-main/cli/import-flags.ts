// A flag for each correction that the import preview offers.
import { fileSettings, SEPARATORS, type FileSettings } from '@core/graph/file-settings'
import { flagOf } from '@core/wording/command'
import { InvalidArgumentError, Option } from 'commander'
import { validate } from '../engine/validate'
import { parseColumns, parseNumber, repeated } from './flags'

type Layout = Pick<FileSettings, 'encoding' | 'separator' | 'decimal' | 'skip' | 'header'>

export type ImportFlags = FileSettings & {
  [Key in keyof Layout as `nodes${Capitalize<Key>}`]?: Layout[Key]
} & {
  pick?: string
  ignore?: string[]
  type?: FileSettings['types']
  missingCode?: FileSettings['missingCodes']
}

function parseYesOrNo(text: string): boolean {
  if (text !== 'yes' && text !== 'no') throw new InvalidArgumentError('Write yes or no.')
  return text === 'yes'
}

const parseShare = (text: string) =>
  text.endsWith('%') ? parseNumber(text.slice(0, -1)) / 100 : parseNumber(text)

function parseSeparator(text: string): string {
  const separator = text === '\\t' ? '\t' : (SEPARATORS[text as keyof typeof SEPARATORS] ?? text)
  if (separator.length === 1) return separator
  throw new InvalidArgumentError(`Write ${Object.keys(SEPARATORS).join(', ')} or one character.`)
}

function parseType(text: string) {
  const [, column, type] = /^(.+)=(categorical|numeric)$/.exec(text) ?? []
  if (!column) throw new InvalidArgumentError('Write COLUMN=categorical or COLUMN=numeric.')
  return { column, type }
}

function parseMissingCodes(text: string) {
  const [, column, codes = text] = /^(.+)=([^=]*)$/.exec(text) ?? []
  return { column, codes: codes.split(',').filter(Boolean) }
}

type Syntax = [placeholder: string, parse: (text: string) => unknown]

const LAYOUT: Record<keyof Layout, Syntax> = {
  encoding: ['name', String],
  separator: ['name', parseSeparator],
  decimal: ['.|,', String],
  skip: ['lines', parseNumber],
  header: ['yes|no', parseYesOrNo],
}
const COLUMNS = {
  shape: ['layout', String],
  source: ['column', String],
  target: ['column', String],
  tie: ['column|none', String],
  nominations: ['columns', parseColumns],
  twoMode: ['yes|no', parseYesOrNo],
  negative: ['drop|absolute', String],
  strongest: ['share', parseShare],
  subject: ['n|mean', (text) => (text === 'mean' ? text : parseNumber(text))],
  id: ['column', String],
} satisfies Record<string, Syntax>

export function importFlags(): Option[] {
  const flag = (name: string, [placeholder, parse]: Syntax, help = '') =>
    new Option(`${name} <${placeholder}>`, help).argParser((text) => parse(text))
  const list = (name: string, [placeholder, parse]: Syntax, help: string) =>
    new Option(`${name} <${placeholder}>`, `${help} May be repeated.`).argParser<unknown[]>(
      (text, previous) => repeated(parse(text), previous),
    )
  return [
    ...Object.entries({ ...LAYOUT, ...COLUMNS }).map(([key, syntax]) => {
      return flag(flagOf(key), syntax, fileSettings.shape[key as keyof FileSettings].description)
    }),
    ...Object.entries(LAYOUT).map(([key, syntax]) =>
      flag(`--nodes-${key}`, syntax, `--${key} for node tables.`),
    ),
    list('--type', ['column=kind', parseType], 'Read a column as categorical or numeric.'),
    list(
      '--missing-code',
      ['[column=]codes', parseMissingCodes],
      'Values that mean missing, as in 0 or dorm=0,-1.',
    ),
    flag(
      '--pick',
      ['name', String],
      'Which file of a folder or archive, or which sheet, is the network.',
    ),
    list('--ignore', ['name', String], 'A file of a folder or archive to leave unread.'),
  ]
}

/** The flags given that nothing would heed if no network were read. */
export function networkFlagsIn(flags: ImportFlags & { nodes?: string[] }): string[] {
  const isForTables = (flag: Option) => /^(id|type|missing-code|ignore|nodes-.*)$/.test(flag.name())
  return importFlags()
    .filter((flag) => flag.attributeName() in flags && !(flags.nodes && isForTables(flag)))
    .map((flag) => `--${flag.name()}`)
}

export function toImportSettings(flags: ImportFlags) {
  const { encoding, separator, decimal, skip, header, shape, source, target, weight, id } = flags
  const columns = { types: flags.type, missingCodes: flags.missingCode }
  const { nominations, twoMode, negative, strongest, subject } = flags
  const tie = flags.tie === 'none' ? null : flags.tie
  const layout = { encoding, separator, decimal, skip, header, shape, twoMode, subject }
  const network = { ...layout, source, target, weight, tie, nominations, negative, strongest }
  const tables = {
    encoding: flags.nodesEncoding,
    separator: flags.nodesSeparator,
    decimal: flags.nodesDecimal,
    skip: flags.nodesSkip,
    header: flags.nodesHeader,
    id,
  }
  const checked = (settings: object, prefix: string) => {
    const given = Object.entries({ ...settings, ...columns }).filter(
      ([, value]) => value !== undefined,
    )
    const nameOf = ([key]: string[]) => flagOf(prefix + key)
    return validate(
      fileSettings,
      Object.fromEntries(given),
      nameOf,
      'Add --help to see the options.',
    )
  }
  const roles = [
    ...(flags.pick ? [{ name: flags.pick, settings: { role: 'network' as const } }] : []),
    ...(flags.ignore ?? []).map((name) => ({ name, settings: { role: 'ignore' as const } })),
  ]
  return { network: checked(network, ''), tables: checked(tables, 'nodes-'), files: roles }
}
