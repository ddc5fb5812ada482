// Small dense matrices, by rows in a Float64Array.

/** left·right, where `right` has this many columns. Zeros in `left` cost nothing. */
export function product(left: Float64Array, right: Float64Array, columns: number): Float64Array {
  const inner = right.length / columns
  const target = new Float64Array((left.length / inner) * columns)
  for (let a = 0; a < left.length / inner; a++) {
    for (let b = 0; b < inner; b++) {
      const entry = left[a * inner + b]
      if (entry === 0) continue
      for (let k = 0; k < columns; k++) target[a * columns + k] += entry * right[b * columns + k]
    }
  }
  return target
}

export function transposed(matrix: Float64Array, columns: number): Float64Array {
  const rows = matrix.length / columns
  const result = new Float64Array(matrix.length)
  for (let a = 0; a < rows; a++) {
    for (let b = 0; b < columns; b++) result[b * rows + a] = matrix[a * columns + b]
  }
  return result
}
