// One fit by modularity at each of some falling resolutions, each starting from the last.
import type { Background } from '../background/background'
import type { Job } from '../base/job'
import type { Random } from '../base/random'
import type { Budget } from './budget'
import { refine } from './chain'
import { Coarsening } from './coarsening'
import { joined } from './join'
import { firstGroups, maximiseModularity } from './multilevel'
import type { WorkingNetwork } from './network'
import { pays } from './score'

/** The best-connected nodes, and the network among them. */
export interface Core {
  nodes: Uint32Array
  network: WorkingNetwork
}

export interface Course {
  resolutions: number[]
  /** Whether none of them paid. */
  faint: boolean
}

/** Uses the heap. */
export class Descent {
  private readonly groups: Coarsening

  constructor(
    private readonly background: Background,
    network: WorkingNetwork,
    private readonly budget: Budget,
    private readonly random: Random,
    private readonly core?: Core,
  ) {
    this.groups = new Coarsening(network)
  }

  /** Moves single nodes again, from where they are, and then whole groups. */
  improve(resolution: number, job: Job): void {
    const { groups, budget } = this
    if (groups.level.size === 1) return
    const isFirst = groups.level === groups.network
    const start = groups.dissolve()
    if (isFirst) this.seed(start, resolution, job.part(0, 0.2))
    const improvement = { start, mostSplit: budget.mostSplit }
    maximiseModularity(groups, resolution, this.random, job.part(isFirst ? 0.2 : 0, 1), improvement)
  }

  /**
   * Starts the hubs in the groups that they form among themselves, which saves many passes over all
   * nodes.
   */
  private seed(lone: Int32Array, resolution: number, job: Job): void {
    if (!this.core) return
    const { nodes, network } = this.core
    const labels = firstGroups(network, resolution, this.random, job)
    // There are no more communities than hubs, so each can go by a hub's number.
    nodes.forEach((node, place) => (lone[node] = nodes[labels[place]]))
  }

  /**
   * Goes down to the first resolution that pays, or else the last with groups. Finer ones hold only
   * noise, and are slow.
   */
  scout(resolutions: number[], job: Job): Course {
    const { groups } = this
    this.improve(resolutions[0], job)
    for (; !pays(this.scored(job)); resolutions = resolutions.slice(1)) {
      if (resolutions.length === 1) return { resolutions, faint: true }
      const { labels } = groups
      this.improve(resolutions[1], job)
      if (groups.level.size > 1) continue
      groups.dissolve()
      groups.merge(labels, job)
      return { resolutions, faint: true }
    }
    return { resolutions, faint: false }
  }

  /** The labels at each resolution. It must stand at the first already. */
  through({ resolutions, faint }: Course, job: Job): Int32Array[] {
    const { background, groups, budget, random } = this
    // Faint groups are often merged wrongly, and only splitting undoes that.
    if (faint && background.graph.neighbours.length > budget.mostSplit) {
      maximiseModularity(groups, resolutions[0], random, job, { start: groups.dissolve() })
    }
    const period = Math.ceil(resolutions.length / budget.fullRungs)
    const nextJob = job.split(resolutions.length)
    return resolutions.map((resolution, rung) => {
      const part = nextJob()
      if (rung === 0) {
        return budget.joinsPieces ? joined(background, groups, random, part) : groups.labels
      }
      if (rung % period === 0) this.improve(resolution, part)
      else maximiseModularity(groups, resolution, random, part, budget)
      return groups.labels
    })
  }

  private scored(job: Job) {
    return refine(this.background, this.groups.labels, 'cohesive', 0, this.random, job)
  }
}
