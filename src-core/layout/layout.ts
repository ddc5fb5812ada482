// The layout of a whole network, piece by piece. Whatever a tick interrupts is kept or done again, so
// the result is the same however often that happens.
import type { Job } from '../base/job'
import { Random } from '../base/random'
import type { Graph } from '../graph/graph'
import { nodesOf, putOnPage, rosettes, graphOf, type Pieces } from './pieces'
import { alignTo, centre, fitToSquare, level, reinIn } from './points'
import { Settling, T } from './settling'

/** Smaller pieces, and any past this many, keep their rosettes. */
const LEAST_SETTLED = 4
const MOST_SETTLED = 300

export interface Plan {
  pieces: Pieces
  /** The whole graph, whose weights are the pulls. */
  graph: Graph
  seed: number
  /** Finished positions, to which these are aligned. */
  guide?: Float32Array
}

export class Layout {
  private readonly settledCount: number
  private readonly page: Float32Array
  private piece = 0
  private settling: Settling | undefined

  constructor(private plan: Plan) {
    const { pieces, guide } = plan
    let count = 0
    while (
      count < Math.min(MOST_SETTLED, pieces.count) &&
      nodesOf(pieces, count).length >= LEAST_SETTLED
    )
      count++
    this.settledCount = count
    this.page = guide?.slice() ?? rosettes(pieces)
  }

  get progress(): number {
    if (this.piece === this.settledCount) return 1
    const { starts } = this.plan.pieces
    const share = 0.99 * (this.settling?.progress ?? 0)
    return (
      ((1 - share) * starts[this.piece] + share * starts[this.piece + 1]) /
      starts[this.settledCount]
    )
  }

  positions(): Float32Array {
    if (this.settling)
      putOnPage(this.plan.pieces, this.piece, this.framed(this.settling), this.page)
    return this.page
  }

  finish(job: Job): void {
    const { pieces, graph, seed } = this.plan
    const ticking = job.silent()
    for (; this.piece < this.settledCount; this.piece++) {
      if (!this.settling) {
        const random = Random.named(seed, `layout ${this.piece}`)
        const own = graphOf(pieces, this.piece, graph, ticking)
        const guide = T.warm ? this.guide() : undefined
        const start = guide
          ? fitToSquare(guide).map((x) => x * T.init)
          : Float32Array.from({ length: 2 * own.nodeCount }, () => T.init * (random.next() - 0.5))
        this.settling = new Settling(own, start, random)
      }
      this.settling.finish(ticking)
      this.positions()
      this.settling = undefined
    }
  }

  private guide(): Float32Array | undefined {
    const { guide, pieces } = this.plan
    if (!guide) return undefined
    const nodes = nodesOf(pieces, this.piece)
    const points = new Float32Array(2 * nodes.length)
    for (let at = 0; at < points.length; at++) points[at] = guide[2 * nodes[at >> 1] + (at & 1)]
    return centre(points)
  }

  private framed({ points }: Settling): Float32Array {
    const own = reinIn(centre(points.slice()))
    const guide = this.guide()
    return fitToSquare(guide ? alignTo(own, guide) : level(own))
  }
}
