// NumPy's .npy, and the .npz archives of SciPy's sparse matrices and of NumPy's savez.
import type { Job } from '../../base/job'
import { zipEntries } from '../archives/zip'
import { MAGIC, NpyArray } from '../numpy/npy'
import { sparsePrefix, takeSparse } from '../numpy/sparse'
import { measured } from '../source'
import { findUnread } from '../unread'
import { readArray, sideOf, type DenseArray } from './array'
import type { NetworkFormat } from './format'
import { requirePlainWeight } from './numbered'
import type { NetworkSink } from './sink'
import { readSparse } from './sparse-matrix'

/** A zip's first name starts at its byte 30. */
const ZIP_OF_ARRAYS = /^PK[^]{28}[^/\0]+\.npy/
const NETWORK_NAME = /^a$|adj|edge|conn/i

export const npy: NetworkFormat = {
  name: 'NumPy',
  extensions: [],
  binary: true,
  declaresNodes: false,
  recognises: (file) => file.head.startsWith(MAGIC) && !findUnread(file),

  read({ source }, sink, _settings, job) {
    requirePlainWeight(sink)
    readDense(new NpyArray(source, source.name), sink, job)
  },
}

export const npz: NetworkFormat = {
  name: 'NumPy archive',
  extensions: [],
  binary: true,
  declaresNodes: false,
  recognises: ({ head, binary }) => binary === true && ZIP_OF_ARRAYS.test(head),

  read({ source }, sink, _settings, job) {
    requirePlainWeight(sink)
    const arrays = new Map(
      zipEntries(measured(source)).map((member) => [
        member.name.replace(/\.npy$/, ''),
        new NpyArray(member, source.name),
      ]),
    )
    const prefix = sparsePrefix(arrays)
    let isNumbered = true
    if (prefix === undefined) {
      isNumbered = readDense(takeNetwork(arrays, sink), sink, job.part(0, 0.9)) === 'matrix'
    } else {
      sink.format = 'SciPy sparse matrix'
      readSparse(takeSparse(arrays, prefix, sink, job.part(0, 0)), sink, job.part(0, 0.9))
    }
    addColumns(arrays, isNumbered ? sink.ids.count : NaN, sink, job.part(0.9, 0.9))
  },
}

/** A square matrix or a stack before any other; among equals one named so, then the largest. */
function takeNetwork(arrays: Map<string, NpyArray>, sink: NetworkSink): NpyArray {
  const rank = ([name, { shape, isNumeric }]: [string, NpyArray]) =>
    Number(isNumeric) +
    2 * Number(NETWORK_NAME.test(name)) +
    4 * Number(sideOf(shape) !== undefined)
  const [best] = [...arrays]
    .filter(([, { shape }]) => shape.length > 1)
    .sort((a, b) => rank(b) - rank(a) || b[1].length - a[1].length)
  if (!best) {
    throw sink.error(
      `The archive has no matrix, only ${listed([...arrays.keys()])}.`,
      'Save the adjacency matrix with np.save, or with scipy.sparse.save_npz if it is sparse.',
    )
  }
  const [name, array] = best
  arrays.delete(name)
  if ([...arrays.values()].some(({ shape }) => shape.length > 1)) {
    sink.warn(`“${name}” was read as the network.`)
  }
  return array
}

/** Whatever has a value for each node is a column. */
function addColumns(arrays: Map<string, NpyArray>, nodes: number, sink: NetworkSink, job: Job) {
  const unread: string[] = []
  for (const [name, array] of arrays) {
    const fits = array.length === nodes && array.shape.includes(nodes)
    if (fits && (array.isNumeric || array.isText)) {
      array.texts(job).forEach((text, node) => sink.setAttribute(node, name, text))
    } else if (name !== '_is_array') unread.push(name)
  }
  if (unread.length > 0) sink.warn(`These arrays were not read: ${listed(unread)}.`)
}

const listed = (names: string[]) => names.slice(0, 10).join(', ') + (names.length > 10 ? ', …' : '')

function readDense(file: NpyArray, sink: NetworkSink, job: Job): 'edges' | 'matrix' {
  const array = file.numbers(job.part(0, 0.3))
  if (file.length === 0) throw sink.error('The array is empty.', 'Save the adjacency matrix.')
  const list = asEdges(array, sink)
  if (!list) {
    readArray(array, sink, job.part(0.3, 1))
    return 'matrix'
  }
  const { count, width, at } = list
  const adding = job.part(0.3, 1)
  const prefixes = sink.settings.twoMode ? ['L', 'R'] : ['', '']
  const node = (edge: number, end: number) => sink.ids.add(`${prefixes[end]}${at(edge, end)}`)
  sink.declareSize(0, count)
  for (let edge = 0; edge < count; edge++) {
    sink.addEdge(node(edge, 0), node(edge, 1), width === 3 ? Number(at(edge, 2)) : undefined)
    if (edge % 65_536 === 0) adding.tick(edge / count)
  }
  return 'edges'
}

/** Pairs of node numbers in rows or in columns, with any weights as a third. */
function asEdges({ shape, values, columnMajor }: DenseArray, sink: NetworkSink) {
  const given = sink.settings.shape
  const [rows, columns] = shape
  const inRows = columns <= 3 && rows !== 2
  const [count, width] = inRows ? [rows, columns] : [columns, rows]
  if (shape.length !== 2 || (width !== 2 && width !== 3)) return undefined
  if (given ? given !== 'edges' : rows === columns) return undefined
  const at = (edge: number, part: number) =>
    values[inRows === columnMajor ? part * count + edge : edge * width + part]
  let largest = 0
  for (let end = 0; end < 2 * count; end++) {
    const node = Number(at(end >> 1, end & 1))
    if (!Number.isInteger(node) || node < 0) return undefined
    largest = Math.max(largest, node)
  }
  // Zeros and ones are memberships.
  if (!given && largest <= 1) return undefined
  if (!given && width === 3) {
    sink.warn(
      `The ${rows}×${columns} array was read as edges and their weights. If it is a two-mode matrix, use --shape incidence.`,
    )
  }
  return { count, width, at }
}
