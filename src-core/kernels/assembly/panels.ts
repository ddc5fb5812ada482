// Dense algebra on `count` consecutive panels of `rows` rows each, in tiles that stay in cache.
import { addLanes, addProduct, at, put, spread } from './lanes'

const TILE: usize = 256

/** Sums basisᵀ·x, a (4·count)×4 matrix. */
export function panelDots(
  from: usize,
  to: usize,
  out: usize,
  basis: usize,
  rows: usize,
  count: usize,
  x: usize,
): void {
  for (let start = from; start < to; start += TILE) {
    const end = min(start + TILE, to)
    for (let p: usize = 0; p < count; p++) {
      let a = f32x4.splat(0)
      let b = a
      let c = a
      let d = a
      let source = basis + ((p * rows + start) << 4)
      for (let row = start; row < end; row++, source += 16) {
        const value = at(x, row)
        a = addProduct(a, v128.load32_splat(source), value)
        b = addProduct(b, v128.load32_splat(source, 4), value)
        c = addProduct(c, v128.load32_splat(source, 8), value)
        d = addProduct(d, v128.load32_splat(source, 12), value)
      }
      addLanes(out, 4 * p, a)
      addLanes(out, 4 * p + 1, b)
      addLanes(out, 4 * p + 2, c)
      addLanes(out, 4 * p + 3, d)
    }
  }
}

/**
 * Target panel o = basis·mix[o], each mix[o] being (4·count)×4. The target may overlap the basis.
 * Scratch: a tile for each output.
 */
export function panelMix(
  from: usize,
  to: usize,
  out: usize,
  basis: usize,
  rows: usize,
  count: usize,
  mix: usize,
  outputs: usize,
  target: usize,
): void {
  for (let start = from; start < to; start += TILE) {
    const size = min(TILE, to - start)
    memory.fill(out, 0, (outputs * TILE) << 4)
    for (let o: usize = 0; o < outputs; o++) {
      const tile = out + ((o * TILE) << 4)
      for (let p: usize = 0; p < count; p++) {
        const block = mix + ((o * count + p) << 6)
        addMixed(tile, basis + ((p * rows + start) << 4), size, block)
      }
    }
    for (let o: usize = 0; o < outputs; o++) {
      memory.copy(target + ((o * rows + start) << 4), out + ((o * TILE) << 4), size << 4)
    }
  }
}

function addMixed(tile: usize, source: usize, size: usize, block: usize): void {
  const a = at(block, 0)
  const b = at(block, 1)
  const c = at(block, 2)
  const d = at(block, 3)
  for (let row: usize = 0; row < size; row++, source += 16) {
    const first = addProduct(f32x4.mul(spread(source, 0), a), v128.load32_splat(source, 4), b)
    const third = f32x4.mul(v128.load32_splat(source, 8), c)
    const second = addProduct(third, v128.load32_splat(source, 12), d)
    put(tile, row, f32x4.add(at(tile, row), f32x4.add(first, second)))
  }
}
