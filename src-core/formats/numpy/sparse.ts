// A sparse matrix as scipy.sparse.save_npz lays it out: an array for each of its parts.
import type { Job } from '../../base/job'
import type { NetworkSink } from '../networks/sink'
import { compressed, type SparseMatrix } from '../networks/sparse-matrix'
import { damaged, type NpyArray } from './npy'

/** Benchmark collections save the same parts by hand, behind a prefix and without the format. */
const PREFIXES = ['', 'adj_', 'adj_matrix.']

export const sparsePrefix = (arrays: Map<string, NpyArray>) =>
  PREFIXES.find((prefix) => arrays.has(`${prefix}data`) && arrays.has(`${prefix}shape`))

/** Takes the matrix's parts out of `arrays`. */
export function takeSparse(
  arrays: Map<string, NpyArray>,
  prefix: string,
  sink: NetworkSink,
  job: Job,
): SparseMatrix {
  function take(name: string): NpyArray {
    const array = arrays.get(prefix + name)
    if (!array) throw damaged(sink.file)
    arrays.delete(prefix + name)
    return array
  }
  const part = (name: string) => take(name).numbers(job).values
  const unnamed = arrays.has(`${prefix}row`) ? 'coo' : 'csr'
  const [format] = arrays.has(`${prefix}format`) ? take('format').texts(job) : [unnamed]
  const shape = Array.from(part('shape'), Number)
  if (!/^(csr|csc|coo)$/.test(format) || shape.length !== 2) {
    throw sink.error(
      `This is a sparse array of ${shape.join('×')} in SciPy’s “${format}” format, which Netout cannot read.`,
      'Save a matrix as CSR: scipy.sparse.save_npz("matrix.npz", scipy.sparse.load_npz(path).tocsr()).',
    )
  }
  const [rows, columns] = shape
  if (!shape.every((side) => Number.isInteger(side) && side >= 0)) throw damaged(sink.file)
  const matrix = { rows, columns, values: part('data'), damaged: () => damaged(sink.file) }
  if (format !== 'coo') {
    return compressed(
      format === 'csr' ? 'rows' : 'columns',
      part('indptr'),
      part('indices'),
      matrix,
    )
  }
  const [rowOf, columnOf] = [part('row'), part('col')]
  return {
    ...matrix,
    forEachEntry(visit) {
      for (let at = 0; at < matrix.values.length; at++) {
        visit(Number(rowOf[at]), Number(columnOf[at]), at)
      }
    },
  }
}
