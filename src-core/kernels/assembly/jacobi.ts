// Cyclic Jacobi rotations for a small symmetric matrix of f64. The Krylov solver needs one at every
// restart, and in a short job a JavaScript solver is still cold by the last.
import { at, double, put } from './lanes'

const MOST_SWEEPS = 50
const NEGLIGIBLE = 1e-14

function rotate(first: usize, second: usize, size: usize, cosine: f64, sine: f64): void {
  const c = f64x2.splat(cosine)
  const s = f64x2.splat(sine)
  for (let i: usize = 0; i < (size + 1) >> 1; i++) {
    const a = at(first, i)
    const b = at(second, i)
    put(first, i, f64x2.sub(f64x2.mul(c, a), f64x2.mul(s, b)))
    put(second, i, f64x2.add(f64x2.mul(s, a), f64x2.mul(c, b)))
  }
}

/** Copies a stretch of a row to the column of the same number. */
function mirror(matrix: usize, bytes: usize, row: usize, from: usize, to: usize): void {
  const entries = matrix + row * bytes
  for (let i = from; i < to; i++) store<f64>(matrix + i * bytes + (row << 3), double(entries, i))
}

/**
 * Leaves the eigenvalues on the diagonal of `matrix`, and turns the rows of `vectors`, at first the
 * identity, into the eigenvectors. Rows are padded to an even length. `scale` is the largest entry.
 */
export function diagonalise(
  _from: usize,
  _to: usize,
  _out: usize,
  size: usize,
  matrix: usize,
  vectors: usize,
  scale: f64,
): void {
  const bytes = ((size + 1) >> 1) << 4
  for (let sweep = 0, rotated = true; rotated && sweep < MOST_SWEEPS; sweep++) {
    rotated = false
    for (let p: usize = 0; p < size; p++) {
      for (let q = p + 1; q < size; q++) {
        const rowP = matrix + p * bytes
        const rowQ = matrix + q * bytes
        const off = double(rowP, q)
        if (abs(off) <= NEGLIGIBLE * scale) continue
        rotated = true
        const gap = (double(rowQ, q) - double(rowP, p)) / (2 * off)
        const tangent = copysign<f64>(1, gap) / (abs(gap) + sqrt(1 + gap * gap))
        const cosine = 1 / sqrt(1 + tangent * tangent)
        const first = double(rowP, p) - tangent * off
        const second = double(rowQ, q) + tangent * off
        rotate(rowP, rowQ, size, cosine, tangent * cosine)
        rotate(vectors + p * bytes, vectors + q * bytes, size, cosine, tangent * cosine)
        store<f64>(rowP + (p << 3), first)
        store<f64>(rowQ + (q << 3), second)
        store<f64>(rowP + (q << 3), 0)
        store<f64>(rowQ + (p << 3), 0)
        mirror(matrix, bytes, q, p + 1, size)
      }
      mirror(matrix, bytes, p, p + 1, size)
    }
    // A sweep does not read a row again once it has passed it, so only now are they brought up to date.
    for (let row: usize = 1; row < size; row++) mirror(matrix, bytes, row, 0, row)
  }
}
