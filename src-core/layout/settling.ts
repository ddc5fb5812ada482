// A force layout of one connected graph, which can be interrupted at any tick and taken up again.
//
// With k = 1 / (1 + r²) for two nodes r apart, w a link's pull and mᵢ = Σⱼ wᵢⱼ, it raises
//
//   Σ wᵢⱼ·log kᵢⱼ − (Σ wᵢⱼ / ρ)·log Z,   Z the mean of k over pairs drawn in proportion to mᵢ·mⱼ.
//
// At ρ = 1 this is the likelihood of links at rates mᵢ·mⱼ·kᵢⱼ, so a hub is not drawn to the middle
// merely for being one. The push is estimated from a sample of the nodes, drawn afresh for each step.
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import type { Graph } from '../graph/graph'
import { allocate, copyToHeap, scoped } from '../linalg/heap'
import { prepareKernel, record } from '../linalg/kernels'
import { rowsOf, rowSums } from '../linalg/rows'

export const T = {
  rho0: 4,
  rho: 1,
  early: 0.25,
  mom: 0.8,
  rate: 0.6,
  floor: 1,
  steps: 500,
  step: 2,
  pushers: 256,
  init: 1,
  warm: 1,
  cap: 30,
}

const CROWD = 8192
/** The kernel reads four entries at a time. */
const OVERRUN = 3

function effortFor({ nodeCount }: Graph) {
  const pushers = 4 * Math.round(Math.max(48, Math.min(T.pushers, 2e7 / nodeCount)) / 4)
  return { steps: nodeCount > 200_000 ? 250 : T.steps, pushers }
}

export class Settling {
  private velocities: Float32Array
  private readonly effort: ReturnType<typeof effortFor>
  private step = 0
  /** Z, as the last step found it. */
  private nearness = 1

  /** The graph's weights are the pulls. `points` are x, y interleaved, and are replaced as nodes move. */
  constructor(
    private readonly graph: Graph,
    public points: Float32Array,
    private readonly random: Random,
  ) {
    this.velocities = new Float32Array(points.length)
    this.effort = effortFor(graph)
  }

  get progress(): number {
    return this.step / this.effort.steps
  }

  finish(job: Job): void {
    scoped(() => {
      const [points, velocities] = [this.points, this.velocities]
      try {
        this.points = copyToHeap(Float32Array, points)
        this.velocities = copyToHeap(Float32Array, velocities)
        this.takeSteps(job)
      } finally {
        points.set(this.points)
        velocities.set(this.velocities)
        ;[this.points, this.velocities] = [points, velocities]
      }
    })
  }

  private takeSteps(job: Job): void {
    const { graph, random } = this
    const { steps, pushers } = this.effort
    const { nodeCount: rows, offsets, neighbours, weights } = graph
    const crowd = allocate(Float32Array, 2 * CROWD)
    const links = allocate(Uint32Array, neighbours.length + OVERRUN)
    const pulls = weights && allocate(Float32Array, links.length)
    links.set(neighbours)
    pulls?.set(weights!)
    const onHeap = copyToHeap(Uint32Array, offsets)
    const field = record([onHeap, links, pulls, this.velocities, crowd, CROWD, pushers])
    const pace = allocate(Float32Array, 4)
    const cost = 2 * neighbours.length + 2 * rows * pushers
    const kernel = prepareKernel('moveNodes', { rows, cost, sums: 1 })
    const masses = rowSums([rowsOf(graph)], rows)
    for (let i = 1; i < rows; i++) masses[i] += masses[i - 1]

    let moved: Float32Array = allocate(Float32Array, 2 * rows)
    while (this.step < steps) {
      drawCrowd(this.points, masses, random, crowd)
      pace.set(this.pace())
      kernel.run(rows, [field, pace, random.below(2 ** 31), this.points, moved])
      this.nearness = kernel.takeSums()[0] / masses[rows - 1]
      ;[this.points, moved] = [moved, this.points]
      this.step++
      job.tick(this.progress)
    }
  }

  /** The push, the rate, the momentum and the longest step, as the kernel takes them. */
  private pace(): number[] {
    const { progress } = this
    const easing = Math.min(1, Math.max(0, progress / T.early - 1))
    const rho = T.rho0 + (T.rho - T.rho0) * easing
    const cooling = Math.min(1, 2 * (1 - progress)) ** 2
    const push = 1 / (rho * Math.max(this.nearness, T.floor / 256))
    return [push, T.rate * cooling, T.mom, T.step]
  }
}

/** A systematic sample of the nodes by mass, in random order. `masses` are cumulative. */
function drawCrowd(
  points: Float32Array,
  masses: Float64Array,
  random: Random,
  crowd: Float32Array,
) {
  const spacing = masses[masses.length - 1] / CROWD
  const start = random.next()
  for (let drawn = 0, node = 0; drawn < CROWD; drawn++) {
    while (masses[node] < (drawn + start) * spacing) node++
    const place = random.below(drawn + 1)
    crowd[drawn] = crowd[place]
    crowd[CROWD + drawn] = crowd[CROWD + place]
    crowd[place] = points[2 * node]
    crowd[CROWD + place] = points[2 * node + 1]
  }
}
