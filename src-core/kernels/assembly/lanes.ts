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

/** Entry `position` of a u32 array. */
export function index(array: usize, position: usize): usize {
  return load<u32>(array + (position << 2))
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
  store<f64>(sums + (index << 3), double(sums, index) + value)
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

/** For a positive number. By the series of 2·atanh, since a table would need static memory. */
export function log(value: f64): f64 {
  const exponent = (reinterpret<i64>(value * Math.SQRT2) >> 52) - 1023
  const mantissa = reinterpret<f64>(reinterpret<i64>(value) - (exponent << 52))
  const s = (mantissa - 1) / (mantissa + 1)
  const t = s * s
  return <f64>exponent * Math.LN2 + 2 * s * (1 + t * (1.0 / 3 + t * (0.2 + t * (1.0 / 7 + t / 9))))
}

export function logOfProduct(lanes: v128): f64 {
  const low = <f64>f32x4.extract_lane(lanes, 0) * <f64>f32x4.extract_lane(lanes, 1)
  return log(low * <f64>f32x4.extract_lane(lanes, 2) * <f64>f32x4.extract_lane(lanes, 3))
}

/** Entry `position` of an f32 array. */
export function single(array: usize, position: usize): f32 {
  return load<f32>(array + (position << 2))
}

/** Entry `position` of an f64 array. */
export function double(array: usize, position: usize): f64 {
  return load<f64>(array + (position << 3))
}

export function setIndex(array: usize, position: usize, value: usize): void {
  store<u32>(array + (position << 2), <u32>value)
}

/** target += scale·vector, over `width` registers. */
export function addScaled(target: usize, scale: f32, vector: usize, width: usize): void {
  for (let r: usize = 0; r < width; r++) {
    put(target, r, addProduct(at(target, r), f32x4.splat(scale), at(vector, r)))
  }
}
