// Points come in quads: four points with each of their d coordinates in one register. A row here is
// a quad, and the lanes past the last of `points` are ignored.
import { addProduct, addTo, at, exp, logOfProduct, put, spread, total } from './lanes'

/** Quads summed in f32 before the sums move to f64. */
const TILE: usize = 128

function presentLanes(quad: usize, points: usize): v128 {
  return i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(<i32>(points - 4 * quad)))
}

function flush(sums: usize, registers: usize, count: usize): void {
  for (let i: usize = 0; i < count; i++) addTo(sums, i, total(at(registers, i)))
  memory.fill(registers, 0, count << 4)
}

/** ‖W(x − μ)‖², W being lower triangular and packed by rows, or diagonal. Leaves x − μ in `offset`. */
function distance(quad: usize, d: usize, mean: usize, full: bool, offset: usize): v128 {
  let whitener = mean + (d << 2)
  let sum = f32x4.splat(0)
  for (let a: usize = 0; a < d; a++) {
    const difference = f32x4.sub(at(quad, a), spread(mean, a))
    put(offset, a, difference)
    let white = f32x4.splat(0)
    if (full) {
      for (let b: usize = 0; b < a; b++, whitener += 4) {
        white = addProduct(white, spread(whitener, 0), at(offset, b))
      }
    }
    white = addProduct(white, spread(whitener, 0), difference)
    whitener += 4
    sum = addProduct(sum, white, white)
  }
  return sum
}

function addMoments(moments: usize, weight: v128, offset: usize, d: usize, full: bool): void {
  put(moments, 0, f32x4.add(at(moments, 0), weight))
  let second = 1 + d
  for (let a: usize = 0; a < d; a++) {
    const weighted = f32x4.mul(weight, at(offset, a))
    put(moments, 1 + a, f32x4.add(at(moments, 1 + a), weighted))
    for (let b: usize = full ? 0 : a; b <= a; b++, second++) {
      put(moments, second, addProduct(at(moments, second), weighted, at(offset, b)))
    }
  }
}

/**
 * An E step and the sums for the next M step. A component is [log constant, μ, W]. Its sums have the
 * same shape, [Σr, Σr(x − μ), Σr(x − μ)(x − μ)ᵀ], and the log-likelihood follows the last.
 * Writes each point's likeliest component and its posterior. Scratch: as many registers as sums,
 * and d + 1 more for each component.
 */
export function mixtureStep(
  from: usize,
  to: usize,
  out: usize,
  quads: usize,
  points: usize,
  d: usize,
  components: usize,
  count: usize,
  full: bool,
  labels: usize,
  posteriors: usize,
): void {
  const size = 1 + d + (full ? (d * (d + 1)) >> 1 : d)
  const sums = count * size + 1
  const moments = out + (((sums + 1) >> 1) << 4)
  const densities = moments + (sums << 4)
  const offsets = densities + (count << 4)
  for (let row = from; row < to; row++) {
    const quad = quads + ((row * d) << 4)
    let highest = f32x4.splat(-Infinity)
    let label = i32x4.splat(0)
    for (let k: usize = 0; k < count; k++) {
      const component = components + ((k * size) << 2)
      const squared = distance(quad, d, component + 4, full, offsets + ((k * d) << 4))
      const density = addProduct(spread(component, 0), squared, f32x4.splat(-0.5))
      put(densities, k, density)
      label = v128.bitselect(i32x4.splat(<i32>k), label, f32x4.gt(density, highest))
      highest = f32x4.pmax(highest, density)
    }
    let sum = f32x4.splat(0)
    for (let k: usize = 0; k < count; k++) {
      const density = exp(f32x4.sub(at(densities, k), highest))
      put(densities, k, density)
      sum = f32x4.add(sum, density)
    }
    const present = presentLanes(row, points)
    const share = v128.and(f32x4.div(f32x4.splat(1), sum), present)
    put(labels, row, label)
    put(posteriors, row, share)
    for (let k: usize = 0; k < count; k++) {
      const weight = f32x4.mul(at(densities, k), share)
      if (!v128.any_true(f32x4.gt(weight, f32x4.splat(1e-7)))) continue
      addMoments(moments + ((k * size) << 4), weight, offsets + ((k * d) << 4), d, full)
    }
    const logSum = logOfProduct(v128.bitselect(sum, f32x4.splat(1), present))
    addTo(out, sums - 1, total(v128.and(highest, present)) + logSum)
    if ((row - from) % TILE == TILE - 1 || row == to - 1) flush(out, moments, sums - 1)
  }
}

/**
 * Assigns each point to its nearest centre and records the squared distance. Sums: [count, Σx] for
 * each centre, then the total squared distance.
 */
export function nearestCentres(
  from: usize,
  to: usize,
  out: usize,
  quads: usize,
  points: usize,
  d: usize,
  centres: usize,
  count: usize,
  labels: usize,
  distances: usize,
): void {
  for (let row = from; row < to; row++) {
    const quad = quads + ((row * d) << 4)
    let nearest = f32x4.splat(Infinity)
    let label = i32x4.splat(0)
    for (let k: usize = 0; k < count; k++) {
      const squared = squaredDistance(quad, d, centres + ((k * d) << 2))
      label = v128.bitselect(i32x4.splat(<i32>k), label, f32x4.lt(squared, nearest))
      nearest = f32x4.pmin(nearest, squared)
    }
    put(labels, row, label)
    put(distances, row, nearest)
    addTo(out, count * (d + 1), total(v128.and(nearest, presentLanes(row, points))))
    for (let lane: usize = 0; lane < min<usize>(4, points - 4 * row); lane++) {
      const sums = out + ((load<u32>(labels + (row << 4) + (lane << 2)) * (d + 1)) << 3)
      addTo(sums, 0, 1)
      for (let a: usize = 0; a < d; a++) {
        addTo(sums, a + 1, load<f32>(quad + (a << 4) + (lane << 2)))
      }
    }
  }
}

function squaredDistance(quad: usize, d: usize, centre: usize): v128 {
  let squared = f32x4.splat(0)
  for (let a: usize = 0; a < d; a++) {
    const difference = f32x4.sub(at(quad, a), spread(centre, a))
    squared = addProduct(squared, difference, difference)
  }
  return squared
}

/** Writes to `lesser`, and sums, each point's squared distance from the centre or else `nearest`, if less. */
export function nearerCentre(
  from: usize,
  to: usize,
  out: usize,
  quads: usize,
  points: usize,
  d: usize,
  centre: usize,
  nearest: usize,
  lesser: usize,
): void {
  let sum: f64 = 0
  for (let row = from; row < to; row++) {
    const least = f32x4.pmin(at(nearest, row), squaredDistance(quads + ((row * d) << 4), d, centre))
    put(lesser, row, least)
    sum += total(v128.and(least, presentLanes(row, points)))
  }
  addTo(out, 0, sum)
}
