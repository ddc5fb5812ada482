// A sparse matrix as scipy.sparse.save_npz lays it out: an array for each of its parts.
import type { Job } from '../../base/job'
import { addNodes, addTwoModes } from '../networks/numbered'
import type { NetworkSink } from '../networks/sink'
import { damaged, type NpyArray } from './npy'

/** Benchmark collections save the same parts by hand, behind a prefix and without the format. */
const PREFIXES = ['', 'adj_', 'adj_matrix.']

export const sparsePrefix = (arrays: Map<string, NpyArray>) =>
  PREFIXES.find((prefix) => arrays.has(`${prefix}data`) && arrays.has(`${prefix}shape`))

/** Takes the matrix's parts out of `arrays`. */
export function readSparse(
  arrays: Map<string, NpyArray>,
  prefix: string,
  sink: NetworkSink,
  job: Job,
): void {
  const loading = job.part(0, 0)
  function take(name: string): NpyArray {
    const array = arrays.get(prefix + name)
    if (!array) throw damaged(sink.file)
    arrays.delete(prefix + name)
    return array
  }
  const part = (name: string) => take(name).numbers(loading).values
  const unnamed = arrays.has(`${prefix}row`) ? 'coo' : 'csr'
  const [format] = arrays.has(`${prefix}format`) ? take('format').texts(loading) : [unnamed]
  const shape = Array.from(part('shape'), Number)
  if (!/^(csr|csc|coo)$/.test(format) || shape.length !== 2) {
    throw sink.error(
      `This is a sparse array of ${shape.join('×')} in SciPy’s “${format}” format, which Netout cannot read.`,
      'Save a matrix as CSR: scipy.sparse.save_npz("matrix.npz", scipy.sparse.load_npz(path).tocsr()).',
    )
  }
  const [rows, columns] = shape
  if (!shape.every((side) => Number.isInteger(side) && side >= 0)) throw damaged(sink.file)
  const values = part('data')
  const isTwoMode = rows !== columns || sink.settings.twoMode === true
  const firstColumn = isTwoMode ? rows : 0
  sink.declareSize(firstColumn + columns, values.length)
  if (isTwoMode) addTwoModes(sink, rows, columns, loading, 0)
  else addNodes(sink, rows, loading, String)
  sink.orientation = isTwoMode ? 'undirected' : 'matrix'
  sink.expect(values.length)

  // A matrix of zeros and ones has no weights to offer.
  const isWeighted = Array.prototype.some.call(values, (value) => value && Number(value) !== 1)
  const isWithin = (index: number, size: number) => index >>> 0 === index && index < size
  function add(row: number, column: number, at: number): void {
    if (!isWithin(row, rows) || !isWithin(column, columns)) throw damaged(sink.file)
    const value = Number(values[at])
    if (Number.isNaN(value)) sink.skip('a missing entry')
    else if (value !== 0) sink.addEdge(row, firstColumn + column, isWeighted ? value : undefined)
    if (at % 65_536 === 0) job.tick(at / values.length)
  }

  if (format === 'coo') {
    const [rowOf, columnOf] = [part('row'), part('col')]
    for (let at = 0; at < values.length; at++) add(Number(rowOf[at]), Number(columnOf[at]), at)
    return
  }
  const [starts, indices] = [part('indptr'), part('indices')]
  const lines = format === 'csr' ? rows : columns
  if (starts.length !== lines + 1 || Number(starts[0]) !== 0) throw damaged(sink.file)
  for (let line = 0, at = 0; line < lines; line++) {
    const end = Number(starts[line + 1])
    if (!(at <= end && end <= values.length)) throw damaged(sink.file)
    for (; at < end; at++) {
      if (format === 'csr') add(line, Number(indices[at]), at)
      else add(Number(indices[at]), line, at)
    }
  }
}
