// A MAT-file's square matrix is the network, and whatever else has an entry for each node is a column.
import type { Job } from '../../base/job'
import { damagedMatFile, readVariables, type Variable } from '../matlab/variables'
import { counted } from '../quoting'
import type { NetworkFormat } from './format'
import type { NetworkSink } from './sink'

type Matrix = Exclude<Variable, { kind: 'text' }>

/** The columns of `local_info` in the Facebook100 files (Traud, Mucha and Porter, 2012). */
const CAMPUS_COLUMNS = [
  'student_fac',
  'gender',
  'major_index',
  'second_major',
  'dorm',
  'year',
  'high_school',
]
const MOST_ATTRIBUTE_COLUMNS = 100

export const matlab: NetworkFormat = {
  name: 'MATLAB',
  extensions: [],
  binary: true,
  declaresNodes: false,
  recognises: ({ head, binary }) => /^MATLAB \d\.\d MAT-file/.test(head) && binary === true,

  read({ source, head }, sink, _settings, job) {
    if (!head.startsWith('MATLAB 5')) {
      throw sink.error(
        'This MAT-file is in the HDF5 form (version 7.3).',
        'Save it again with save -v7.',
      )
    }
    const variables = readVariables(source, job.part(0, 0.5))
    const network = chooseNetwork(variables, sink)
    const nodeCount = network.rows
    sink.declareSize(nodeCount, network.kind === 'sparse' ? network.values.length : 0)
    requireWhole(network, sink)
    sink.orientation = 'matrix'
    for (let node = 0; node < nodeCount; node++) sink.ids.add(String(node))

    for (const variable of variables.filter((other) => other !== network)) {
      addColumns(variable, nodeCount, sink, job)
    }
    // A matrix of zeros and ones has no weights to offer.
    const weighted = Array.prototype.some.call(
      network.values,
      (value) => Number(value) !== 0 && Number(value) !== 1,
    )
    forEachEntry(network, job.part(0.5, 1), (row, column, value) => {
      if (Number(value) !== 0) sink.addEdge(row, column, weighted ? Number(value) : undefined)
    })
  },
}

/** The largest square matrix; among equals a sparse one, then one named A. */
function chooseNetwork(variables: Variable[], sink: NetworkSink): Matrix {
  const rank = ({ rows, kind, name }: Matrix) =>
    4 * rows + 2 * Number(kind === 'sparse') + Number(/(^|\.)A$/.test(name))
  const [best, ...others] = variables
    .filter((variable): variable is Matrix => variable.kind !== 'text')
    .filter(({ rows, columns }) => rows === columns && rows > 1)
    .sort((a, b) => rank(b) - rank(a))
  if (!best) {
    const held = variables
      .slice(0, 5)
      .map(({ name, rows, columns }) => `${name} (${rows}×${columns})`)
    throw sink.error(
      `The file has no square matrix of real numbers${held.length > 0 ? `, only ${held.join(', ')}` : ''}.`,
      'Save the adjacency matrix in it; for a graph object G, that is adjacency(G).',
    )
  }
  if (others.length > 0) {
    sink.warn(
      `“${best.name}” was read as the network, and not ${others
        .slice(0, 5)
        .map(({ name }) => `“${name}”`)
        .join(', ')}.`,
    )
  }
  return best
}

function requireWhole(matrix: Matrix, sink: NetworkSink): void {
  if (matrix.kind === 'dense') return
  const { columnStarts: starts, rowOf, values, rows, columns } = matrix
  const entries = Number(starts[columns])
  let whole =
    starts.length === columns + 1 &&
    Number(starts[0]) === 0 &&
    entries <= Math.min(rowOf.length, values.length)
  for (let column = 0; whole && column < columns; column++) {
    whole = starts[column] <= starts[column + 1]
  }
  for (let at = 0; whole && at < entries; at++) {
    whole = Number.isInteger(rowOf[at]) && rowOf[at] >= 0 && rowOf[at] < rows
  }
  if (!whole) throw damagedMatFile(sink.file)
}

function forEachEntry(
  matrix: Matrix,
  job: Job,
  visit: (row: number, column: number, value: number | bigint) => void,
) {
  const { rows, columns, values } = matrix
  for (let column = 0; column < columns; column++) {
    if (matrix.kind === 'dense') {
      for (let row = 0; row < rows; row++) visit(row, column, values[column * rows + row])
    } else {
      const end = Number(matrix.columnStarts[column + 1])
      for (let at = Number(matrix.columnStarts[column]); at < end; at++) {
        visit(Number(matrix.rowOf[at]), column, values[at])
      }
    }
    if (column % 64 === 0) job.tick(column / columns)
  }
}

function addColumns(variable: Variable, nodeCount: number, sink: NetworkSink, job: Job): void {
  const { name, rows, columns } = variable
  const isRow = rows === 1 && columns === nodeCount
  if (!isRow && (rows !== nodeCount || (columns === rows && variable.kind !== 'text'))) return
  const width = isRow ? 1 : columns
  if (width > MOST_ATTRIBUTE_COLUMNS || variable.kind === 'sparse') {
    const kind = variable.kind === 'sparse' ? 'is sparse' : `has ${counted(width, 'column')}`
    return sink.warn(`“${name}” ${kind}, and was not read as node attributes.`)
  }
  const values = variable.kind === 'text' ? variable.texts : variable.values
  const campus = name === 'local_info' && width === CAMPUS_COLUMNS.length
  const short = name.replace(/^.*\./, '')
  for (let column = 0; column < width; column++) {
    const title = campus ? CAMPUS_COLUMNS[column] : width === 1 ? short : `${short}_${column + 1}`
    for (let node = 0; node < nodeCount; node++) {
      sink.setAttribute(node, title, String(values[column * nodeCount + node]))
    }
    job.tick()
  }
}
