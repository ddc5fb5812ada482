// A dense array of numbers as a network: a square matrix, a two-mode one, or a stack of subjects.
import type { Job } from '../../base/job'
import { ROUNDING } from '../../graph/direction'
import type { Doubt } from '../glimpse'
import { addNodes, addTwoModes } from './numbered'
import type { NetworkSink } from './sink'

export interface DenseArray {
  shape: number[]
  values: ArrayLike<number | bigint>
  /** Whether the first index runs fastest, as in MATLAB and Fortran, rather than the last. */
  columnMajor: boolean
}

interface Matrix {
  rows: number
  columns: number
  /** NaN where it is missing. */
  at(row: number, column: number): number
}

interface Axis {
  length: number
  stride: number
}

/** Numbers the nodes from 0, unless the sink has them already: the rows, then any second mode. */
export function readArray(array: DenseArray, sink: NetworkSink, job: Job): void {
  const axes = axesOf(array)
  if (axes.length === 2) return readEntries(slice(array, axes, 0), sink, job)
  const stack = stackOf(array)
  if (stack) return readEntries(chooseSubject(stack, sink), sink, job)
  throw sink.error(
    `The array is ${array.shape.join('×') || 'one number'}, which is neither a matrix nor a stack of square ones.`,
    'Save the adjacency matrix, or one for each subject along the first or the last axis.',
  )
}

/** How many nodes a square matrix or a stack of them has; undefined for any other shape. */
export function sideOf(shape: number[]): number | undefined {
  const [a, b, c, ...more] = shape.filter((length) => length !== 1)
  if (more.length > 0) return undefined
  return a === b || a === c ? a : b === c ? b : undefined
}

export const stackDoubt = (count: number): Doubt => ({
  setting: 'subject',
  message: `This is a stack of ${count} matrices. Open their mean, or one of them? To analyse each in turn, open the file as a cohort.`,
})

/** Those longer than 1. */
function axesOf({ shape, columnMajor }: DenseArray): Axis[] {
  const product = (lengths: number[]) => lengths.reduce((all, length) => all * length, 1)
  return shape
    .map((length, i) => ({
      length,
      stride: product(columnMajor ? shape.slice(0, i) : shape.slice(i + 1)),
    }))
    .filter(({ length }) => length !== 1)
}

const slice = ({ values }: DenseArray, [down, across]: Axis[], start: number): Matrix => ({
  rows: down.length,
  columns: across.length,
  at: (row, column) => Number(values[start + row * down.stride + column * across.stride]),
})

interface Stack {
  count: number
  matrix(subject: number): Matrix
}

/** In a cube, the subjects lie along an axis that leaves symmetric matrices, or else the slowest. */
function stackOf(array: DenseArray): Stack | undefined {
  const axes = axesOf(array)
  if (axes.length !== 3 || array.values.length === 0) return undefined
  const stacks = (array.columnMajor ? [2, 0, 1] : [0, 2, 1])
    .map((along) => ({ ...axes[along], others: axes.filter((_, i) => i !== along) }))
    .filter(({ others: [down, across] }) => down.length === across.length)
    .map(({ length, stride, others }) => ({
      count: length,
      matrix: (subject: number) => slice(array, others, subject * stride),
    }))
  return stacks.find((stack) => isSymmetric(stack.matrix(0))) ?? stacks[0]
}

function chooseSubject(stack: Stack, sink: NetworkSink): Matrix {
  const { count } = stack
  const { subject } = sink.settings
  sink.subjects = count
  if (typeof subject === 'number') {
    if (subject <= count) return stack.matrix(subject - 1)
    throw sink.error(
      `There is no subject ${subject} in this stack of ${count} matrices.`,
      `Choose one from 1 to ${count}, or their mean.`,
    )
  }
  if (subject === undefined) {
    sink.warn(
      `This is a stack of ${count} matrices, and their mean was opened. Choose one with --subject, or analyse each as a cohort (netout batch).`,
    )
  }
  return meanOf(Array.from({ length: count }, (_, i) => stack.matrix(i)))
}

/** Each entry is the mean over the subjects that have it. */
const meanOf = (matrices: Matrix[]): Matrix => ({
  ...matrices[0],
  at(row, column) {
    let sum = 0
    let present = 0
    for (const matrix of matrices) {
      const value = matrix.at(row, column)
      if (Number.isNaN(value)) continue
      sum += value
      present++
    }
    return sum / present
  },
})

function readEntries(matrix: Matrix, sink: NetworkSink, job: Job): void {
  const { rows, columns, at } = matrix
  const isTwoMode = rows !== columns || sink.settings.twoMode === true
  const firstColumn = isTwoMode ? rows : 0
  sink.declareSize(firstColumn + columns, 0)
  if (sink.ids.count === 0) {
    if (isTwoMode) addTwoModes(sink, rows, columns, job, 0)
    else addNodes(sink, rows, job, String)
  }
  const isMirrored = !isTwoMode && isSymmetric(matrix)
  sink.orientation = isTwoMode || isMirrored ? 'undirected' : 'matrix'

  function forEachEntry(part: Job, visit: (u: number, v: number, value: number) => void) {
    for (let row = 0; row < rows; row++) {
      for (let column = isMirrored ? row + 1 : 0; column < columns; column++) {
        const value = at(row, column)
        if (value !== 0 && row !== firstColumn + column) visit(row, firstColumn + column, value)
      }
      part.tick(row / rows)
    }
  }

  // A matrix of zeros and ones has no weights to offer.
  let isWeighted = false
  forEachEntry(job.part(0, 0.3), (_u, _v, value) => {
    isWeighted ||= value !== 1 && !Number.isNaN(value)
  })
  forEachEntry(job.part(0.3, 1), (u, v, value) => {
    if (Number.isNaN(value)) sink.skip('a missing entry')
    else sink.addEdge(u, v, isWeighted ? value : undefined)
  })
}

/** To rounding. An entry near 0 carries the error of the larger terms that cancelled in it. */
function isSymmetric({ rows, at }: Matrix): boolean {
  let largest = 0
  let widestGap = 0
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < row; column++) {
      const lower = at(row, column)
      const upper = at(column, row)
      const size = Math.max(Math.abs(lower), Math.abs(upper))
      if (size > largest) largest = size
      if (lower === upper || Object.is(lower, upper)) continue
      const gap = Math.abs(lower - upper) / Math.max(1, size)
      if (!(gap <= ROUNDING)) return false
      widestGap = Math.max(widestGap, gap)
    }
  }
  return widestGap <= ROUNDING * largest
}
