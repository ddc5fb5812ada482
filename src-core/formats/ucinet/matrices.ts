// DL's full and half matrices.
import type { Job } from '../../base/job'
import type { Line } from '../lines'
import { readArray } from '../networks/array'
import type { NetworkSink } from '../networks/sink'
import type { Header, Side } from './header'
import { addModes, columnOrder } from './nodes'
import { DIVIDER, tokensOf, tooMuch, valueOf } from './tokens'

/** Electron allows an array 2 GiB. */
const MOST_ENTRIES = 250_000_000
const IN_FULL = 'Check the header, and that the file was saved in full.'

/** A row may run over several lines, so only the count of values tells where it ends. */
export function readMatrices(
  data: Iterable<Line>,
  header: Header,
  chosen: number | undefined,
  sink: NetworkSink,
  job: Job,
): void {
  const { rows, columns, layout, hasDiagonal, matrices } = header
  const width = columns.count
  if (rows.count * width > MOST_ENTRIES) {
    throw sink.error(
      `A matrix of ${rows.count} by ${width} is past Netout’s limit.`,
      'In UCINET, export the data as edgelist1.',
    )
  }
  const tokens = new Tokens(data, sink)
  const values = new Float64Array(rows.count * width)
  const present = chosen === undefined ? new Uint32Array(values.length) : undefined
  const isHalf = layout !== 'fullmatrix'
  for (let matrix = 0; matrix < matrices; matrix++) {
    for (let column = 0; columns.embedded && column < width; column++) {
      tokens.label(columns, column)
    }
    for (let row = 0; row < rows.count; row++) {
      if (rows.embedded) tokens.label(rows, row)
      const end = layout === 'lowerhalf' ? row + 1 : width
      for (let column = layout === 'upperhalf' ? row : 0; column < end; column++) {
        if (column === row && !hasDiagonal) continue
        const value = valueOf(tokens.take(), tokens.line, sink)
        const at = row * width + column
        if (matrix === chosen) values[at] = value
        else if (present && !Number.isNaN(value)) values[at] += value
        if (present && !Number.isNaN(value)) present[at]++
        if (isHalf) values[column * width + row] = values[at]
        if (isHalf && present) present[column * width + row] = present[at]
      }
    }
  }
  tokens.requireEnd()
  present?.forEach((count, at) => (values[at] /= count))

  const [sources, targets] = addModes(rows, columns, header.isRectangular && !isHalf, sink, job)
  const order = columnOrder(rows, columns, sources === targets)
  for (let start = 0; order && start < values.length; start += width) {
    values.slice(start, start + width).forEach((value, i) => (values[start + order[i]] = value))
  }
  if (sources === targets) {
    return readArray({ shape: [width, width], values, columnMajor: false }, sink, job)
  }
  sink.orientation = 'undirected'
  const isWeighted = values.some((value) => value && value !== 1)
  values.forEach((value, at) => {
    const [row, column] = [Math.floor(at / width), rows.count + (at % width)]
    if (Number.isNaN(value)) sink.skip('a missing entry')
    else if (value !== 0) sink.addEdge(row, column, isWeighted ? value : undefined)
  })
}

class Tokens {
  line = 0
  private readonly iterator: Iterator<string, void>

  constructor(
    data: Iterable<Line>,
    private readonly sink: NetworkSink,
  ) {
    this.iterator = this.split(data)
  }

  take(): string {
    const next = this.iterator.next()
    if (next.done) {
      throw this.sink.error('The file ends before its matrix does.', IN_FULL, this.line)
    }
    return next.value
  }

  /** Each matrix of a stack repeats the labels. */
  label(side: Side, index: number): void {
    const label = this.take()
    const expected = ((side.labels ??= [])[index] ??= label)
    if (label.toUpperCase() === expected.toUpperCase()) return
    const remedy = 'Keep the nodes in the same order throughout.'
    throw this.sink.error(`“${label}” stands where “${expected}” should.`, remedy, this.line)
  }

  requireEnd(): void {
    if (!this.iterator.next().done) throw tooMuch(this.sink, this.line)
  }

  private *split(data: Iterable<Line>): Generator<string, void> {
    for (const { text, line } of data) {
      if (text) this.line = line
      if (!DIVIDER.test(text)) yield* tokensOf(text)
    }
  }
}
