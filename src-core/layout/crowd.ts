// The sample of nodes that push the others in one step. It is drawn in proportion to mass and sorted
// along a Z-order curve. Of H hands, hand h takes every Hth node from the hth, so that each covers
// the whole picture evenly.
import type { Random } from '../base/random'
import { allocate } from '../kernels/heap'
import { boxOf } from './points'

const MOST_DRAWN = 2 ** 12
/** The search of the cumulative masses skips this many nodes at a time. */
const LEAP = 32
/** A 32-bit key holds 10 bits for each coordinate, and 12 for the place in the sample. */
const CELLS_ACROSS = 2 ** 10

/** A number's bits, moved apart to the even positions: half of a Z-order key. */
const SPREAD = new Uint32Array(CELLS_ACROSS)
for (let value = 1; value < CELLS_ACROSS; value++) {
  SPREAD[value] = 4 * SPREAD[value >> 1] + (value & 1)
}

export class Crowd {
  readonly mass: number
  readonly handCount: number
  /** On the heap. Each hand is its x, then its y. */
  readonly hands: Float32Array
  private readonly drawn: Float32Array
  private readonly keys: Uint32Array

  /** Takes over `masses`, and makes them cumulative. Uses the heap. */
  constructor(
    private readonly masses: Float64Array,
    readonly handSize: number,
  ) {
    for (let i = 1; i < masses.length; i++) masses[i] += masses[i - 1]
    this.mass = masses[masses.length - 1]
    this.handCount = Math.ceil(Math.min(masses.length, MOST_DRAWN - handSize) / handSize)
    this.keys = new Uint32Array(this.handCount * handSize)
    this.drawn = new Float32Array(2 * this.keys.length)
    this.hands = allocate(Float32Array, this.drawn.length)
  }

  deal(points: Float32Array, random: Random): void {
    const { drawn, keys, hands, handCount, handSize } = this
    this.draw(points, random)
    const { left, right, bottom, top } = boxOf(drawn)
    const scale = (CELLS_ACROSS - 1) / (Math.max(right - left, top - bottom) || 1)
    for (let k = 0; k < keys.length; k++) {
      const column = SPREAD[(scale * (drawn[2 * k] - left)) | 0]
      const row = SPREAD[(scale * (drawn[2 * k + 1] - bottom)) | 0]
      keys[k] = (column + 2 * row) * MOST_DRAWN + k
    }
    keys.sort()
    for (let card = 0; card < keys.length; card++) {
      const k = keys[card] % MOST_DRAWN
      const at = 2 * handSize * (card % handCount) + Math.floor(card / handCount)
      hands[at] = drawn[2 * k]
      hands[at + handSize] = drawn[2 * k + 1]
    }
  }

  /** One node from each equal stretch of the mass. */
  private draw(points: Float32Array, random: Random): void {
    const { masses, drawn, keys } = this
    const stretch = this.mass / keys.length
    for (let k = 0, node = 0; k < keys.length; k++) {
      const target = (k + random.next()) * stretch
      while (node + LEAP < masses.length && masses[node + LEAP] < target) node += LEAP
      while (node < masses.length - 1 && masses[node] < target) node++
      drawn[2 * k] = points[2 * node]
      drawn[2 * k + 1] = points[2 * node + 1]
    }
  }
}
