// The layout of a whole network, piece by piece. Whatever a tick interrupts is kept or done again, so
// the result is the same however often that happens.
import type { Job } from '../base/job'
import { Random } from '../base/random'
import type { Graph } from '../graph/graph'
import { graphOf, putOnPage, rosettes, takeFromPage, type Pieces } from './pieces'
import { alignTo, centre, fitToSquare, level, reinIn } from './points'
import { makeRoom } from './room'
import { Settling } from './settling'
import { overallShape, startFrom } from './start'

/** Smaller pieces, and any past this many, get no forces and stay as rings or discs. */
const LEAST_SETTLED = 4
const MOST_SETTLED = 300

export interface Plan {
  pieces: Pieces
  /** The whole graph, whose weights are the pulls. */
  graph: Graph
  seed: number
  /** Finished positions, from which these start and to which they are aligned. */
  guide?: Float32Array
}

export class Layout {
  private readonly page: Float32Array
  /** How many nodes come before each piece that is to settle, and before the rest. */
  private readonly starts: Uint32Array
  /** Dropped at the end, since the pulls are as large as the network. */
  private plan: Plan | undefined
  private piece = 0
  private current: { settling: Settling; guide?: Float32Array } | undefined

  constructor(plan: Plan) {
    const { count, starts } = plan.pieces
    const most = Math.min(MOST_SETTLED, count)
    let settled = 0
    while (settled < most && starts[settled + 1] - starts[settled] >= LEAST_SETTLED) settled++
    this.starts = starts.slice(0, settled + 1)
    this.page = plan.guide?.slice() ?? rosettes(plan.pieces)
    if (settled > 0) this.plan = plan
  }

  /** 0 before the first step, and 1 only at the end. */
  get progress(): number {
    if (!this.plan) return 1
    const { starts, piece } = this
    const share = 0.99 * (this.current?.settling.progress ?? 0)
    return (starts[piece] + share * (starts[piece + 1] - starts[piece])) / starts.at(-1)!
  }

  /** As they stand. The array is the layout's own. */
  positions(): Float32Array {
    if (this.current) putOnPage(this.plan!.pieces, this.piece, this.framed(), this.page)
    return this.page
  }

  finish(job: Job): void {
    const ticking = job.silent()
    while (this.plan) {
      this.current ??= this.begin(this.plan, ticking)
      this.current.settling.finish(ticking)
      const points = fitToSquare(makeRoom(this.framed(), ticking))
      putOnPage(this.plan.pieces, this.piece++, points, this.page)
      this.current = undefined
      if (this.piece === this.starts.length - 1) this.plan = undefined
    }
  }

  private begin(plan: Plan, job: Job) {
    const random = Random.named(plan.seed, `layout ${this.piece}`)
    const graph = graphOf(plan.pieces, this.piece, plan.graph, job)
    const guide = plan.guide && centre(takeFromPage(plan.pieces, this.piece, plan.guide))
    const shape = guide?.slice() ?? overallShape(graph, random, job)
    return { settling: new Settling(graph, startFrom(shape, graph, random), random), guide }
  }

  /** The current piece's points, turned and scaled to fill the square of ±1. */
  private framed(): Float32Array {
    const { settling, guide } = this.current!
    const points = reinIn(centre(settling.points.slice()))
    return fitToSquare(guide ? alignTo(points, guide) : level(points))
  }
}
