// What opening these files would do, from their first rows alone.
import { isInputError, NetoutError } from '../base/errors'
import { Job } from '../base/job'
import type { FileSettings } from '../graph/file-settings'
import type { NodeIds } from '../graph/node-ids'
import type { FilePreview, Glimpse } from './glimpse'
import { glimpseJsonTable } from './json/table'
import { stackDoubt } from './networks/array'
import type { NetworkFormat } from './networks/format'
import { NetworkSink } from './networks/sink'
import { NEGATIVE_DOUBT } from './networks/threshold'
import { glimpseTable } from './node-table'
import { asNetwork, asTable } from './open'
import { planImport, type DatasetFiles, type ImportSettings, type PlannedFile } from './plan'
import { recognise } from './recognise'
import { passedOver } from './stray'
import type { TextFile } from './text'

const SHOWN_ROWS = 8
/** How far into a network to read. Its ids help to find a table's id column. */
const SAMPLED_ITEMS = 20_000

const NOTHING: Glimpse = { settings: {}, columns: [], rows: [], doubts: [] }

/** With `ids`, the files are tables to add to the network that has them. */
export function previewFiles(
  input: DatasetFiles,
  settings: ImportSettings,
  job: Job,
  ids?: NodeIds,
): FilePreview[] {
  const { files, problem } = planImport(input, settings, !ids)
  const network = files.find(({ role }) => role === 'network')
  let known = ids

  function glimpse({ source, role, settings }: PlannedFile): Glimpse & { format: string } {
    if (role === 'ignore') return { ...NOTHING, format: '' }
    const recognised = recognise(source, settings)
    if (role === 'table') {
      if (asTable(recognised) === 'json') {
        return { ...glimpseJsonTable(recognised.file, settings), format: 'JSON table' }
      }
      return { ...glimpseTable(recognised.file, settings, known), format: 'Node table' }
    }
    const sample = new SampleSink(asNetwork(recognised), recognised.file, settings, job)
    known = sample.ids
    return { ...sample.glimpse, format: sample.format }
  }

  function preview(file: PlannedFile): FilePreview {
    const { source, role, doubtful, reason } = file
    const facts = { name: source.name, size: source.size ?? source.packedSize ?? null, role }
    const message =
      role === 'network'
        ? 'Several of these files are networks. Which one should be opened?'
        : `It will not be read. ${reason}`
    const doubts =
      doubtful && (role === 'network' || reason) ? [{ setting: 'role' as const, message }] : []
    const blamed = !network && problem?.file === source.name ? problem : null
    try {
      const seen = glimpse(file)
      return { ...facts, ...seen, doubts: [...doubts, ...seen.doubts], problem: blamed }
    } catch (error) {
      if (!(error instanceof NetoutError) || error.problem.kind === 'cancelled') throw error
      const stray = passedOver(file, error)
      if (stray) return preview(stray)
      return {
        ...facts,
        ...NOTHING,
        settings: file.settings,
        format: '',
        doubts,
        problem: error.problem,
      }
    }
  }

  if (files.length === 0 && problem) throw new NetoutError(problem)
  const networkFirst = network ? [network, ...files.filter((file) => file !== network)] : files
  return networkFirst.map(preview)
}

class Enough extends Error {}

/** Reads the start of a network. */
class SampleSink extends NetworkSink {
  readonly glimpse: Glimpse
  private items = 0
  private isWeighted = false
  private isSigned = false
  private readonly edges: string[][] = []
  private readonly nodes = new Map<number, Map<string, string>>()

  constructor(format: NetworkFormat, file: TextFile, settings: FileSettings, job: Job) {
    super(file.source.name, format.declaresNodes, format.name, settings)
    const own = format.glimpse?.(file, settings)
    try {
      format.read(file, this, settings, job)
    } catch (error) {
      // A bad row leaves the first rows, and the controls that may correct it, worth showing.
      const shown = own && isInputError(error)
      if (!(error instanceof Enough) && !shown) throw error
    }
    this.glimpse = this.withOffers(own ?? this.describe(file))
  }

  override setAttribute(node: number, name: string, text: string): void {
    this.count()
    if (!this.nodes.has(node) && this.nodes.size < SHOWN_ROWS) this.nodes.set(node, new Map())
    this.nodes.get(node)?.set(name, text)
  }

  override addEdge(u: number, v: number, weight?: number): void {
    this.count()
    if (weight !== undefined && u !== v) {
      this.isWeighted = true
      this.isSigned ||= weight < 0
    }
    if (this.edges.length < SHOWN_ROWS) this.edges.push([this.ids.get(u), this.ids.get(v)])
  }

  override expect(): void {}

  override declareNode(): void {
    this.count()
  }

  private count(): void {
    if (++this.items > SAMPLED_ITEMS) throw new Enough()
  }

  /** Adds the settings that the weights and the stack call for, whatever the format. */
  private withOffers(seen: Glimpse): Glimpse {
    const { subjects, isSigned, isWeighted } = this
    const { negative, strongest, subject = 'mean' } = this.settings
    const settings = {
      ...seen.settings,
      ...((isSigned || negative) && { negative: negative ?? 'drop' }),
      ...((isWeighted || strongest) && { strongest: strongest ?? 1 }),
      ...(subjects && { subject }),
    }
    const doubts = [
      ...seen.doubts,
      ...(isSigned && !negative ? [NEGATIVE_DOUBT] : []),
      ...(subjects && !this.settings.subject ? [stackDoubt(subjects)] : []),
    ]
    return { ...seen, settings, doubts, ...(subjects && { subjects }) }
  }

  /** The nodes if they have attributes, since those are what can be corrected; otherwise the edges. */
  private describe({ binary, encoding, doubts }: TextFile): Glimpse {
    const text = binary ? {} : { encoding }
    const { types = [], missingCodes = [] } = this.settings
    const names = [...new Set([...this.nodes.values()].flatMap((values) => [...values.keys()]))]
    if (names.length === 0) {
      return { settings: text, columns: ['source', 'target'], rows: this.edges, doubts }
    }
    const rows = [...this.nodes].map(([node, values]) => [
      this.ids.get(node),
      ...names.map((name) => values.get(name) ?? ''),
    ])
    return { settings: { ...text, types, missingCodes }, columns: ['id', ...names], rows, doubts }
  }
}
