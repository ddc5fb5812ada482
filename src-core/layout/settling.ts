// A force layout of one connected graph, which can be interrupted at any tick and taken up again.
//
// With k = 1 / (1 + r²) for two nodes r apart, w a link's pull and mᵢ = Σⱼ wᵢⱼ a node's mass, it raises
//
//   Σ wᵢⱼ·log kᵢⱼ − (Σ wᵢⱼ / ρ)·log Z,   Z the mean of k over pairs drawn in proportion to mᵢ·mⱼ.
//
// At ρ = 1 this is the likelihood of links at rates mᵢ·mⱼ·kᵢⱼ, so a hub is not drawn to the middle
// merely for being one. The first term pulls linked nodes together; the second pushes all apart, and is
// estimated from a sample. A node moves by its force over the stiffness of its links, with momentum.
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import { largest, sum } from '../base/vectors'
import type { Graph } from '../graph/graph'
import { allocate, copyToHeap, scoped } from '../kernels/heap'
import { prepareKernel, record } from '../kernels/calls'
import { rowsOf, rowSums } from '../linalg/rows'
import { Crowd } from './crowd'

/** ρ starts high, so that groups gather before they spread, and falls to 1 over this part of the steps. */
const FIRST_RHO = 4
const EASING = { from: 0.1, to: 0.4 }
/** The last part of the steps, over which they shrink to nothing. */
const COOLING = 0.4
/** With much higher values nodes overshoot their groups, which then scatter. */
const [RATE, MOMENTUM, LONGEST_STEP] = [0.6, 0.8, 1.5]
/**
 * The least Z. The push is scaled by 1/Z, so below this it comes from a rare near node in the sample,
 * and is mostly noise.
 */
const LEAST_NEARNESS = 1 / 256
/** Of the strongest pull. Any less could vanish in single precision. */
const LEAST_PULL = 1e-20
/** The kernel reads four entries at a time. */
const OVERRUN = 3
/** The positions of this many nodes fit a core's cache. */
const MOST_CACHED = 150_000
/**
 * In units of entries + 10·nodes: the work for a whole layout, and for one band, the nodes that move
 * between two ticks.
 */
const WORK = { layout: 6e8, band: 2e6 }

/** Small graphs get all the steps that help them, and large ones what can be afforded. */
function effortFor({ nodeCount, neighbours }: Graph) {
  const within = (least: number, most: number, value: number) =>
    Math.max(least, Math.min(most, value))
  const work = neighbours.length + 10 * nodeCount
  return {
    steps: Math.round(within(150, 500, WORK.layout / work)),
    bands: Math.ceil(work / WORK.band),
    pushers: 16 * Math.round(within(3, 8, 4e5 / nodeCount)),
  }
}

export class Settling {
  private velocities: Float32Array
  /** Where nodes go once every band has had its turn. Moving a band sooner would unsettle the momentum. */
  private moved: Float32Array
  private readonly effort: ReturnType<typeof effortFor>
  /** How many turns the bands have had. */
  private turn = 0
  /** Each band's part of Z, as it was last found. */
  private readonly nearness: Float64Array

  /** The graph's weights are the pulls. `points` are x, y interleaved, and may be read at any tick. */
  constructor(
    private readonly graph: Graph,
    public points: Float32Array,
    private readonly random: Random,
  ) {
    this.velocities = new Float32Array(points.length)
    this.moved = new Float32Array(points.length)
    this.effort = effortFor(graph)
    this.nearness = new Float64Array(this.effort.bands).fill(1 / this.effort.bands)
  }

  get progress(): number {
    return this.turn / (this.effort.steps * this.effort.bands)
  }

  /** The state is on the heap only meanwhile, since other work may need the heap before the next call. */
  finish(job: Job): void {
    scoped(() => {
      const { points, velocities, moved } = this
      try {
        this.points = copyToHeap(Float32Array, points)
        this.velocities = copyToHeap(Float32Array, velocities)
        this.moved = copyToHeap(Float32Array, moved)
        this.takeSteps(job)
      } finally {
        points.set(this.points)
        velocities.set(this.velocities)
        moved.set(this.moved)
        Object.assign(this, { points, velocities, moved })
      }
    })
  }

  private takeSteps(job: Job): void {
    const { points, velocities, moved, random } = this
    const { steps, bands, pushers } = this.effort
    const graph = forKernel(this.graph)
    const { nodeCount, offsets, neighbours, weights } = graph
    const crowd = new Crowd(rowSums([rowsOf(graph)], nodeCount), pushers)
    const sample = [crowd.hands, crowd.handCount, pushers]
    const outgrowsCache = Number(nodeCount > MOST_CACHED)
    const field = record([offsets, neighbours, weights, velocities, ...sample, outgrowsCache])
    const pace = allocate(Float32Array, 4)
    const cost = (4 * neighbours.length + 3 * nodeCount * pushers) / bands
    const kernel = prepareKernel('moveNodes', { rows: nodeCount, cost, sums: 1 })

    for (; this.turn < steps * bands; this.turn++) {
      job.tick()
      const band = this.turn % bands
      const [first, end] = [band, band + 1].map((at) => Math.floor((at * nodeCount) / bands))
      crowd.deal(points, random)
      pace.set(this.pace())
      kernel.run(end - first, [field, pace, random.below(2 ** 31), first, points, moved])
      if (band === bands - 1) points.set(moved)
      this.nearness[band] = kernel.takeSums()[0] / crowd.mass
    }
  }

  /** The push, the rate, the momentum and the longest step, as the kernel takes them. */
  private pace(): number[] {
    const { progress } = this
    const nearness = sum(this.nearness)
    const early = Math.max(0, Math.min(1, (EASING.to - progress) / (EASING.to - EASING.from)))
    // ρ = FIRST_RHO^(early·(1 − Z)²). A high ρ would shrink a dense graph to a point, where Z is 1.
    const rho = FIRST_RHO ** (early * (1 - nearness) ** 2)
    const warmth = Math.min(1, (1 - progress) / COOLING) ** 2
    return [1 / (rho * Math.max(nearness, LEAST_NEARNESS)), RATE * warmth, MOMENTUM, LONGEST_STEP]
  }
}

/** Uses the heap. */
function forKernel(graph: Graph): Graph {
  const neighbours = allocate(Uint32Array, graph.neighbours.length + OVERRUN)
  neighbours.set(graph.neighbours)
  const onHeap = { ...graph, neighbours, offsets: copyToHeap(Uint32Array, graph.offsets) }
  const given = graph.weights
  if (!given) return onHeap
  const weights = allocate(Float32Array, neighbours.length)
  const strongest = largest(given)
  for (let at = 0; at < given.length; at++) {
    weights[at] = Math.max(LEAST_PULL, given[at] / strongest)
  }
  return { ...onHeap, weights }
}
