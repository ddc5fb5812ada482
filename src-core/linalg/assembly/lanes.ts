export function at(array: usize, index: usize): v128 {
  return v128.load(array + (index << 4))
}

export function put(array: usize, index: usize, value: v128): void {
  v128.store(array + (index << 4), value)
}

/** Entry `index` of an f32 array, in all four lanes. */
export function spread(array: usize, index: usize): v128 {
  return v128.load32_splat(array + (index << 2))
}

export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b))
}

/** Adds four f32 lanes to four consecutive f64 sums, the `index`th group of four. */
export function addLanes(sums: usize, index: usize, value: v128): void {
  const high = v128.shuffle<f32>(value, value, 2, 3, 2, 3)
  put(sums, 2 * index, f64x2.add(at(sums, 2 * index), f64x2.promote_low_f32x4(value)))
  put(sums, 2 * index + 1, f64x2.add(at(sums, 2 * index + 1), f64x2.promote_low_f32x4(high)))
}

export function total(value: v128): f64 {
  const low = <f64>f32x4.extract_lane(value, 0) + <f64>f32x4.extract_lane(value, 1)
  return low + <f64>f32x4.extract_lane(value, 2) + <f64>f32x4.extract_lane(value, 3)
}

export function addTo(sums: usize, index: usize, value: f64): void {
  store<f64>(sums + (index << 3), load<f64>(sums + (index << 3)) + value)
}

/** eˣ for x ≤ 0, as 2ᵏ·eʳ with a Taylor series in r. Flushed to zero below e⁻³⁰, as denormals are slow. */
export function exp(x: v128): v128 {
  const lowest = f32x4.splat(-30)
  const bounded = f32x4.pmax(x, lowest)
  const k = f32x4.nearest(f32x4.mul(bounded, f32x4.splat(<f32>Math.LOG2E)))
  const r = addProduct(bounded, k, f32x4.splat(<f32>-Math.LN2))
  let series = addProduct(f32x4.splat(1.0 / 120), r, f32x4.splat(1.0 / 720))
  series = addProduct(f32x4.splat(1.0 / 24), r, series)
  series = addProduct(f32x4.splat(1.0 / 6), r, series)
  series = addProduct(f32x4.splat(0.5), r, series)
  series = addProduct(f32x4.splat(1), r, series)
  series = addProduct(f32x4.splat(1), r, series)
  // Adding 2²³ + 127 leaves the biased exponent in the low bits.
  const power = i32x4.shl(f32x4.add(k, f32x4.splat(8388735)), 23)
  return v128.and(f32x4.mul(series, power), f32x4.gt(x, lowest))
}
