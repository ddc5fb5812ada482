// The `netout` line that reproduces a run.
import { nettedNames } from '../analysis/pair-choices'
import type { RunSummary } from '../analysis/summary'
import { SEPARATORS, type FileSettings } from '../graph/file-settings'
import type { ImportReport } from '../graph/import-report'
import { analysisOptions, type AnalysisOptions } from '../methods/options'
import { shellLine, type Shell } from './shells'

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

type Source = Pick<ImportReport, 'origins' | 'example' | 'simulation' | 'kept'>

/** A column of kept communities that the run uses. Only a project holds it. */
export const keptColumnIn = ({ kept }: Source, { netOut, outcome, truth }: AnalysisOptions) =>
  kept?.find((column) => [...netOut, outcome, truth].includes(column))

/**
 * Data with no record of its files is opened by its `name`. `project` is the file that the work is
 * saved in, which stands in for the data if it has to.
 */
export function commandLine(
  { report, name }: { report: Source; name: string },
  options: CommandOptions,
  shell: Shell = 'posix',
  project = 'YOUR-PROJECT.netout',
  program = ['netout'],
): string {
  if (keptColumnIn(report, options)) {
    return commandLine({ name: project, report: {} }, options, shell, project, program)
  }
  // An example brings a covariate of its own, unless told not to.
  const plain = report.example && nettedNames(options).length === 0
  const analysis = [
    ...dataWords(report, name),
    ...(plain ? ['--net-out='] : []),
    ...optionWords(options),
  ]
  const analyze = [...program, 'analyze', ...analysis, '--out', 'communities.csv']
  if (!report.simulation) return shellLine([analyze], shell)
  const text = (value: unknown) =>
    Array.isArray(value) && Array.isArray(value[0]) ? value.join(';') : value
  const model = Object.entries(report.simulation).flatMap(([key, value]) =>
    value === undefined ? [] : flag(flagOf(key), text(value)),
  )
  return shellLine([[...program, 'simulate', ...model, '--out', 'simulated'], analyze], shell)
}

/** A value that starts with a dash would pass for another flag, and PowerShell drops an empty one. */
const flag = (name: string, value: unknown) =>
  /^(-|$)/.test(String(value)) ? [`${name}=${value}`] : [name, String(value)]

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

function dataWords({ origins = [], example, simulation }: Source, name: string): string[] {
  const network = origins.find(({ role }) => role === 'network')
  const tables = origins.filter(({ role }) => role === 'table')
  const read = [...(network ? [network] : []), ...tables]
  const used = new Set(read.map(({ file }) => file))
  const beside = origins.filter(({ file, role }) => role === 'ignore' && used.has(file))
  const operand = simulation ? 'simulated' : (network?.file ?? name).replace(/^-/, './-')
  const hasRivals = network && beside.some(({ file }) => file === network.file)
  const columnSettings = read.flatMap(({ settings }) => columnFlags(settings))
  return [
    ...(example ? ['--example', example] : [operand]),
    ...(hasRivals ? flag('--pick', network.name) : []),
    ...beside.flatMap(({ name }) => flag('--ignore', name)),
    ...[...used].filter((file) => file !== network?.file).flatMap((file) => flag('--nodes', file)),
    ...layoutFlags(network?.settings ?? {}, [...LAYOUT, ...LINKS], ''),
    ...columnList('--nominations', network?.settings.nominations),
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
