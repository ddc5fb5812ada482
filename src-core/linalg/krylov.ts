// A block Krylov decomposition with thick restarts (Wu and Simon, 2000; Zhou and Saad, 2008):
//
//   M·V = V·H + P·C
//
// V holds the `done` panels that M has been applied to, and P the `width` panels that wait their
// turn; together they are orthonormal. An eigenpair (θ, s) of H gives the Ritz pair (θ, V·s), whose
// residual is ‖C·s‖.
import type { Random } from '../base/random'
import { symmetricEigenpairs, type DenseEigenpair } from './dense'
import type { Operator } from './operators'
import { orthonormalize } from './orthonormalize'
import { LANES, Panels } from './panels'

export interface RitzPair extends DenseEigenpair {
  /** C·s. */
  coupling: number[]
  residual: number
}

/** Unit vectors thought to lie near those sought, given at `rows` and zero elsewhere. */
export interface Hints {
  rows: ArrayLike<number>
  vectors: Float32Array[]
}

const MOST_ROUGH = 8
/** The length of the noise added to a unit hint. */
const NOISE_BESIDE_HINT = 0.25

export class Krylov {
  readonly basis: Panels
  done = 0
  /** The lower triangle of H with C below it, by columns. */
  private columns: Float64Array[] = []
  private restartedAt = 0

  constructor(
    private readonly operator: Operator,
    private readonly width: number,
    readonly capacity: number,
    private readonly random: Random,
    readonly rough: boolean,
    { rows, vectors }: Hints,
  ) {
    this.basis = new Panels(operator.size, capacity + width)
    for (let index = 0; index < width; index++) {
      const own = vectors.slice(index * LANES, (index + 1) * LANES)
      fillStart(this.basis.panel(index), { rows, vectors: own }, random)
      orthonormalize(this.basis, index, 0, random)
    }
  }

  extend(): void {
    const { basis, done, width } = this
    this.operator.apply(basis.panel(done), basis.panel(done + width))
    // In exact arithmetic a product meets only nearby panels, except just after a restart.
    const nearFrom = done - width < this.restartedAt ? 0 : done - width
    // Rough passes compound their errors, and so serve only for the first few products.
    const rough = this.rough && this.restartedAt === 0 && done < MOST_ROUGH
    const coefficients = orthonormalize(basis, done + width, nearFrom, this.random, rough)
    for (let c = 0; c < LANES; c++) {
      const column = this.emptyColumn()
      for (let row = 0; row < coefficients.length / LANES; row++) {
        column[row] = coefficients[row * LANES + c]
      }
      this.columns.push(column)
    }
    this.done++
  }

  ritzPairs(): RitzPair[] {
    const { columns } = this
    const size = columns.length
    return symmetricEigenpairs(size, (row, column) => columns[column][row]).map((pair) => {
      const coupling = new Array<number>(this.width * LANES).fill(0)
      for (let j = 0; j < size; j++) {
        for (let row = 0; row < coupling.length; row++) {
          coupling[row] += pair.vector[j] * columns[j][size + row]
        }
      }
      return { ...pair, coupling, residual: Math.hypot(...coupling) }
    })
  }

  /** Shrinks V to these Ritz vectors, which must fill whole panels. */
  restart(kept: RitzPair[]): void {
    const { basis, done } = this
    const panels = kept.length / LANES
    basis.mix(0, done, 0, panels, (row, column) => kept[column].vector[row])
    for (let p = 0; p < this.width; p++) basis.panel(panels + p).set(basis.panel(done + p))
    this.columns = kept.map(({ value, coupling }, j) => {
      const column = this.emptyColumn()
      column[j] = value
      column.set(coupling, kept.length)
      return column
    })
    this.done = this.restartedAt = panels
  }

  private emptyColumn(): Float64Array {
    return new Float64Array(this.basis.count * LANES)
  }
}

/** Noise, so that no direction is missing, plus a hint in each column that has one. */
function fillStart(panel: Float32Array, { rows, vectors }: Hints, random: Random): void {
  const spread =
    (vectors.length > 0 ? NOISE_BESIDE_HINT : 1) * Math.sqrt((12 * LANES) / panel.length)
  // A xorshift in a local is several times faster than the generator.
  for (let at = 0, bits = random.below(2 ** 32) | 1; at < panel.length; at++) {
    bits ^= bits << 13
    bits ^= bits >>> 17
    bits ^= bits << 5
    panel[at] = (spread * Math.imul(bits, 0x9e3779b1)) / 2 ** 32
  }
  vectors.forEach((hint, lane) => {
    for (let i = 0; i < hint.length; i++) panel[rows[i] * LANES + lane] += hint[i]
  })
}
