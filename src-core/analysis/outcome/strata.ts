import { groupSizes, membersOf } from '../../base/labels'
import type { Random } from '../../base/random'
import { gather } from '../../base/vectors'

/** Some nodes, sorted by covariate level, so that each level is a run that can be shuffled alone. */
export class Strata {
  readonly nodes: Uint32Array
  /** The community at each position. */
  readonly labels: Int32Array
  readonly sizes: number[]
  /** The run of each level that has any nodes. */
  readonly runs: { start: number; end: number }[] = []

  /** Takes the nodes whose level is not negative. */
  constructor(levels: Int32Array, labels: Int32Array) {
    const { starts, members } = membersOf(levels)
    starts.subarray(1).forEach((end, level) => {
      if (end > starts[level]) this.runs.push({ start: starts[level], end })
    })
    this.nodes = members
    this.labels = gather(labels, members)
    this.sizes = groupSizes(this.labels)
  }

  /** The communities that have any nodes here. */
  get communities(): number[] {
    return [...this.sizes.keys()].filter((k) => this.sizes[k] > 0)
  }

  /** How many nodes are in a run with more than one community: a shuffle changes no others. */
  get mixed(): number {
    return this.runs.reduce((sum, { start, end }) => {
      const own = this.labels.subarray(start, end)
      return own.some((label) => label !== own[0]) ? sum + own.length : sum
    }, 0)
  }

  shuffle(labels: Int32Array, random: Random): void {
    for (const { start, end } of this.runs) random.shuffle(labels.subarray(start, end))
  }

  /** Each value less the mean of its level. */
  centred(values: Float64Array): Float64Array {
    const centred = new Float64Array(values.length)
    for (const { start, end } of this.runs) {
      // Measured from the first value, so that a constant run gives exact zeros.
      let sum = 0
      for (let at = start; at < end; at++) sum += values[at] - values[start]
      const offset = sum / (end - start)
      for (let at = start; at < end; at++) centred[at] = values[at] - values[start] - offset
    }
    return centred
  }

  sumByCommunity(values: Float64Array, labels = this.labels): Float64Array {
    const sums = new Float64Array(this.sizes.length)
    for (let at = 0; at < labels.length; at++) sums[labels[at]] += values[at]
    return sums
  }
}
