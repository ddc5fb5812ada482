import { indices } from '../base/vectors'
import { allocate, scoped } from '../kernels/heap'
import { runKernel } from '../kernels/calls'

export interface DenseEigenpair {
  value: number
  vector: Float64Array
}

/** Eigenpairs of a small symmetric matrix, of which only the lower triangle is read. */
export function symmetricEigenpairs(
  size: number,
  entry: (row: number, column: number) => number,
): DenseEigenpair[] {
  return scoped(() => {
    const stride = size + (size % 2)
    const matrix = allocate(Float64Array, size * stride)
    const vectors = allocate(Float64Array, size * stride)
    let largest = 0
    for (let i = 0; i < size; i++) {
      vectors[i * stride + i] = 1
      for (let j = 0; j <= i; j++) {
        matrix[i * stride + j] = matrix[j * stride + i] = entry(i, j)
        largest = Math.max(largest, Math.abs(matrix[i * stride + j]))
      }
    }
    runKernel('diagonalise', { rows: 1, cost: 0 }, [size, matrix, vectors, largest])
    return indices(size).map((i) => {
      return { value: matrix[i * stride + i], vector: vectors.slice(i * stride, i * stride + size) }
    })
  })
}

/** Where entry (row, column ≤ row) lies in a lower triangle packed by rows. */
export const packedIndex = (row: number, column: number) => (row * (row + 1)) / 2 + column

/** The lower triangular W with WᵀW = Σ⁻¹, for a packed Σ. No pivot falls below its `floor`. */
export function whitener(covariance: Float64Array, floor: Float64Array): Float64Array {
  const factor = new Float64Array(covariance.length)
  const inverse = new Float64Array(covariance.length)
  for (let a = 0; a < floor.length; a++) {
    const row = packedIndex(a, 0)
    for (let b = 0; b <= a; b++) {
      let rest = covariance[row + b]
      for (let c = 0; c < b; c++) rest -= factor[row + c] * factor[packedIndex(b, c)]
      factor[row + b] =
        b < a ? rest / factor[packedIndex(b, b)] : Math.sqrt(Math.max(rest, floor[a]))
    }
    for (let b = 0; b <= a; b++) {
      let rest = Number(a === b)
      for (let c = b; c < a; c++) rest -= factor[row + c] * inverse[packedIndex(c, b)]
      inverse[row + b] = rest / factor[row + a]
    }
  }
  return inverse
}
