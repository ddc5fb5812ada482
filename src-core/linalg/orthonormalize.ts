// Block Gram–Schmidt with Cholesky QR, repeated until a pass changes little.
import type { Random } from '../base/random'
import { LANES, type Panels } from './panels'

/** Single precision cannot resolve a pivot below this share of its column's squared length. */
const SMALLEST_PIVOT = 1e-5
/** A pass that keeps this share of every column leaves the panel orthogonal to working precision. */
const SETTLED_PIVOT = 0.3
const ROUGH_PIVOT = 0.02
const NEGLIGIBLE = 1e-7
const MOST_PASSES = 12

/**
 * Makes panel `index` orthonormal, and orthogonal to those before it. Returns C, of 4·(index + 1)
 * rows of 4, such that the panel as it was equals (panels 0…index)·C. A column that vanishes is
 * replaced by a random one. The first pass looks no further back than panel `nearFrom`. When
 * `rough`, that pass may be the only one: orthogonality to four digits serves a loose tolerance.
 */
export function orthonormalize(
  basis: Panels,
  index: number,
  nearFrom: number,
  random: Random,
  rough = false,
): Float64Array {
  const own = index * LANES
  const coefficients = new Float64Array((own + LANES) * LANES)
  for (let c = 0; c < LANES; c++) coefficients[(own + c) * LANES + c] = 1
  let originalLength = 0

  for (let pass = 0, from = nearFrom; pass < MOST_PASSES; pass++, from = 0) {
    const dots = basis.dots(from, index + 1, basis.panel(index))
    const earlier = own - from * LANES
    const lengths = Array.from({ length: LANES }, (_, c) =>
      Math.sqrt(dots[(earlier + c) * LANES + c]),
    )
    if (pass === 0) originalLength = Math.max(...lengths)

    const weights = (c: number) => coefficients.subarray((own + c) * LANES, (own + c + 1) * LANES)
    const vanished = lengths.flatMap((length, c) => {
      const weight = Math.hypot(...weights(c))
      return length === 0 || (weight > 0 && length * weight <= NEGLIGIBLE * originalLength) ? c : []
    })
    if (vanished.length > 0) {
      for (const c of vanished) {
        weights(c).fill(0)
        fillColumn(basis.panel(index), c, random)
      }
      continue
    }

    const leastPivot = factorInPlace(dots, earlier)
    const mix = removalMatrix(dots, earlier)
    basis.mix(from, index + 1, index, 1, (row, column) => mix[row * LANES + column])
    accumulate(coefficients, dots, from * LANES)
    if (rough ? leastPivot >= ROUGH_PIVOT : leastPivot >= SETTLED_PIVOT && from === 0) break
  }
  return coefficients
}

function fillColumn(panel: Float32Array, column: number, random: Random): void {
  for (let at = column; at < panel.length; at += LANES) panel[at] = random.next() - 0.5
}

/** Turns [P; WᵀW] into [P; R], where RᵀR = WᵀW − PᵀP. Returns the least pivot, as a share. */
function factorInPlace(dots: Float64Array, earlier: number): number {
  let least = 1
  for (let a = 0; a < LANES; a++) {
    const row = (earlier + a) * LANES
    const squaredLength = dots[row + a]
    dots.fill(0, row, row + a)
    for (let b = a; b < LANES; b++) {
      for (let above = 0; above < row; above += LANES) {
        dots[row + b] -= dots[above + a] * dots[above + b]
      }
    }
    least = Math.min(least, dots[row + a] / squaredLength)
    const resolved = dots[row + a] > SMALLEST_PIVOT * squaredLength
    const pivot = Math.sqrt(resolved ? dots[row + a] : SMALLEST_PIVOT * squaredLength)
    for (let b = a + 1; b < LANES; b++) dots[row + b] = resolved ? dots[row + b] / pivot : 0
    dots[row + a] = pivot
  }
  return least
}

/** [−P; I]·R⁻¹, which takes [V, W] to the new panel. */
function removalMatrix(factors: Float64Array, earlier: number): Float64Array {
  const mix = new Float64Array(factors.length)
  for (let row = 0; row < earlier + LANES; row++) {
    for (let b = 0; b < LANES; b++) {
      let value = row < earlier ? -factors[row * LANES + b] : Number(row - earlier === b)
      for (let a = 0; a < b; a++) value -= mix[row * LANES + a] * factors[(earlier + a) * LANES + b]
      mix[row * LANES + b] = value / factors[(earlier + b) * LANES + b]
    }
  }
  return mix
}

/** Substitutes W = V·P + Q·R into the expansion so far. */
function accumulate(coefficients: Float64Array, factors: Float64Array, firstRow: number): void {
  const previous = coefficients.slice(-LANES * LANES)
  coefficients.fill(0, -LANES * LANES)
  for (let row = 0; row < factors.length / LANES; row++) {
    for (let a = 0; a < LANES; a++) {
      const factor = factors[row * LANES + a]
      for (let b = 0; b < LANES; b++) {
        coefficients[(firstRow + row) * LANES + b] += factor * previous[a * LANES + b]
      }
    }
  }
}
