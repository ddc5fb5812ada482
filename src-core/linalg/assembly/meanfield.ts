// The mean-field update of methods/blockmodel/mean-field.ts. A vector over the communities takes
// `width` registers; lanes past `count` have a log prior of −∞ and so stay at zero.
import {
  addLanes,
  addProduct,
  addTo,
  at,
  exp,
  index,
  logOfProduct,
  put,
  spread,
  total,
} from './lanes'

// A layer is a table of these addresses.
const OFFSETS = 0
const NEIGHBOURS = 1
const WEIGHTS = 2
const THETA = 3
const FIELD = 4
const OWN_MIXING = 5
const ON_EDGE = 6
const ON_PAIR = 7
const LAYER_BYTES: usize = 32

const NEGLIGIBLE: f32 = 1e-6
/** Neighbours are summed for this many nodes in a row, so that their cache misses overlap. */
const TILE: usize = 64

/** Σⱼ wᵢⱼ·qⱼ over a node's neighbours in one layer. */
function sumNeighbours(layer: usize, node: usize, beliefs: usize, width: usize, sum: usize): void {
  const neighbours = index(layer, NEIGHBOURS)
  const weights = index(layer, WEIGHTS)
  const start = index(index(layer, OFFSETS), node)
  const end = index(index(layer, OFFSETS), node + 1)
  // Two registers a pass, as they share a cache line. Of an odd width, the last is summed twice.
  for (let r: usize = 0; r < width; r += 2) {
    const next = min(r + 1, width - 1)
    let a = f32x4.splat(0)
    let b = a
    for (let edge = start; edge < end; edge++) {
      const belief = beliefs + ((index(neighbours, edge) * width) << 4)
      const weight = weights ? spread(weights, edge) : f32x4.splat(1)
      a = addProduct(a, weight, at(belief, r))
      b = addProduct(b, weight, at(belief, next))
    }
    put(sum, r, a)
    put(sum, next, b)
  }
}

/** `sumNeighbours` for `size` nodes from `first` on, in TILE vectors a layer. */
function sumTile(
  layers: usize,
  layerCount: usize,
  first: usize,
  size: usize,
  beliefs: usize,
  width: usize,
  tile: usize,
): void {
  for (let c: usize = 0; c < layerCount; c++) {
    for (let i: usize = 0; i < size; i++) {
      const sum = tile + (((c * TILE + i) * width) << 4)
      sumNeighbours(layers + c * LAYER_BYTES, first + i, beliefs, width, sum)
    }
  }
}

/** The node's expected links to each community, less its own part in them. */
function sumExposure(
  layer: usize,
  node: usize,
  level: usize,
  own: usize,
  width: usize,
  sum: usize,
): void {
  const theta = spread(index(layer, THETA), node)
  const self = f32x4.neg(f32x4.mul(theta, spread(index(layer, OWN_MIXING), level)))
  for (let r: usize = 0; r < width; r++) {
    const others = addProduct(at(index(layer, FIELD), level * width + r), self, at(own, r))
    put(sum, r, f32x4.mul(theta, f32x4.pmax(others, f32x4.splat(0))))
  }
}

/** logits += vector·matrix. */
function addEvidence(
  logits: usize,
  vector: usize,
  matrix: usize,
  count: usize,
  width: usize,
): void {
  for (let r: usize = 0; r < width; r++) {
    let lanes = at(logits, r)
    for (let l: usize = 0; l < count; l++) {
      lanes = addProduct(lanes, spread(vector, l), at(matrix, l * width + r))
    }
    put(logits, r, lanes)
  }
}

function likeliest(logits: usize, count: usize): usize {
  let best: usize = 0
  for (let k: usize = 1; k < count; k++) {
    if (load<f32>(logits + (k << 2)) > load<f32>(logits + (best << 2))) best = k
  }
  return best
}

/** Writes the probabilities and returns their entropy. */
function softmax(logits: usize, best: usize, width: usize, belief: usize): f64 {
  let sum = f32x4.splat(0)
  let weighted = sum
  for (let r: usize = 0; r < width; r++) {
    const below = f32x4.pmax(f32x4.sub(at(logits, r), spread(logits, best)), f32x4.splat(-40))
    put(belief, r, exp(below))
    sum = f32x4.add(sum, at(belief, r))
    weighted = addProduct(weighted, below, at(belief, r))
  }
  const norm = <f32>total(sum)
  for (let r: usize = 0; r < width; r++) put(belief, r, f32x4.div(at(belief, r), f32x4.splat(norm)))
  return logOfProduct(f32x4.replace_lane(f32x4.splat(1), 0, norm)) - total(weighted) / norm
}

function addScaled(sums: usize, row: usize, scale: v128, vector: usize, width: usize): void {
  for (let r: usize = 0; r < width; r++) {
    addLanes(sums, row * width + r, f32x4.mul(scale, at(vector, r)))
  }
}

/**
 * New beliefs for the nodes from `first` on, written to `updated` so that no thread reads another's.
 * Sums, in rows of `width` groups: for each layer, `count` rows of links, `count` of exposure and
 * `levels` of change in mass; then a row of sizes, the entropy and the total change. With `sharpen`
 * a node counts wholly toward its likeliest community. Scratch: (TILE + 1)·layerCount + 2 vectors.
 */
export function updateBeliefs(
  from: usize,
  to: usize,
  out: usize,
  first: usize,
  layers: usize,
  layerCount: usize,
  codes: usize,
  levels: usize,
  beliefs: usize,
  count: usize,
  logPrior: usize,
  sharpen: bool,
  updated: usize,
): void {
  const width = (count + 3) >> 2
  const bytes = width << 4
  const layerRows = 2 * count + levels
  const totals = out + (layerCount * layerRows + 1) * 2 * bytes
  const logits = totals + 16
  const change = logits + bytes
  const exposures = change + bytes
  const tile = exposures + layerCount * bytes
  for (let row = from; row < to; row++) {
    const node = first + row
    const place = (row - from) % TILE
    if (place == 0) sumTile(layers, layerCount, node, min(TILE, to - row), beliefs, width, tile)
    const level = index(codes, node)
    const own = beliefs + node * bytes
    for (let r: usize = 0; r < width; r++) put(logits, r, at(logPrior, r))
    for (let c: usize = 0; c < layerCount; c++) {
      const layer = layers + c * LAYER_BYTES
      const exposure = exposures + c * bytes
      sumExposure(layer, node, level, own, width, exposure)
      addEvidence(logits, tile + (c * TILE + place) * bytes, index(layer, ON_EDGE), count, width)
      addEvidence(logits, exposure, index(layer, ON_PAIR), count, width)
    }

    const belief = updated + row * bytes
    const best = likeliest(logits, count)
    addTo(totals, 0, softmax(logits, best, width, belief))
    let moved = f32x4.splat(0)
    for (let r: usize = 0; r < width; r++) {
      put(change, r, f32x4.sub(at(belief, r), at(own, r)))
      moved = f32x4.add(moved, f32x4.abs(at(change, r)))
    }
    addTo(totals, 1, total(moved) / 2)
    addScaled(out, layerCount * layerRows, f32x4.splat(1), belief, width)

    for (let c: usize = 0; c < layerCount; c++) {
      const links = tile + (c * TILE + place) * bytes
      const theta = spread(index(layers + c * LAYER_BYTES, THETA), node)
      addScaled(out, c * layerRows + 2 * count + level, theta, change, width)
      for (let k: usize = 0; k < count; k++) {
        const share = sharpen ? <f32>(k == best) : load<f32>(belief + (k << 2))
        if (share < NEGLIGIBLE) continue
        addScaled(out, c * layerRows + k, f32x4.splat(share), links, width)
        addScaled(out, c * layerRows + count + k, f32x4.splat(share), exposures + c * bytes, width)
      }
    }
  }
}
