import type { Job } from '../base/job'
import type { Random } from '../base/random'
import { symmetricEigenpairs } from './dense'
import { scoped } from '../kernels/heap'
import { Krylov, type Hints, type RitzPair } from './krylov'
import type { Operator } from './operators'
import { LANES, Panels } from './panels'

export interface EigenRequest {
  /** How many eigenvalues. */
  count: number
  /** `magnitude` ranks by |λ| and keeps the signs; `largest` ranks by λ. */
  order?: 'magnitude' | 'largest'
  /** How many of the leading ones also need their vectors, given the values so far. All by default. */
  keep?: (values: number[]) => number
  /** The residual allowed to a kept pair, relative to its eigenvalue. */
  tolerance?: number
  /** The same for the other values, and for kept ones that are lost among them. */
  looseTolerance?: number
  mostProducts?: number
  /** The tolerance of pair i given the values so far, where it is not the usual one. */
  toleranceOf?: (values: number[], i: number) => number | undefined
  /** How many panels to start from, where many eigenvalues are expected to be alike. */
  width?: number
  /** They only speed the solver up. */
  hints?: Hints
}

export interface Spectrum {
  status: 'converged' | 'exhausted'
  values: number[]
  /** Unit vectors of the kept values. */
  vectors: Float32Array[]
  /** ‖Mv − λv‖ of each kept pair: measured afresh, unless the vectors are long and rough. */
  residuals: number[]
  /** How many panels the operator was applied to. */
  products: number
}

/** The least residual that single precision can promise, relative to the largest eigenvalue. */
const PRECISION = 3e-6
/**
 * Within this share of the last value wanted, eigenvalues are noise and their vectors get the loose
 * tolerance.
 */
const CROWDED = 0.05
const CROWDED_TIGHTENING = 0.25

/** Past this length, a shorter basis saves more memory and time than its restarts cost. */
const LONG_VECTORS = 200_000

const ROUGH_TOLERANCE = 0.01

const panelsFor = (vectors: number) => Math.ceil(vectors / LANES)

/** The leading eigenpairs of a symmetric operator. */
export function eigenpairs(
  operator: Operator,
  request: EigenRequest,
  random: Random,
  job: Job,
): Spectrum {
  const count = Math.min(request.count, operator.size)
  const settings: Required<EigenRequest> = {
    order: 'magnitude',
    keep: () => count,
    tolerance: 1e-4,
    looseTolerance: 0.04,
    mostProducts: 2000,
    toleranceOf: () => undefined,
    width: 1,
    hints: { rows: [], vectors: [] },
    ...request,
    count,
  }
  // A block finds no more copies of an eigenvalue than it has vectors, nor values within the tolerance of it.
  for (let { width } = settings; ; width *= 2) {
    const capacity = 2 * panelsFor(count) + 2 * width + (operator.size > LONG_VECTORS ? 0 : 3)
    if ((capacity + width) * LANES >= operator.size) {
      return scoped(() => solveWhole(operator, settings))
    }
    const spectrum = scoped(() => {
      const rough = settings.tolerance >= ROUGH_TOLERANCE && operator.size > LONG_VECTORS
      return iterate(
        new Krylov(operator, width, capacity, random, rough, settings.hints),
        operator,
        settings,
        job,
      )
    })
    if (!mayHideCopies(spectrum.values, width * LANES, settings.tolerance)) return spectrum
  }
}

function iterate(
  krylov: Krylov,
  operator: Operator,
  settings: Required<EigenRequest>,
  job: Job,
): Spectrum {
  const { count, keep, order, mostProducts } = settings
  const wanted = panelsFor(count)
  // Solving H after every product pays only when a product costs more than that.
  const checkAlways = operator.cost > 4 * (krylov.capacity * LANES) ** 3
  let firstShortfall: number | undefined

  for (let products = 1; ; products++) {
    krylov.extend()
    // Residuals can stay level for a long while before they fall, and progress should not.
    job.tick(products / (products + 10 * wanted))
    const full = krylov.done === krylov.capacity
    if (!full && !(checkAlways && krylov.done > wanted)) continue

    const pairs = ranked(krylov.ritzPairs(), order)
    const values = pairs.slice(0, count).map((pair) => pair.value)
    const kept = Math.min(count, keep(values))
    const allowed = allowedResiduals(pairs, kept, settings)
    const shortfall = Math.max(...allowed.map((limit, i) => Math.log(pairs[i].residual / limit)))
    firstShortfall ??= shortfall

    if (!(shortfall > 0) || products >= mostProducts) {
      krylov.restart(pairs.slice(0, panelsFor(kept) * LANES))
      // Rounding moves a residual far less than a rough tolerance allows, and long products are dear.
      const residuals = krylov.rough
        ? pairs.slice(0, kept).map((pair) => pair.residual)
        : measureResiduals(operator, krylov.basis, values.slice(0, kept))
      const converged = !(shortfall > 0) && residuals.every((value, i) => value <= 4 * allowed[i])
      const vectors = residuals.map((_, i) => withPositiveSum(krylov.basis.column(i)))
      return { status: converged ? 'converged' : 'exhausted', values, vectors, residuals, products }
    }
    job.tick(1 - shortfall / firstShortfall)
    if (full) krylov.restart(pairs.slice(0, Math.ceil((2 * wanted + krylov.capacity) / 3) * LANES))
  }
}

function ranked<Pair extends { value: number }>(pairs: Pair[], order: EigenRequest['order']) {
  const rank = (pair: Pair) => (order === 'largest' ? pair.value : Math.abs(pair.value))
  return pairs.sort((a, b) => rank(b) - rank(a))
}

function allowedResiduals(pairs: RitzPair[], kept: number, settings: Required<EigenRequest>) {
  const { count, looseTolerance } = settings
  const floor = PRECISION * Math.max(...pairs.map((pair) => Math.abs(pair.value)), 1e-30)
  const last = Math.abs(pairs[count - 1].value)
  const values = pairs.slice(0, count).map((pair) => pair.value)
  return values.map((value, i) => {
    const size = Math.abs(value)
    const tolerance = settings.toleranceOf(values, i) ?? settings.tolerance
    if (i >= kept) return Math.max(floor, looseTolerance * size)
    const crowded = kept < count && Math.abs(size - last) < CROWDED * size
    const relative = crowded ? Math.max(tolerance, CROWDED_TIGHTENING * looseTolerance) : tolerance
    return Math.max(floor, relative * size)
  })
}

/** For Ritz vectors in the first panels of `basis`; the panel after them is used as scratch. */
function measureResiduals(operator: Operator, basis: Panels, values: number[]): number[] {
  const product = basis.panel(panelsFor(values.length))
  return values.map((value, i) => {
    const panel = basis.panel(Math.floor(i / LANES))
    if (i % LANES === 0) operator.apply(panel, product)
    let sum = 0
    for (let at = i % LANES; at < panel.length; at += LANES) {
      const difference = product[at] - value * panel[at]
      sum += difference * difference
    }
    return Math.sqrt(sum)
  })
}

/** Whether a value appears as often as the block allows, with others ranked after it. */
function mayHideCopies(values: number[], blockSize: number, tolerance: number): boolean {
  const near = (a: number, b: number) => Math.abs(a - b) <= 2 * tolerance * Math.abs(a)
  const last = Math.abs(values[values.length - 1])
  return values.some((value) => {
    const copies = values.filter((other) => near(value, other)).length
    return copies >= blockSize && !near(Math.abs(value), last)
  })
}

/** For an operator no larger than the Krylov basis would be. */
function solveWhole(operator: Operator, { count, keep, order }: Required<EigenRequest>): Spectrum {
  const { size } = operator
  const products = panelsFor(size)
  const work = new Panels(size, products + 1)
  const unit = work.panel(products)
  for (let p = 0; p < products; p++) {
    unit.fill(0)
    for (let i = p * LANES; i < Math.min(size, (p + 1) * LANES); i++) {
      unit[i * LANES + (i % LANES)] = 1
    }
    operator.apply(unit, work.panel(p))
  }
  const columns = Array.from({ length: size }, (_, j) => work.column(j))
  const pairs = ranked(
    symmetricEigenpairs(size, (i, j) => columns[j][i]),
    order,
  ).slice(0, count)
  const values = pairs.map((pair) => pair.value)
  const kept = pairs.slice(0, keep(values))
  const vectors = kept.map((pair) => withPositiveSum(Float32Array.from(pair.vector)))
  vectors.forEach((vector, j) => {
    const panel = work.panel(Math.floor(j / LANES))
    vector.forEach((entry, i) => (panel[i * LANES + (j % LANES)] = entry))
  })
  const residuals = measureResiduals(operator, work, values.slice(0, kept.length))
  return { status: 'converged', values, vectors, residuals, products }
}

/** An eigenvector's sign is arbitrary; fixing it keeps plots the same way up from seed to seed. */
function withPositiveSum(vector: Float32Array): Float32Array {
  let sum = 0
  for (let i = 0; i < vector.length; i++) sum += vector[i]
  if (sum < 0) for (let i = 0; i < vector.length; i++) vector[i] = -vector[i]
  return vector
}
