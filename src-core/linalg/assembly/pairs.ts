// The passes of background/pair-fit.ts over a list of pairs.
import { addTo, index, single } from './lanes'

function entryOf(table: usize, codes: usize, pair: usize): f64 {
  return codes ? load<f64>(table + (index(codes, pair) << 3)) : 1
}

/**
 * Multiplies each value by the entries of two f64 tables at its codes `a` and `b`, and sums the values
 * by their codes `c` and `d`. Any of the four may be absent.
 */
export function rescalePairs(
  from: usize,
  to: usize,
  out: usize,
  values: usize,
  a: usize,
  tableA: usize,
  b: usize,
  tableB: usize,
  c: usize,
  d: usize,
): void {
  for (let pair = from; pair < to; pair++) {
    const value = single(values, pair) * entryOf(tableA, a, pair) * entryOf(tableB, b, pair)
    store<f32>(values + (pair << 2), <f32>value)
    if (c) addTo(out, index(c, pair), value)
    if (d) addTo(out, index(d, pair), value)
  }
}
