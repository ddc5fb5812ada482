// Matrix Market (math.nist.gov/MatrixMarket). A matrix that is not square is a two-mode network.
import { counted } from '../quoting'
import { forEachRow, type Row } from '../rows'
import type { NetworkFormat } from './format'
import {
  addNodes,
  addTwoModes,
  countAt,
  nodeAt,
  numberAt,
  requirePlainWeight,
  WORDS,
} from './numbered'
import type { NetworkSink } from './sink'

/** Network Repository writes one % for two. */
const BANNER = /^\s*%+\s*MatrixMarket\b(.*)/i
const LAYOUT = /^(coordinate|array)$/

export const matrixMarket: NetworkFormat = {
  name: 'Matrix Market',
  extensions: ['mtx', 'mm'],
  declaresNodes: false,
  recognises: ({ head }) => BANNER.test(head),

  read(file, sink, _settings, job) {
    const words = BANNER.exec(file.head)?.[1].toLowerCase().split(/\s+/) ?? []
    if (words.includes('complex')) {
      throw sink.error('The matrix is of complex numbers.', 'Save their magnitudes instead.', 1)
    }
    if (
      words.length > 0 &&
      !(words.includes('matrix') && words.some((word) => LAYOUT.test(word)))
    ) {
      throw sink.error(
        'The banner names no coordinate or array matrix.',
        'Start it with “%%MatrixMarket matrix coordinate”.',
        1,
      )
    }
    requirePlainWeight(sink)
    let body: Body | undefined
    let line = 1
    forEachRow(file, WORDS, job, (row) => {
      line = row.line
      if (body) return body.read(row)
      body = new Body(row, words, sink)
      const { rows, columns } = body
      if (rows === columns) addNodes(sink, rows, job)
      else addTwoModes(sink, rows, columns, job)
    })
    if (!body || body.left > 0) {
      const missing = body
        ? `${counted(body.left, 'more line')} of entries were promised`
        : 'it has no line of sizes'
      throw sink.error(
        `The file ends too soon: ${missing}.`,
        'Check that it was saved or downloaded in full.',
        line,
      )
    }
  },
}

class Body {
  readonly rows: number
  readonly columns: number
  left: number
  private readonly dense: boolean
  /** An array lists each column from this far below the diagonal, or else from the top. */
  private readonly below?: number
  private row: number
  private column = 0
  private hasValues = false

  constructor(
    sizes: Row,
    words: string[],
    private readonly sink: NetworkSink,
  ) {
    const rows = (this.rows = countAt(sizes, 0, 'rows'))
    const columns = (this.columns = countAt(sizes, 1, 'columns'))
    this.dense = words.includes('array')
    this.below = words.includes('skew-symmetric')
      ? 1
      : words.includes('symmetric') || words.includes('hermitian')
        ? 0
        : undefined
    if (this.below !== undefined && rows !== columns) {
      throw sizes.error(
        `A symmetric matrix cannot be ${rows} by ${columns}.`,
        'Correct this line, or the banner.',
      )
    }
    sink.orientation = this.below === undefined && rows === columns ? 'matrix' : 'undirected'
    this.row = this.below ?? 0
    const listed =
      this.below === undefined
        ? rows * columns
        : ((rows - this.below) * (rows - this.below + 1)) / 2
    this.left = this.dense ? listed : countAt(sizes, 2, 'entries')
    sink.declareSize(
      rows === columns ? rows : rows + columns,
      this.dense ? 0 : this.left,
      sizes.line,
    )
  }

  read(row: Row): void {
    const { rows, columns, sink } = this
    if (this.left-- === 0) {
      throw row.error('There are more entries than the line of sizes says.', 'Correct that line.')
    }
    const firstColumn = rows === columns ? 0 : rows
    if (!this.dense) {
      // Published banners often say “pattern” above values, or “real” above none.
      const weight = row.isEmpty(2) ? undefined : numberAt(row, 2)
      if (weight !== undefined) this.hasValues = true
      else if (this.hasValues && row.unterminated) throw row.cutOff()
      return sink.addEdge(
        nodeAt(row, 0, rows),
        firstColumn + nodeAt(row, 1, columns),
        weight && this.linkOf(weight),
        row.line,
      )
    }
    const value = numberAt(row, 0)
    if (Number.isNaN(value) || row.width > 1) {
      throw row.error('An array has one number on each line.', 'Correct this line.')
    }
    if (value !== 0) sink.addEdge(this.row, firstColumn + this.column, this.linkOf(value), row.line)
    if (++this.row < rows) return
    this.column++
    this.row = this.below === undefined ? 0 : this.column + this.below
  }

  /** In a skew-symmetric matrix, the unwritten mirror of a negative entry is positive. */
  private linkOf(value: number): number {
    return this.below === 1 ? Math.abs(value) : value
  }
}
