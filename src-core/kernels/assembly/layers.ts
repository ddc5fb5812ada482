// Passes over a graph's rows that sort or count its edges by the labels of their ends.
import { addTo, index } from './lanes'

function weightAt(weights: usize, edge: usize): f32 {
  return weights ? load<f32>(weights + (edge << 2)) : 1
}

/** Sums the links between each two of `count` labels. */
export function linksByLabel(
  from: usize,
  to: usize,
  out: usize,
  offsets: usize,
  neighbours: usize,
  weights: usize,
  labels: usize,
  count: usize,
): void {
  for (let row = from; row < to; row++) {
    const sums = out + ((index(labels, row) * count) << 3)
    for (let edge = index(offsets, row), end = index(offsets, row + 1); edge < end; edge++) {
      addTo(sums, index(labels, index(neighbours, edge)), weightAt(weights, edge))
    }
  }
}

/**
 * Writes each entry's layer, a byte that `layerOf` gives for its two levels, and counts each row's
 * entries in each layer c at `counts[c·(rows + 1) + row + 1]`. Sums the links between each two levels.
 */
export function markLayers(
  from: usize,
  to: usize,
  out: usize,
  offsets: usize,
  neighbours: usize,
  weights: usize,
  codes: usize,
  levels: usize,
  layerOf: usize,
  marks: usize,
  counts: usize,
  rows: usize,
): void {
  for (let row = from; row < to; row++) {
    const first = index(codes, row) * levels
    for (let edge = index(offsets, row), end = index(offsets, row + 1); edge < end; edge++) {
      const cell = first + index(codes, index(neighbours, edge))
      const layer: usize = load<u8>(layerOf + cell)
      const count = counts + ((layer * (rows + 1) + row + 1) << 2)
      addTo(out, cell, weightAt(weights, edge))
      store<u8>(marks + edge, <u8>layer)
      store<u32>(count, load<u32>(count) + 1)
    }
  }
}

/** Copies the entries marked `layer` from rows of 4-byte values into the rows at `targetOffsets`. */
export function copyLayer(
  from: usize,
  to: usize,
  out: usize,
  offsets: usize,
  values: usize,
  marks: usize,
  layer: u32,
  targetOffsets: usize,
  target: usize,
): void {
  let place = target + (index(targetOffsets, from) << 2)
  for (let edge = index(offsets, from), end = index(offsets, to); edge < end; edge++) {
    // An entry of another layer goes to scratch, which needs no branch.
    const wanted = load<u8>(marks + edge) == layer
    store<u32>(select<usize>(place, out, wanted), index(values, edge))
    place += (<usize>wanted) << 2
  }
}
