// The sweep of search/chain.ts. Given all other labels, node i takes label k with probability
//
//   ∝ share(k) · exp Σ_c Σ_l [ N_c(l)·onLink_c(l, k) + X_c(l)·onExpected_c(l, k) ],
//
// N_c(l) being its links to community l in layer c, and X_c(l) those that the background expects.
import {
  addProduct,
  addScaled,
  addTo,
  at,
  double,
  exp,
  index,
  log,
  put,
  setIndex,
  single,
  total,
} from './lanes'
import {
  addRow,
  AHEAD,
  EXPECTED,
  fetchLabels,
  LINKS,
  reset,
  rowLength,
  Rows,
  slotAt,
  slotOf,
  Tally,
  tallyAt,
} from './tally'

@unmanaged
class Layer {
  links: Rows
  pairs: Rows
  /** Node i expects near[i]·mixing[zᵢ, zⱼ]·far[j] links to j. `mixing` is stored by columns, as f64. */
  near: usize
  far: usize
  mixing: usize
  /** For each community, Σⱼ mixing[·, zⱼ]·far[j], as f64. */
  fields: usize
  /** With mixed rates, a row for each l. Otherwise one row: the diagonal, less what lies off it. */
  onLink: usize
  onExpected: usize
}

@unmanaged
class Chain {
  layers: usize
  layerCount: usize
  codes: usize
  levels: usize
  count: usize
  mixed: usize
  /** Whether each link stands in the rows of both its ends, which ascend. */
  symmetric: usize
  /** If given, a node weighs every community. These are the labels again, small enough to stay in cache. */
  labelBytes: usize
  capacity: usize
  labels: usize
  shares: usize
  /** A node reads the row at its level times `sharesStep` bytes. */
  logShares: usize
  sharesStep: usize
  /** If given, new labels are written here, for `applyLabels`. */
  targets: usize
}

/** What a node's draw is made from, in scratch. */
@unmanaged
class Choices {
  labels: usize
  logits: usize
  length: usize
  /** The logit of all the communities that are not listed: `unlisted` times e to this. */
  elsewhere: f32
  unlisted: f32
}

/** How many labels a node's record of votes holds, each beside its weight. */
const VOTES: usize = 4
const LEAST_VOTE: f32 = 0.02

function layerAt(chain: Chain, c: usize): Layer {
  return changetype<Layer>(index(chain.layers, c))
}

function logSharesOf(chain: Chain, node: usize): usize {
  return chain.logShares + index(chain.codes, node) * chain.sharesStep
}

/** The low-rank part of X_c(label), without the node's own part in it. */
function exposure(chain: Chain, layer: Layer, node: usize, label: usize): f32 {
  const level = index(chain.codes, node)
  let field = double(layer.fields, label * chain.levels + level)
  if (label == index(chain.labels, node)) {
    field -= double(layer.mixing, level * (chain.levels + 1)) * single(layer.far, node)
  }
  return single(layer.near, node) * <f32>field
}

/** The sum of a row's entries at one label, up to the first that leads to node `stop` or past it. */
function entriesAt(rows: Rows, row: usize, labels: usize, label: usize, stop: usize): f32 {
  if (!changetype<usize>(rows)) return 0
  const neighbours = rows.neighbours
  const weights = rows.weights
  let sum: f32 = 0
  for (let edge = index(rows.starts, row), end = index(rows.ends, row); edge < end; edge++) {
    if (index(neighbours, edge) >= stop) break
    const same = <f32>(<u32>(index(labels, index(neighbours, edge)) == label))
    sum += weights ? same * single(weights, edge) : same
  }
  return sum
}

/** All that cohesive rates are estimated from: the node's links, and expected links, at home. */
function countAtHome(chain: Chain, node: usize, sums: usize): void {
  const own = index(chain.labels, node)
  // A link at home counts at both its ends, so it is enough to read it at the higher.
  const stop = chain.symmetric ? node : usize.MAX_VALUE
  const ends: f32 = chain.symmetric ? 2 : 1
  for (let c: usize = 0; c < chain.layerCount; c++) {
    const layer = layerAt(chain, c)
    const expected =
      entriesAt(layer.pairs, node, chain.labels, own, usize.MAX_VALUE) +
      exposure(chain, layer, node, own)
    addTo(
      sums,
      2 * c * chain.count + own,
      ends * entriesAt(layer.links, node, chain.labels, own, stop),
    )
    addTo(sums, (2 * c + 1) * chain.count + own, expected)
  }
}

/** Among many cohesive communities a node weighs its own and those that it links to. */
function weighLinked(chain: Chain, node: usize, tally: Tally, choices: Choices, sums: usize): void {
  const own = index(chain.labels, node)
  let entries: usize = 1
  for (let c: usize = 0; c < chain.layerCount; c++) {
    entries += rowLength(layerAt(chain, c).links, node) + rowLength(layerAt(chain, c).pairs, node)
  }
  reset(tally, min(entries, chain.count))
  const home = slotOf(tally, <u32>own)
  for (let c: usize = 0; c < chain.layerCount; c++) {
    const layer = layerAt(chain, c)
    addRow(tally, layer.links, node, chain.labels, LINKS)
    addRow(tally, layer.pairs, node, chain.labels, EXPECTED)
    addTo(sums, 2 * c * chain.count + own, home.links)
    addTo(sums, (2 * c + 1) * chain.count + own, home.expected + exposure(chain, layer, node, own))
    for (let i: usize = 0; i < tally.length; i++) {
      const slot = slotAt(tally, i)
      slot.score += slot.links * single(layer.onLink, slot.key - 1)
      slot.score += slot.expected * single(layer.onExpected, slot.key - 1)
      slot.links = slot.expected = 0
    }
  }
  const logShares = logSharesOf(chain, node)
  choices.length = tally.length
  choices.unlisted = 1
  for (let i: usize = 0; i < tally.length; i++) {
    const label: usize = slotAt(tally, i).key - 1
    let cost: f32 = 0
    for (let c: usize = 0; c < chain.layerCount; c++) {
      const layer = layerAt(chain, c)
      cost += exposure(chain, layer, node, label) * single(layer.onExpected, label)
    }
    // A community that the node has no link to would cost about what its own does.
    if (i == 0) choices.elsewhere = cost
    choices.unlisted -= single(chain.shares, label)
    setIndex(choices.labels, i, label)
    store<f32>(choices.logits + (i << 2), single(logShares, label) + slotAt(tally, i).score + cost)
  }
}

/** Adds a row's entries to `totals` at their labels. */
function addByLabel(totals: usize, rows: Rows, row: usize, labelBytes: usize): void {
  if (!changetype<usize>(rows)) return
  const neighbours = rows.neighbours
  const weights = rows.weights
  for (let edge = index(rows.starts, row), end = index(rows.ends, row); edge < end; edge++) {
    const sum = totals + ((<usize>load<u8>(labelBytes + index(neighbours, edge))) << 2)
    store<f32>(sum, load<f32>(sum) + (weights ? single(weights, edge) : 1))
  }
}

/** Among few communities it weighs them all. `vectors` is scratch for two vectors over them. */
function weighAll(chain: Chain, node: usize, vectors: usize, choices: Choices, sums: usize): void {
  const count = chain.count
  const width = (count + 3) >> 2
  const own = index(chain.labels, node)
  const logits = choices.logits
  const links = vectors
  const expected = vectors + (width << 4)
  const step = chain.levels << 3
  for (let r: usize = 0; r < width; r++) put(logits, r, at(logSharesOf(chain, node), r))
  for (let c: usize = 0; c < chain.layerCount; c++) {
    const layer = layerAt(chain, c)
    const near = single(layer.near, node)
    const fields = layer.fields + (index(chain.codes, node) << 3)
    for (let r: usize = 0; r < width; r++) put(links, r, f32x4.splat(0))
    for (let l: usize = 0; l < count; l++) {
      store<f32>(expected + (l << 2), near * <f32>load<f64>(fields + l * step))
    }
    store<f32>(expected + (own << 2), exposure(chain, layer, node, own))
    addByLabel(links, layer.links, node, chain.labelBytes)
    addByLabel(expected, layer.pairs, node, chain.labelBytes)

    if (chain.mixed) {
      for (let l: usize = 0; l < count; l++) {
        addScaled(logits, single(links, l), layer.onLink + ((l * width) << 4), width)
        addScaled(logits, single(expected, l), layer.onExpected + ((l * width) << 4), width)
        addTo(sums, (2 * c * count + own) * count + l, single(links, l))
        addTo(sums, ((2 * c + 1) * count + own) * count + l, single(expected, l))
      }
    } else {
      for (let r: usize = 0; r < width; r++) {
        const lanes = addProduct(at(logits, r), at(links, r), at(layer.onLink, r))
        put(logits, r, addProduct(lanes, at(expected, r), at(layer.onExpected, r)))
      }
      addTo(sums, 2 * c * count + own, single(links, own))
      addTo(sums, (2 * c + 1) * count + own, single(expected, own))
    }
  }
}

/** Turns the logits into probabilities, and `unlisted` into the odds of the rest. Returns the entropy. */
function normalise(choices: Choices): f64 {
  const logits = choices.logits
  const width = (choices.length + 3) >> 2
  let top = single(logits, 0)
  for (let i: usize = 1; i < choices.length; i++) top = max(top, single(logits, i))
  v128.store(logits + (choices.length << 2), f32x4.splat(f32.NEGATIVE_INFINITY))
  let sum = f32x4.splat(0)
  let weighted = sum
  for (let r: usize = 0; r < width; r++) {
    const below = f32x4.pmax(f32x4.sub(at(logits, r), f32x4.splat(top)), f32x4.splat(-40))
    put(logits, r, exp(below))
    sum = f32x4.add(sum, at(logits, r))
    weighted = addProduct(weighted, below, at(logits, r))
  }
  const norm = <f32>total(sum)
  for (let r: usize = 0; r < width; r++) put(logits, r, f32x4.div(at(logits, r), f32x4.splat(norm)))
  const rest = exp(f32x4.splat(min<f32>(choices.elsewhere - top, 10)))
  choices.unlisted = (max<f32>(0, choices.unlisted) * f32x4.extract_lane(rest, 0)) / norm
  return log(norm) - total(weighted) / norm
}

/** Uniform on [0, 1), from the seed and the node alone: MurmurHash3's finaliser. */
function uniform(seed: u32, node: usize): f32 {
  let bits = seed + <u32>node * 0x9e3779b1
  bits = (bits ^ (bits >> 16)) * 0x85ebca6b
  bits = (bits ^ (bits >> 13)) * 0xc2b2ae35
  return <f32>((bits ^ (bits >> 16)) >> 8) / 16777216
}

function draw(choices: Choices, quantile: f32): usize {
  for (let i: usize = 0; i < choices.length; i++) {
    quantile -= single(choices.logits, i)
    if (quantile < -1e-6) return index(choices.labels, i)
  }
  return usize.MAX_VALUE
}

/** Adds each likely label's probability to the record; a new label displaces a lighter one. */
function vote(choices: Choices, record: usize): void {
  const weights = record + (VOTES << 2)
  for (let i: usize = 0; i < choices.length; i++) {
    const chance = single(choices.logits, i) / (1 + choices.unlisted)
    if (chance < LEAST_VOTE) continue
    const label = index(choices.labels, i)
    let place: usize = 0
    for (let v: usize = 1; v < VOTES && index(record, place) != label; v++) {
      if (index(record, v) == label || single(weights, v) < single(weights, place)) place = v
    }
    const held = single(weights, place)
    if (index(record, place) != label && held >= chance) continue
    store<f32>(weights + (place << 2), index(record, place) == label ? held + chance : chance)
    setIndex(record, place, label)
  }
}

function relabel(chain: Chain, node: usize, target: usize): void {
  const own = index(chain.labels, node)
  if (target == own || target == usize.MAX_VALUE) return
  const bytes = chain.levels << 3
  for (let c: usize = 0; c < chain.layerCount; c++) {
    const layer = layerAt(chain, c)
    const column = layer.mixing + index(chain.codes, node) * bytes
    const left = layer.fields + own * bytes
    const joined = layer.fields + target * bytes
    const mass = <f64>single(layer.far, node)
    for (let z: usize = 0; z < bytes; z += 8) {
      const change = mass * load<f64>(column + z)
      store<f64>(left + z, load<f64>(left + z) - change)
      store<f64>(joined + z, load<f64>(joined + z) + change)
    }
  }
  setIndex(chain.labels, node, target)
  if (chain.labelBytes) store<u8>(chain.labelBytes + node, <u8>target)
}

/**
 * Draws labels for the nodes from `first` on; a seed of 0 draws none. Sums the entropy, then for
 * each layer the links and the expected links by the label that each node had: `count` of each, or
 * `count`² with mixed rates. `votes`, if given, has a record for each node. Scratch starts at
 * `scratch` bytes: 2 registers, ½ for each of `capacity` choices, and a tally.
 */
export function drawLabels(
  from: usize,
  to: usize,
  out: usize,
  chain: Chain,
  first: usize,
  seed: u32,
  votes: usize,
  scratch: usize,
): void {
  const choices = changetype<Choices>(out + scratch)
  choices.labels = out + scratch + 32
  choices.logits = choices.labels + (chain.capacity << 2)
  const tally = tallyAt(choices.logits + (chain.capacity << 2), chain.capacity, chain.count)
  if (chain.labelBytes) {
    choices.length = chain.count
    for (let k: usize = 0; k < chain.count; k++) setIndex(choices.labels, k, k)
  }
  const fetchesAhead = chain.targets && seed && !chain.labelBytes
  for (let node = first + from; node < first + to; node++) {
    if (fetchesAhead && (node - first - from) % AHEAD == 0) {
      for (let c: usize = 0; c < chain.layerCount; c++) {
        fetchLabels(
          tally,
          layerAt(chain, c).links,
          node,
          min(node + AHEAD, first + to),
          chain.labels,
        )
      }
    }
    if (!seed && !chain.mixed) countAtHome(chain, node, out + 8)
    else if (chain.labelBytes) weighAll(chain, node, tally.slots, choices, out + 8)
    else weighLinked(chain, node, tally, choices, out + 8)
    if (!seed) continue
    addTo(out, 0, normalise(choices))
    if (votes) vote(choices, votes + ((node * VOTES) << 3))
    const target = draw(choices, uniform(seed, node))
    if (chain.targets) setIndex(chain.targets, node, target)
    else relabel(chain, node, target)
  }
}

/** Gives the nodes the labels drawn for them. Not for sharing among threads. */
export function applyLabels(from: usize, to: usize, _out: usize, chain: Chain, first: usize): void {
  for (let node = first + from; node < first + to; node++) {
    relabel(chain, node, index(chain.targets, node))
  }
}
