// Decides what each of the files that came together is for: the network, a node table, or nothing.
import { inputError, NetoutError, type Problem } from '../base/errors'
import { naturalOrder } from '../graph/columns'
import type { FileSettings } from '../graph/file-settings'
import { unpack } from './archives/unpack'
import { edgeScore } from './networks/edge-score'
import { recognise, type Recognised } from './recognise'
import { baseName, withDeclared, type ByteSource } from './source'

export interface DatasetFiles {
  /** One file, or those of a folder; an archive or a folder may bring tables too. */
  network?: ByteSource | ByteSource[]
  tables?: ByteSource[]
  /** Files that came together: unless `network` is given, one of them is it. */
  unsorted?: ByteSource[]
}

export interface ImportSettings {
  network?: FileSettings
  tables?: FileSettings
  /** These come before the two above. */
  files?: { name: string; settings: FileSettings }[]
}

export interface PlannedFile {
  source: ByteSource
  /** The name of the file that it was unpacked from, or its own. */
  origin: string
  role: NonNullable<FileSettings['role']>
  settings: FileSettings
  /** Whether the user gave this very file as a table, so that a fault in it stops the import. */
  named?: boolean
  /** The file, archive or folder that holds it, if the user gave that as a table. */
  givenIn?: string
  /** Why it is ignored. */
  reason?: string
  /** Set when the user might well want it read. */
  doubtful?: boolean
}

export interface Plan {
  /** In the order of their names, so that the order they came in changes nothing. */
  files: PlannedFile[]
  /** Why the files cannot be opened without the user's help. */
  problem?: Problem
}

/** Hidden files, and the papers and scripts that travel with data. */
const NOT_DATA = [
  /(^|[\\/])(__MACOSX[\\/]|\.[^.\\/]|~\$)/,
  /(^|[\\/])(read[-_ ]?me[^\\/]*|meta\.(?!csv$|tsv$|json$)[^\\/]*|(citing|citation|licen[cs]e|copying|changelog)(\.txt)?)$/i,
  /(^|[\\/])(code[-_ ]?book|data[-_ ]?dictionary)(\.\w+)?$/i,
  /\.(md|rst|html?|pdf|docx?|rtf|bib|cff|png|jpe?g|svg|py|r|m|ipynb|sh|ini|db|netout)$/i,
]
const NETWORK_NAME = /edge|link|ties|network|graph|adjacen|^out\./i
const TABLE_NAME = /node|vertices|attr|target|feat|covariate|label|meta|truth/i
/** From this score up a file is surely a network, and from its negative down surely not. */
const SURE = 3
/** From this score up its format or its header says so. */
const DECLARED = 5

interface Candidate extends Omit<PlannedFile, 'origin'> {
  score: number
  /** Whether the user has said what it is for. */
  fixed: boolean
  problem?: Problem
}

export function planImport(
  input: DatasetFiles,
  settings: ImportSettings,
  needsNetwork = true,
): Plan {
  const { network, tables = [], unsorted = [] } = input
  const sortable = needsNetwork ? [network ?? unsorted].flat() : []
  const others = [...tables, ...(network || !needsNetwork ? unsorted : [])]
  const origins = new Map<ByteSource, string>()
  const unpacked = (origin: ByteSource) => {
    const sources = unpack(origin)
    for (const source of sources) origins.set(source, origin.name)
    return sources
  }
  const candidates = describeAll(sortable.flatMap(unpacked), settings, settings.network, true)
  const rest = others.flatMap((source) => {
    const givenIn = tables.includes(source) ? source.name.split(/[\\/]/)[0] : undefined
    const parts = describeAll(unpacked(source), settings, settings.tables, false)
    return parts.map((part) => ({ ...part, givenIn }))
  })
  for (const file of rest) if (!file.fixed && file.problem && !file.reason) file.role = 'table'

  const isAloneIn = (given?: string) =>
    !!given &&
    rest.filter(({ givenIn, role }) => givenIn === given && role === 'table').length === 1

  const problem = needsNetwork ? chooseNetwork(candidates, network !== undefined) : undefined
  const files = [...candidates, ...rest]
    .sort((a, b) => naturalOrder(a.source.name, b.source.name))
    .map(({ source, role, givenIn, reason, doubtful, settings: own }) => {
      const shared = role === 'network' ? settings.network : settings.tables
      return {
        source,
        origin: origins.get(source)!,
        role,
        named: isAloneIn(givenIn) || own.role === 'table' || own.id !== undefined,
        givenIn,
        reason,
        doubtful,
        settings: withDeclared(source, { ...shared, ...own }),
      }
    })
  return { files, problem }
}

function describeAll(
  sources: ByteSource[],
  { files = [] }: ImportSettings,
  shared: FileSettings | undefined,
  scored: boolean,
) {
  const alone = sources.length === 1
  return sources.map((source): Candidate => {
    const settings =
      files.find(({ name }) => name === source.name || source.name.endsWith(`/${name}`))
        ?.settings ?? {}
    const file = { source, settings, score: -Infinity, fixed: settings.role !== undefined }
    if (settings.role) return { ...file, role: settings.role, reason: 'You chose to ignore it.' }
    if (!alone && NOT_DATA.some((pattern) => pattern.test(source.name))) {
      return { ...file, role: 'ignore', reason: 'It is not data.' }
    }
    if (!alone && source.size === 0) return { ...file, role: 'ignore', reason: 'It is empty.' }
    try {
      const merged = withDeclared(source, { ...shared, ...settings })
      const recognised = recognise(source, merged)
      return { ...file, role: 'table', score: scored ? networkScore(recognised, merged) : 0 }
    } catch (error) {
      if (!(error instanceof NetoutError)) throw error
      const { problem } = error
      return {
        ...file,
        role: 'ignore',
        problem,
        doubtful: true,
        reason: alone ? undefined : problem.reason,
      }
    }
  })
}

/** What one of a cohort's files is. An archive is a network if it holds one. */
export function kindOf(
  source: ByteSource,
  settings: ImportSettings,
): 'network' | 'table' | 'other' {
  if (NOT_DATA.some((pattern) => pattern.test(source.name))) return 'other'
  const parts = describeAll(unpack(source), settings, settings.network, true)
  if (parts.every(({ fixed, role }) => fixed && role === 'ignore')) return 'other'
  const isTable = ({ role, score }: Candidate) => role === 'table' && score < 0
  return parts.some(isTable) && parts.every((part) => isTable(part) || part.role === 'ignore')
    ? 'table'
    : 'network'
}

/** Content counts for more than the name. */
function networkScore({ file, format }: Recognised, settings: FileSettings): number {
  if (format === 'json') return -Infinity
  if (format !== 'delimited') return Infinity
  const name = baseName(file.source)
  const byName = Number(NETWORK_NAME.test(name)) - Number(TABLE_NAME.test(name))
  return edgeScore(file, settings) + byName
}

/** Gives one candidate the role of network, and sets aside others that are networks too. */
function chooseNetwork(candidates: Candidate[], named: boolean): Problem | undefined {
  const open = candidates
    .filter(({ fixed, role }) => !fixed && role === 'table')
    .sort((a, b) => b.score - a.score || 0)
  const chosen = candidates.filter(({ role }) => role === 'network')
  const best = chosen[0] ?? open[0]
  const isOnly = candidates.filter(({ source }) => source.size !== 0).length === 1
  const insisted = best?.fixed || (named && isOnly && best?.score > -Infinity)
  if (!best || (!insisted && best.score <= -SURE)) return noNetwork(candidates)

  best.role = 'network'
  const tied = (file: Candidate) => !best.fixed && file.score === best.score
  const rivals = [...chosen, ...open.filter((file) => file.score >= SURE || tied(file))].filter(
    (file) => file !== best,
  )
  for (const rival of rivals) {
    Object.assign(rival, { role: 'ignore', reason: 'It is another network.' })
  }
  if (rivals.length === 0 || chosen.length === 1) return undefined
  // Codebooks and edges’ features repeat their first column, as an edge list does.
  const givesWay = ({ score, source }: Candidate) =>
    score < Math.min(DECLARED, best.score) &&
    (best.score >= DECLARED || TABLE_NAME.test(baseName(source)))
  if (rivals.every(givesWay)) {
    const reason = 'It is not a node table, and may be another network.'
    for (const rival of rivals) Object.assign(rival, { reason, doubtful: true })
    return undefined
  }
  best.doubtful = true
  const names = [best, ...rivals].slice(0, 3).map(({ source }) => source.name)
  return inputError(
    `There are ${rivals.length + 1} networks here: ${names.join(', ')}${rivals.length > 2 ? ', …' : ''}.`,
    'Say which one to open (--pick NAME on the command line).',
  ).problem
}

function noNetwork(candidates: Candidate[]): Problem {
  const unreadable = candidates.find(({ problem }) => problem)
  if (unreadable?.problem) return unreadable.problem
  const table = candidates.find(({ role }) => role === 'table')
  return inputError(
    table
      ? 'There is no network here, only tables or JSON about nodes.'
      : 'There are no data files here.',
    'Open a network, such as an edge list: a row for each edge, naming its two ends.',
    { file: (table ?? candidates[0])?.source.name },
  ).problem
}
