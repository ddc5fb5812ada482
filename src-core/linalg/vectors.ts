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
