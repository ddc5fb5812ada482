// A MAT-file's square matrix, or stack of them, is the network, and whatever else has an entry for
// each node is a column.
import type { Job } from '../../base/job'
import { damagedMatFile, readVariables, type Variable } from '../matlab/variables'
import { counted } from '../quoting'
import { readArray, sideOf } from './array'
import type { NetworkFormat } from './format'
import type { NetworkSink } from './sink'
import { compressed, hasWeights, readSparse } from './sparse-matrix'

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
    const reading = job.part(0.5, 1)
    if (network.kind === 'sparse') {
      const matrix = { ...network, damaged: () => damagedMatFile(sink.file) }
      readSparse(compressed('columns', network.columnStarts, network.rowOf, matrix), sink, reading)
    } else readArray({ ...network, shape: shapeOf(network), columnMajor: true }, sink, reading)
    for (const variable of variables.filter((other) => other !== network)) {
      addColumns(variable, sink.ids.count, sink, job)
    }
  },
}

const shapeOf = (variable: Variable) =>
  variable.kind === 'stack' ? variable.shape : [variable.rows, variable.columns]

/** Any other matrix that is not square is more likely a table of measurements. */
const looksLikeIncidence = (matrix: Matrix) =>
  matrix.kind === 'sparse' ||
  (!hasWeights(matrix.values) &&
    Array.prototype.some.call(matrix.values, (value) => Number(value) === 0))

/**
 * The square matrix or stack with the most nodes; among equals a sparse one, a single one, then one
 * named A. Failing that, the largest matrix that could say which rows have which columns.
 */
function chooseNetwork(variables: Variable[], sink: NetworkSink): Matrix {
  const { subject, twoMode } = sink.settings
  const matrices = variables.filter((variable): variable is Matrix => variable.kind !== 'text')
  const nodesIn = (matrix: Matrix) => sideOf(shapeOf(matrix)) ?? 0
  const rank = (matrix: Matrix) =>
    8 * nodesIn(matrix) +
    (subject === undefined ? { sparse: 4, dense: 2, stack: 0 } : { stack: 4, sparse: 2, dense: 0 })[
      matrix.kind
    ] +
    Number(/(^|\.)A$/.test(matrix.name))
  const squares = matrices.filter((matrix) => nodesIn(matrix) > 1).sort((a, b) => rank(b) - rank(a))
  const incidences = () =>
    matrices
      .filter(({ kind, rows, columns }) => kind !== 'stack' && rows > 1 && columns > 1)
      .filter((matrix) => twoMode ?? looksLikeIncidence(matrix))
      .sort((a, b) => b.rows * b.columns - a.rows * a.columns)
  const [best, ...others] = twoMode || squares.length === 0 ? incidences() : squares
  if (!best) {
    const held = variables
      .slice(0, 5)
      .map((variable) => `${variable.name} (${shapeOf(variable).join('×')})`)
    throw sink.error(
      `The file has no square matrix of real numbers${held.length > 0 ? `, only ${held.join(', ')}` : ''}.`,
      'Save the adjacency matrix in it; for a graph object G, that is adjacency(G). If rows and columns are two kinds of node, use --two-mode.',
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

function addColumns(variable: Variable, nodeCount: number, sink: NetworkSink, job: Job): void {
  const { name, rows, columns } = variable
  if (variable.kind === 'stack') return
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
