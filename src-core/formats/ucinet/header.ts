// What a DL file says before its data.
import type { Line } from '../lines'
import { LIMITS } from '../limits'
import type { NetworkSink } from '../networks/sink'
import { tokensOf } from './tokens'

const LAYOUTS = ['fullmatrix', 'upperhalf', 'lowerhalf', 'edgelist', 'nodelist'] as const
const ABBREVIATIONS: Record<string, string> = {
  fm: 'fullmatrix',
  full: 'fullmatrix',
  uh: 'upperhalf',
  lh: 'lowerhalf',
  el: 'edgelist',
  nl: 'nodelist',
}

/** The rows, or the columns. */
export interface Side {
  count: number
  labels?: string[]
  /** Whether the data name them. */
  embedded: boolean
}

export interface Header {
  layout: (typeof LAYOUTS)[number]
  hasDiagonal: boolean
  rows: Side
  columns: Side
  /** Whether the rows and the columns are counted apart, as two kinds of node are. */
  isRectangular: boolean
  matrices: number
  matrixLabels?: string[]
}

const DATA = /(?:^|[\s,])data\s*:|^data$/i
const LABELS = String.raw`\b(?:(row|col|column|matrix|level)\s+)?labels?`
const KEYWORD = String.raw`${LABELS}(?:\s*:|[\s=]+embedded)|\b(?:n[rcm]?|format)\s*=|\bdiagonal[\s=]+(?:present|absent)`
const LABEL_LIST = new RegExp(String.raw`${LABELS}\s*:((?:"[^"\n]*"|[^])*?)(?=${KEYWORD}|$)`, 'gi')
const EMBEDDED = new RegExp(String.raw`${LABELS}[\s=]+embedded`, 'gi')

/** Leaves `lines` at the data, and returns any that share the line of “data:”. */
export function readHeader(lines: Iterator<Line>, sink: NetworkSink): [Header, Line] {
  let header = ''
  for (
    let next = lines.next();
    !next.done && header.length < LIMITS.lineLength;
    next = lines.next()
  ) {
    const { text, line } = next.value
    const [before, after] = text.split(DATA, 2)
    header += `${before}\n`
    if (after !== undefined) return [parseHeader(header, sink, line), { text: after, line }]
  }
  throw sink.error(
    'The DL file has no line “data:”.',
    'Put that line after the header, and the data below it in the same file.',
  )
}

function parseHeader(text: string, sink: NetworkSink, line: number): Header {
  const fault = (reason: string, remedy = 'Correct the header above this line.') =>
    sink.error(reason, remedy, line)
  const lists = new Map<string, string>()
  const phrases = text.replace(LABEL_LIST, (_, whose: string = '', list: string) => {
    lists.set(whose.slice(0, 3).toLowerCase(), list)
    return ' '
  })
  const embedded = [...phrases.matchAll(EMBEDDED)].map(([, whose = '']) => whose.toLowerCase())
  const valueOf = (name: string, pattern: string) =>
    new RegExp(String.raw`\b${name}[\s=,]+(${pattern})`, 'i').exec(phrases)?.[1].toLowerCase()
  const [n, nr, nc, nm = '1'] = ['n', 'nr', 'nc', 'nm'].map((name) => valueOf(name, '\\d+'))

  const format = valueOf('format', '\\w+') ?? 'fullmatrix'
  const [, stem, modes] = /^(.*?)([12]?)$/.exec(format)!
  const layout = LAYOUTS.find((name) => name === stem || name === ABBREVIATIONS[stem])
  if (!layout) {
    throw fault(
      `Netout cannot read the DL format “${format}”.`,
      'In UCINET, export the data as a full matrix or as edgelist1.',
    )
  }

  function side(whose: string, size = n): Side {
    if (!Number(size)) throw fault('The header gives neither “n=” nor both “nr=” and “nc=”.')
    const count = Number(size)
    const list = lists.get(whose) ?? (nr && nc && nr !== nc ? undefined : lists.get(''))
    const labels = list?.trim() ? splitLabels(list, count) : undefined
    if (labels && labels.length !== count) {
      throw fault(
        `The header lists ${labels.length} labels for ${count} nodes.`,
        'List one for each, and put any with spaces in quotation marks.',
      )
    }
    return { count, labels, embedded: embedded.some((who) => !who || who.startsWith(whose)) }
  }
  const [rows, columns] = [side('row', nr), side('col', nc)]
  if (layout.endsWith('half') && rows.count !== columns.count) {
    throw fault(`Half a matrix cannot be ${rows.count} by ${columns.count}.`)
  }
  const matrices = Math.max(1, Number(nm))
  const matrixList = lists.get('mat') ?? lists.get('lev')
  return {
    layout,
    hasDiagonal: valueOf('diagonal', '\\w+') !== 'absent',
    rows,
    columns,
    isRectangular: rows.count !== columns.count || modes === '2' || (!n && modes !== '1'),
    matrices,
    matrixLabels: matrixList ? splitLabels(matrixList, matrices) : undefined,
  }
}

/** Labels with spaces need no quotation marks, if commas or lines divide them into enough. */
function splitLabels(list: string, count: number): string[] {
  const phrases = list.split(/[,\n]/).flatMap((phrase) => phrase.trim() || [])
  return phrases.length === count && !list.includes('"') ? phrases : tokensOf(list)
}
