export function sum(values: ArrayLike<number>): number {
  let total = 0
  for (let i = 0; i < values.length; i++) total += values[i]
  return total
}

export const indices = (length: number) => Array.from({ length }, (_, i) => i)

/** The item with the highest score; the first of them on a tie. */
export function bestBy<Item>(items: Item[], score: (item: Item) => number): Item {
  const scores = items.map(score)
  return items[scores.reduce((best, value, i) => (value > scores[best] ? i : best), 0)]
}

/** Σ of `values` for each code. */
export function sumsByCode(values: ArrayLike<number>, codes: Int32Array, count: number) {
  const sums = new Float64Array(count)
  for (let i = 0; i < codes.length; i++) sums[codes[i]] += values[i]
  return sums
}

/** The values at `places`. */
export function gather<Values extends Float32Array | Int32Array>(
  values: Values,
  places: ArrayLike<number>,
): Values {
  const gathered = values.slice(0, places.length) as Values
  for (let i = 0; i < places.length; i++) gathered[i] = values[places[i]]
  return gathered
}

/** Writes the values to their `places` in the target. */
export function scatter<Values extends Float32Array | Int32Array>(
  values: Values,
  places: Uint32Array,
  target: Values,
): Values {
  for (let i = 0; i < places.length; i++) target[places[i]] = values[i]
  return target
}

/** The parts end to end, in an array of this type. */
export function concatenated<Values extends Uint8Array | Int32Array | Float32Array>(
  Type: new (length: number) => Values,
  ...parts: ArrayLike<number>[]
): Values {
  const whole = new Type(sum(parts.map(({ length }) => length)))
  let at = 0
  for (const part of parts) {
    whole.set(part, at)
    at += part.length
  }
  return whole
}

/** How many of the ascending values are less than this one. */
export function countBelow(sorted: ArrayLike<number>, value: number): number {
  let low = 0
  let high = sorted.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (sorted[middle] < value) low = middle + 1
    else high = middle
  }
  return low
}

export function largest(values: ArrayLike<number>): number {
  let most = -Infinity
  for (let i = 0; i < values.length; i++) most = Math.max(most, values[i])
  return most
}

export const mean = (values: ArrayLike<number>) => sum(values) / values.length

/** log Γ(x) for x > 0: Stirling's series, from a point where it is good to 10⁻⁷. */
export function logGamma(x: number): number {
  let rising = 1
  while (x < 7) rising *= x++
  const series = 1 / (12 * x) - 1 / (360 * x * x * x)
  return (x - 0.5) * Math.log(x) - x + Math.log(Math.sqrt(2 * Math.PI) / rising) + series
}
