// The `netout` line that reproduces a run, for use in the folder that holds its files.
import { nettedNames } from '../analysis/pair-choices'
import type { RunSummary } from '../analysis/summary'
import { SEPARATORS, type FileSettings } from '../graph/file-settings'
import type { ImportReport } from '../graph/import-report'
import type { DatasetSummary } from '../graph/summary'
import { analysisOptions, type AnalysisOptions } from '../methods/options'

export type Shell = 'posix' | 'powershell'

export const flagOf = (key: string) => `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`

const LAYOUT = ['encoding', 'separator', 'decimal', 'skip', 'header'] as const
const LINKS = [
  'shape',
  'source',
  'target',
  'tie',
  'twoMode',
  'subject',
  'negative',
  'strongest',
] as const

type CommandOptions = AnalysisOptions & { scale?: number }

/** A run's settings, and its scale if that is not the one it would open at. */
export const optionsOnShow = ({ options, scale, leadScale }: RunSummary): CommandOptions =>
  scale === leadScale ? options : { ...options, scale }

/** A column of kept communities that the run uses. Only a project holds it. */
export const keptColumnIn = ({ kept }: ImportReport, { netOut, outcome, truth }: AnalysisOptions) =>
  kept?.find((column) => [...netOut, outcome, truth].includes(column))

/** `project` is the file that the work is saved in, which stands in for the data if it has to. */
export function commandLine(
  { report, name }: Pick<DatasetSummary, 'report' | 'name'>,
  options: CommandOptions,
  shell: Shell = 'posix',
  project = 'YOUR-PROJECT.netout',
): string {
  const line = (command: string, all: string[]) =>
    ['netout', command, ...all.map((word) => quote(word, shell))].join(' ')
  const settings = [...optionWords(options), '--out', 'communities.csv']
  if (keptColumnIn(report, options))
    return line('analyze', [project.replace(/^-/, './-'), ...settings])
  const data = report.simulation
    ? ['simulated']
    : report.example
      ? ['--example', report.example]
      : dataWords(report, name)
  // An example brings a covariate of its own, unless told not to.
  const plain = report.example && nettedNames(options).length === 0
  const words = [...data, ...(plain ? ['--net-out='] : []), ...settings]
  if (!report.simulation) return line('analyze', words)
  const text = (value: unknown) =>
    Array.isArray(value) && Array.isArray(value[0]) ? value.join(';') : value
  const model = Object.entries(report.simulation).flatMap(([key, value]) =>
    value === undefined ? [] : flag(flagOf(key), text(value)),
  )
  return `${line('simulate', [...model, '--out', 'simulated'])}; ${line('analyze', words)}`
}

/** Inside single quotes neither shell expands anything. PowerShell takes curly ones for quotes too. */
export function quote(word: string, shell: Shell): string {
  if (shell === 'posix') {
    return /^[\w./,:+-][\w./,:+=-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
  }
  return /^(--[a-z-]+|[a-z][\w./-]*)$/i.test(word) ? word : `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`
}

/** A value that starts with a dash would pass for another flag. */
const flag = (name: string, value: unknown) =>
  String(value).startsWith('-') ? [`${name}=${value}`] : [name, String(value)]

/** A comma within a name is escaped. */
const columnList = (name: string, columns?: string[]) =>
  columns
    ? flag(
        name,
        columns.map((column) => column.replaceAll(',', '\\,')),
      )
    : []

function optionWords({
  netOut,
  netOutDistance,
  netOutPlace,
  directed,
  bins,
  seed,
  ...rest
}: CommandOptions): string[] {
  const defaults: Record<string, unknown> = analysisOptions.parse({})
  const changed = Object.entries(rest).filter(
    ([key, value]) => value !== undefined && value !== defaults[key] && key !== 'threads',
  )
  return [
    ...netOut.flatMap((column) => flag('--net-out', column)),
    ...columnList('--net-out-distance', netOutDistance),
    ...columnList('--net-out-place', netOutPlace),
    ...(directed ? ['--directed'] : []),
    ...bins.flatMap((bin) =>
      flag('--bins', `${bin.column}=${'cuts' in bin ? bin.cuts : `q${bin.quantiles}`}`),
    ),
    ...changed.flatMap(([key, value]) => flag(flagOf(key), value)),
    ...flag('--seed', seed),
  ]
}

function dataWords({ origins = [] }: ImportReport, fallback: string): string[] {
  const network = origins.find(({ role }) => role === 'network')
  if (!network) return [fallback]
  const tables = origins.filter(({ role }) => role === 'table')
  const used = new Set([network, ...tables].map(({ file }) => file))
  const beside = origins.filter(({ file, role }) => role === 'ignore' && used.has(file))
  const columnSettings = [network, ...tables].flatMap(({ settings }) => columnFlags(settings))
  return [
    network.file.replace(/^-/, './-'),
    ...(beside.some(({ file }) => file === network.file) ? flag('--pick', network.name) : []),
    ...beside.flatMap(({ name }) => flag('--ignore', name)),
    ...[...used].slice(1).flatMap((file) => flag('--nodes', file)),
    ...layoutFlags(network.settings, [...LAYOUT, ...LINKS], ''),
    ...columnList('--nominations', network.settings.nominations),
    ...layoutFlags(Object.assign({}, ...tables.map(({ settings }) => settings)), LAYOUT, 'nodes-'),
    ...tables
      .flatMap(({ settings: { id } }) => (id === undefined ? [] : flag('--id', id)))
      .slice(-2),
    ...columnSettings,
  ]
}

function layoutFlags(
  settings: FileSettings,
  keys: readonly (keyof FileSettings)[],
  prefix: string,
): string[] {
  return keys.flatMap((key) => {
    const value = settings[key]
    if (value === undefined) return []
    const named =
      key === 'separator' && Object.entries(SEPARATORS).find(([, mark]) => mark === value)?.[0]
    const word = typeof value === 'boolean' ? (value ? 'yes' : 'no') : named || (value ?? 'none')
    return flag(flagOf(prefix + key), word)
  })
}

function columnFlags({ types = [], missingCodes = [] }: FileSettings): string[] {
  return [
    ...types.flatMap(({ column, type }) => flag('--type', `${column}=${type}`)),
    ...missingCodes.flatMap(({ column, codes }) =>
      flag('--missing-code', column ? `${column}=${codes}` : codes),
    ),
  ]
}
