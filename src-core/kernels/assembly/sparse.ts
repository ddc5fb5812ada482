// Products with panels: n×4 matrices of f32, a row to a SIMD register.
import { addLanes, addProduct, at, index, put, spread } from './lanes'

/** y = A·x. */
export function adjacencyProduct(
  from: usize,
  to: usize,
  _out: usize,
  offsets: usize,
  neighbours: usize,
  x: usize,
  y: usize,
): void {
  for (let row = from; row < to; row++) {
    let edge = neighbours + (index(offsets, row) << 2)
    const end = neighbours + (index(offsets, row + 1) << 2)
    let a = f32x4.splat(0)
    let b = a
    for (; edge + 16 <= end; edge += 16) {
      a = f32x4.add(a, f32x4.add(at(x, load<u32>(edge)), at(x, load<u32>(edge, 4))))
      b = f32x4.add(b, f32x4.add(at(x, load<u32>(edge, 8)), at(x, load<u32>(edge, 12))))
    }
    for (; edge < end; edge += 4) a = f32x4.add(a, at(x, load<u32>(edge)))
    put(y, row, f32x4.add(a, b))
  }
}

/** y = W·x, W having the graph's pattern and a weight on each entry. */
export function weightedProduct(
  from: usize,
  to: usize,
  _out: usize,
  offsets: usize,
  neighbours: usize,
  weights: usize,
  x: usize,
  y: usize,
): void {
  for (let row = from; row < to; row++) {
    let edge = index(offsets, row)
    const end = index(offsets, row + 1)
    let a = f32x4.splat(0)
    let b = a
    for (; edge + 2 <= end; edge += 2) {
      a = addProduct(a, spread(weights, edge), at(x, index(neighbours, edge)))
      b = addProduct(b, spread(weights, edge + 1), at(x, index(neighbours, edge + 1)))
    }
    if (edge < end) a = addProduct(a, spread(weights, edge), at(x, index(neighbours, edge)))
    put(y, row, f32x4.add(a, b))
  }
}

/** y = diag(scale)·x. */
export function scaleRows(
  from: usize,
  to: usize,
  _out: usize,
  scale: usize,
  x: usize,
  y: usize,
): void {
  for (let row = from; row < to; row++) put(y, row, f32x4.mul(spread(scale, row), at(x, row)))
}

/** Sums Zᵀ·diag(scale)·x, Z being the indicator matrix of `codes`. */
export function levelSums(
  from: usize,
  to: usize,
  out: usize,
  codes: usize,
  scale: usize,
  x: usize,
): void {
  for (let row = from; row < to; row++) {
    addLanes(out, index(codes, row), f32x4.mul(spread(scale, row), at(x, row)))
  }
}

/** y += diag(scale)·Z·table. */
export function addLevelRows(
  from: usize,
  to: usize,
  _out: usize,
  codes: usize,
  scale: usize,
  table: usize,
  y: usize,
): void {
  for (let row = from; row < to; row++) {
    put(y, row, addProduct(at(y, row), spread(scale, row), at(table, index(codes, row))))
  }
}
