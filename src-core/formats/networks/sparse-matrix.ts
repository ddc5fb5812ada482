// A sparse matrix as a network, whether MATLAB or SciPy saved it.
import type { Job } from '../../base/job'
import { addNodes, addTwoModes } from './numbered'
import type { NetworkSink } from './sink'

type Numbers = ArrayLike<number | bigint>

export interface SparseMatrix {
  rows: number
  columns: number
  values: Numbers
  /** Calls `visit` with the row and the column of each value. */
  forEachEntry(visit: (row: number, column: number, at: number) => void): void
  damaged(): Error
}

/** A matrix of zeros and ones has no weights to offer. */
export const hasWeights = (values: Numbers): boolean =>
  Array.prototype.some.call(values, (value) => value && Number(value) !== 1)

const isWithin = (index: number, size: number) => index >>> 0 === index && index < size

export function readSparse(matrix: SparseMatrix, sink: NetworkSink, job: Job): void {
  const { rows, columns, values } = matrix
  const isTwoMode = rows !== columns || sink.settings.twoMode === true
  const firstColumn = isTwoMode ? rows : 0
  sink.declareSize(firstColumn + columns, values.length)
  if (isTwoMode) addTwoModes(sink, rows, columns, job.part(0, 0), 0)
  else addNodes(sink, rows, job.part(0, 0), String)
  sink.orientation = isTwoMode ? 'undirected' : 'matrix'
  sink.expect(values.length)

  const isWeighted = hasWeights(values)
  matrix.forEachEntry((row, column, at) => {
    if (!isWithin(row, rows) || !isWithin(column, columns) || at >= values.length) {
      throw matrix.damaged()
    }
    const value = Number(values[at])
    if (Number.isNaN(value)) sink.skip('a missing entry')
    else if (value !== 0) sink.addEdge(row, firstColumn + column, isWeighted ? value : undefined)
    if (at % 65_536 === 0) job.tick(at / values.length)
  })
}

/** Line l, a row or a column, crosses the lines `indices[starts[l]…starts[l + 1])`. */
export function compressed(
  by: 'rows' | 'columns',
  starts: Numbers,
  indices: Numbers,
  matrix: Omit<SparseMatrix, 'forEachEntry'>,
): SparseMatrix {
  if (starts.length !== matrix[by] + 1 || Number(starts[0]) !== 0) throw matrix.damaged()
  return {
    ...matrix,
    forEachEntry(visit) {
      for (let line = 0, at = 0; line < matrix[by]; line++) {
        const end = Number(starts[line + 1])
        if (!(at <= end)) throw matrix.damaged()
        for (; at < end; at++) {
          if (by === 'rows') visit(line, Number(indices[at]), at)
          else visit(Number(indices[at]), line, at)
        }
      }
    },
  }
}
