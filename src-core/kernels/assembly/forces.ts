// One step of a force layout. See layout/settling.ts for the forces.
import { addProduct, addTo, index, single, total } from './lanes'

/** Positions are pairs of f32. Each node is pushed by one of the `hands`: see layout/crowd.ts. */
@unmanaged
class Field {
  offsets: usize
  /** May be read three entries past its end, as `pulls` may. */
  neighbours: usize
  /** Ones when 0. */
  pulls: usize
  velocities: usize
  hands: usize
  handCount: usize
  /** A multiple of four. */
  handSize: usize
  outgrowsCache: usize
}

@unmanaged
class Pace {
  push: f32
  rate: f32
  momentum: f32
  longestStep: f32
}

function mix(value: u32): u32 {
  const once = (value ^ (value >>> 16)) * 0x7feb352d
  const twice = (once ^ (once >>> 15)) * 0x846ca68b
  return twice ^ (twice >>> 16)
}

/** The positions of the two nodes listed at `entry`. */
function twoPoints(points: usize, entry: usize): v128 {
  const first = v128.load64_zero(points + (index(entry, 0) << 3))
  return v128.load64_lane(points + (index(entry, 1) << 3), first, 1)
}

/** 1 + r², the inverse of the kernel. */
function remoteness(dx: v128, dy: v128): v128 {
  return addProduct(addProduct(f32x4.splat(1), dx, dx), dy, dy)
}

/** Reads where these rows' neighbours are. In a loop this short, the cache misses overlap. */
function fetchAhead(field: Field, points: usize, from: usize, to: usize): u32 {
  let sum: u32 = 0
  for (let edge = index(field.offsets, from), end = index(field.offsets, to); edge < end; edge++) {
    sum += load<u32>(points + (index(field.neighbours, edge) << 3))
  }
  return sum
}

/**
 * Moves a band of nodes, from `first`. Each moves by where the others were, so their order cannot
 * matter. Sums mass × mean kernel.
 */
export function moveNodes(
  from: usize,
  to: usize,
  out: usize,
  field: Field,
  pace: Pace,
  salt: u32,
  first: usize,
  points: usize,
  moved: usize,
): void {
  const zero = f32x4.splat(0)
  const one = f32x4.splat(1)
  const pushers = field.handSize
  let nearness: f64 = 0
  for (let node = first + from; node < first + to; node++) {
    if (field.outgrowsCache && (node & 15) == 0) {
      store<u32>(out, fetchAhead(field, points, node, min(node + 16, first + to)), 8)
    }
    const x = f32x4.splat(single(points, 2 * node))
    const y = f32x4.splat(single(points, 2 * node + 1))

    let pullX = zero
    let pullY = zero
    let stiffness = zero
    let masses = zero
    const end = index(field.offsets, node + 1)
    for (let edge = index(field.offsets, node); edge < end; edge += 4) {
      const low = twoPoints(points, field.neighbours + (edge << 2))
      const high = twoPoints(points, field.neighbours + (edge << 2) + 8)
      const dx = f32x4.sub(v128.shuffle<f32>(low, high, 0, 2, 4, 6), x)
      const dy = f32x4.sub(v128.shuffle<f32>(low, high, 1, 3, 5, 7), y)
      const inRow = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(<i32>(end - edge)))
      const pull = v128.and(field.pulls ? v128.load(field.pulls + (edge << 2)) : one, inRow)
      const spring = f32x4.div(pull, remoteness(dx, dy))
      pullX = addProduct(pullX, spring, dx)
      pullY = addProduct(pullY, spring, dy)
      stiffness = f32x4.add(stiffness, spring)
      masses = f32x4.add(masses, pull)
    }

    let pushX = zero
    let pushY = zero
    let kernels = zero
    const hand = <usize>((<u64>mix(<u32>node + salt) * <u64>field.handCount) >> 32)
    const xs = field.hands + ((hand * pushers) << 3)
    const ys = xs + (pushers << 2)
    for (let byte: usize = 0; byte < pushers << 2; byte += 16) {
      const dx = f32x4.sub(x, v128.load(xs + byte))
      const dy = f32x4.sub(y, v128.load(ys + byte))
      const kernel = f32x4.div(one, remoteness(dx, dy))
      const squared = f32x4.mul(kernel, kernel)
      pushX = addProduct(pushX, squared, dx)
      pushY = addProduct(pushY, squared, dy)
      kernels = f32x4.add(kernels, kernel)
    }

    const share = total(masses) / <f64>pushers
    const push = share * pace.push
    const rate = pace.rate / total(stiffness)
    const velocity = field.velocities + (node << 3)
    const vx = pace.momentum * load<f32>(velocity) + rate * (total(pullX) + push * total(pushX))
    const vy = pace.momentum * load<f32>(velocity, 4) + rate * (total(pullY) + push * total(pushY))
    const brake = pace.longestStep / Math.max(pace.longestStep, Math.sqrt(vx * vx + vy * vy))
    store<f32>(velocity, <f32>(brake * vx))
    store<f32>(velocity, <f32>(brake * vy), 4)
    store<f32>(moved + (node << 3), f32x4.extract_lane(x, 0) + <f32>(brake * vx))
    store<f32>(moved + (node << 3), f32x4.extract_lane(y, 0) + <f32>(brake * vy), 4)
    nearness += share * total(kernels)
  }
  addTo(out, 0, nearness)
}
