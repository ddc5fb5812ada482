// Reads the rows of an edge list.
import type { Job } from '../../../base/job'
import type { FileSettings } from '../../../graph/file-settings'
import { scoped } from '../../../kernels/heap'
import { describeDoubt } from '../../glimpse'
import { isNoNumber, looksNumeric } from '../../numbers'
import { counted } from '../../quoting'
import { forEachRow, type Row } from '../../rows'
import type { TextFile } from '../../text'
import type { EdgeLayout } from '../edge-layout'
import { NumberedRows } from '../numbered-rows'
import type { NetworkSink } from '../sink'
import { parseWeight, weightAt } from '../weights'
import { tieScreen } from './ties'
import { PREFIXED, Sides, SIDES } from './two-mode'

const [HASH, DASH, ZERO, NINE, CAPITAL_N, BACKSLASH] = [35, 45, 48, 57, 78, 92]
/** In bytes. Below it, setting up the hot path costs more than it saves. */
const LARGE_FILE = 2 ** 16
const encoder = new TextEncoder()
const WEIGHT_KEY = encoder.encode("'weight':")
const EDGE_TYPES = new Map([
  ['directed', true],
  ['undirected', false],
  ['mutual', false],
])

/** Nodes are numbered in order of first appearance. `tie` is a column, or −1 for none. */
export function readEdges(
  file: TextFile,
  layout: EdgeLayout,
  tie: number,
  given: FileSettings,
  sink: NetworkSink,
  job: Job,
): void {
  const { source, target, weight, dialect, names } = layout
  const { ids } = sink
  if (weight >= 0) sink.weightName = names[weight]
  const reasonToSkip = screenFor(layout, given)
  const weightIn = weigherFor(layout)
  const reasonForNoTie = tie >= 0 ? tieScreen(tie, names[tie]) : null
  const isPrefixed = layout.settings.twoMode && sidesClash(file, layout, job.part(0, 0))
  const internSource = isPrefixed ? internerWithPrefix(SIDES[0], sink) : null
  const internTarget = isPrefixed ? internerWithPrefix(SIDES[1], sink) : null
  // KONECT's weights and times are optional, row by row.
  const mayBeRagged = layout.hasDictionary || /^% *(sym|asym|bip)\b/.test(file.head)
  if (/^% *(sym|bip)\b/.test(file.head)) sink.orientation = 'undirected'
  else if (/^% *asym\b/.test(file.head)) sink.orientation = 'directed'
  const isDirected = directionReaderFor(layout)
  let rowsWithFirstNodes = 0
  const visit = (row: Row) => {
    if (row.count !== names.length && !mayBeRagged) checkWidth(row, layout)
    const reason = reasonToSkip(row)
    if (reason) return sink.skip(reason, row.line)
    const u = internSource ? internSource(row, source) : row.intern(source, ids)
    const v = internTarget ? internTarget(row, target) : row.intern(target, ids)
    if (u < 2 || v < 2) rowsWithFirstNodes++
    const noTie = reasonForNoTie?.(row)
    if (noTie) return sink.skip(noTie, row.line)
    sink.addEdge(u, v, weightIn(row), row.line, isDirected?.(row))
  }
  const large = (file.source.size ?? Infinity) > LARGE_FILE
  const isPlain = large && !isPrefixed && tie < 0 && isPlainlyNumbered(layout, given)
  sink.expect(likelyRows(file))
  scoped(() => {
    const delimiter = dialect.delimiter.charCodeAt(0)
    const shortcut = isPlain
      ? new NumberedRows(sink, delimiter, weight >= 0, likelyRows(file))
      : undefined
    forEachRow(file, dialect, job, visit, (line) => sink.skip('a comment', line), shortcut)
    rowsWithFirstNodes += shortcut?.rowsWithFirstNodes ?? 0
  })

  for (const doubt of layout.doubts) {
    if (doubt.setting !== 'header' || rowsWithFirstNodes === 1) sink.warn(describeDoubt(doubt))
  }
  if (isPrefixed) sink.warn(PREFIXED)
  const placeholder = ['NA', 'N/A', '#N/A', 'NaN', 'nan', 'NULL', 'null', 'None'].find(
    (id) => ids.indexOf(id) >= 0,
  )
  if (placeholder && !given.missingCodes?.length) {
    sink.warn(
      `“${placeholder}” was read as a node. If it means missing, make it a missing-value code.`,
    )
  }
}

/** KONECT numbers each side of a two-mode network from 1. */
function sidesClash(file: TextFile, { dialect, source, target }: EdgeLayout, job: Job): boolean {
  if (/^% *bip\b/.test(file.head)) return true
  const sides = new Sides()
  forEachRow(file, dialect, job, (row) => {
    sides.add(0, row.text(source))
    sides.add(1, row.text(target))
    return !sides.clash
  })
  return sides.clash
}

/** Generously, from the lines in the head of the file. */
function likelyRows({ source, head }: TextFile): number {
  return (1.2 * (source.size ?? 0) * head.split('\n').length) / head.length
}

function isPlainlyNumbered(layout: EdgeLayout, given: FileSettings): boolean {
  const { source, target, weight, names, header, hasDictionary, settings } = layout
  const columns = source === 0 && target === 1 && names.length === (weight === 2 ? 3 : 2)
  const special =
    hasDictionary || (weight >= 0 && settings.decimal === ',') || given.missingCodes?.length
  return columns && !special && !header.some(looksNumeric)
}

function isNumbered({ body, source, target }: EdgeLayout): boolean {
  const ids = body.flatMap(({ cells }) => [cells[source], cells[target]]).filter(Boolean)
  const words = ids.filter((id) => !looksNumeric(id) && !isNoNumber(id) && id !== '-')
  return words.length <= ids.length / 3
}

/** Gives a function that says why a row is no edge. It makes no string for a row that is one. */
function screenFor(layout: EdgeLayout, given: FileSettings): (row: Row) => string | undefined {
  const { source, target, header, names } = layout
  const headerTarget = header[target] ? encoder.encode(header[target]) : null
  const codes = (given.missingCodes ?? [])
    .filter(({ column }) => !column || column === names[source] || column === names[target])
    // A 0 that means missing among the attributes is still a node's id.
    .flatMap(({ column, codes }) => codes.filter((code) => column || !looksNumeric(code)))
    .map((code) => encoder.encode(code))
  const numbered = isNumbered(layout)
  const isWord = ({ bytes, bounds }: Row, cell: number) =>
    bytes[bounds[cell]] > NINE || bytes[bounds[cell]] < ZERO
  const noEnd = 'an end of the edge is missing'

  return (row) => {
    if (row.isEmpty(source) || row.isEmpty(target)) return noEnd
    if (
      headerTarget &&
      row.equals(target, headerTarget) &&
      row.text(source).trim() === header[source]
    ) {
      return 'a repeat of the header'
    }
    for (let i = 0; i < codes.length; i++) {
      if (row.equals(source, codes[i]) || row.equals(target, codes[i])) return noEnd
    }
    if (codes.length === 0 && (isNull(row, source) || isNull(row, target))) return noEnd
    if (!numbered || !(isWord(row, source) || isWord(row, target))) return
    if (codes.length === 0 && (isNoNumber(row.text(source)) || isNoNumber(row.text(target)))) {
      return noEnd
    }
    if (/^(grand )?total:?$/i.test(row.text(source))) return 'a total, not an edge'
  }
}

/** BioGRID writes - for an id that it lacks, and databases write \N. */
function isNull({ bytes, bounds }: Row, cell: number): boolean {
  const start = bounds[cell]
  const length = bounds[cell + 1] - start
  if (length === 1) return bytes[start] === DASH
  return length === 2 && bytes[start] === BACKSLASH && bytes[start + 1] === CAPITAL_N
}

function weigherFor({
  weight,
  hasDictionary,
  settings,
}: EdgeLayout): (row: Row) => number | undefined {
  if (weight < 0) return () => undefined
  if (hasDictionary) return weightInDictionary
  return (row) => weightAt(row, weight, settings.decimal)
}

/** Gephi's edge tables say in a column “Type” whether each edge is directed. */
function directionReaderFor({ names, source, target }: EdgeLayout) {
  const column = names.findIndex((name) => /^type$/i.test(name))
  if (column < 0 || column === source || column === target) return null
  return (row: Row) => EDGE_TYPES.get(row.text(column).toLowerCase())
}

function weightInDictionary({ bytes, bounds, count }: Row): number | undefined {
  const last = bounds[count]
  let start = bounds[2]
  let matched = 0
  for (; start < last && matched < WEIGHT_KEY.length; start++) {
    matched =
      bytes[start] === WEIGHT_KEY[matched] ? matched + 1 : Number(bytes[start] === WEIGHT_KEY[0])
  }
  if (matched < WEIGHT_KEY.length) return
  if (bytes[start] === 0x20) start++
  let end = start
  // Up to a comma, a closing brace or the next key.
  while (end < last && bytes[end] !== 0x2c && bytes[end] !== 0x7d && bytes[end] !== 0x27) end++
  return parseWeight(bytes, start, end)
}

function internerWithPrefix(prefix: string, { ids }: NetworkSink) {
  let id = new Uint8Array(0)
  return ({ bytes, bounds }: Row, cell: number) => {
    const length = 1 + bounds[cell + 1] - bounds[cell]
    if (length > id.length) id = new Uint8Array(2 * length).fill(prefix.charCodeAt(0))
    for (let i = 1; i < length; i++) id[i] = bytes[bounds[cell] + i - 1]
    return ids.intern(id, 0, length)
  }
}

function checkWidth(row: Row, { names, dialect, body }: EdgeLayout): void {
  const width = names.length
  const spaced = dialect.delimiter === ' '
  if (row.count < width) {
    if (row.unterminated && body.slice(0, -1).every(({ count }) => count >= width)) {
      throw row.cutOff()
    }
    // Between spaces, a row that is short is as suspect as one that is long.
    if (!spaced || row.count < 2) return
  } else if (row.width <= width || (spaced && row.bytes[row.bounds[width]] === HASH)) return
  throw row.error(
    `This row has ${counted(row.width, 'cell')} where the first has ${width}.`,
    'Give each edge its own row, and put quotation marks around names that hold the separator.',
  )
}
