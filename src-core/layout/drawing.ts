// A network's picture: a layout from its links, and another with a run's covariates netted out.
import { pairChoices } from '../analysis/pair-choices'
import { Job } from '../base/job'
import { recall } from '../base/recent'
import type { Dataset } from '../graph/dataset'
import type { Graph } from '../graph/graph'
import { withThreads } from '../kernels/threads'
import { METHODS } from '../methods/descriptors'
import { DEFAULT_OPTIONS, weightScaleOf, type AnalysisOptions } from '../methods/options'
import { Layout } from './layout'
import { piecesOf } from './pieces'
import { nettedPulls, plainPulls } from './pulls'

/** Positions are x, y interleaved for every node of the data set, y upward, within ±1. */
export interface Drawing {
  before: Float32Array
  /** With the covariates netted out, aligned to `before`. Absent if there are none, or until begun. */
  after?: Float32Array
  /** Runs to 1. */
  progress: number
  /** Coastlines, as x, y with a pair of NaN between lines. */
  outline?: Float32Array
}

const MOST_KEPT = 8

/** A second network can be replaced by another of its name, so each is known by a number of its own. */
const serials = new WeakMap<Graph, number>()
let lastSerial = 0

function serialOf({ otherNetworks }: Dataset, wanted?: string): number | undefined {
  const graph = otherNetworks?.find(({ name }) => name === wanted)?.graph
  if (graph && !serials.has(graph)) serials.set(graph, ++lastSerial)
  return graph && serials.get(graph)
}

const netsOut = (options: AnalysisOptions) =>
  METHODS[options.method].netsOut && options.netOut.length + pairChoices(options).length > 0

/** Names the settings that each of a drawing's layouts depends on. */
function keysOf(dataset: Dataset, options: AnalysisOptions): string[] {
  const { seed, weight, netOut, netOutDistance, netOutPlace, netOutLinks, bins } = options
  const plain = [seed, weight, weight !== undefined && weightScaleOf(options)]
  const cuts = bins.filter(({ column }) => netOut.includes(column))
  const netted = [plain, netOut, cuts, netOutDistance, netOutPlace, serialOf(dataset, netOutLinks)]
  return (netsOut(options) ? [plain, netted] : [plain]).map((key) => JSON.stringify(key))
}

/** The recent layouts of one network, finished or not. Runs with like settings share them. */
export class Drawings {
  private readonly layouts = new Map<string, Layout>()

  /** Null before the first positions. */
  present(dataset: Dataset, options = DEFAULT_OPTIONS): Drawing | null {
    const layouts = keysOf(dataset, options).map((key) => this.layouts.get(key))
    const [before, after] = layouts.map((own) =>
      own?.progress ? own.positions().slice() : undefined,
    )
    return before
      ? { before, ...(after && { after }), progress: this.progress(dataset, options) }
      : null
  }

  progress(dataset: Dataset, options = DEFAULT_OPTIONS): number {
    const keys = keysOf(dataset, options)
    return (
      keys.reduce((total, key) => total + (this.layouts.get(key)?.progress ?? 0), 0) / keys.length
    )
  }

  /** If a tick throws, the next call goes on from there. */
  finish(dataset: Dataset, options = DEFAULT_OPTIONS, job: Job): void {
    const ticking = new Job(() => job.tick(this.progress(dataset, options)))
    const [plainKey, nettedKey] = keysOf(dataset, options)
    const plan = () => ({
      pieces: piecesOf(dataset.graph, ticking),
      graph: plainPulls(dataset, options, ticking),
      seed: options.seed,
    })
    withThreads(options.threads, () => {
      const plain = recall(this.layouts, MOST_KEPT, plainKey, () => new Layout(plan()))
      plain.finish(ticking)
      if (!nettedKey) return
      const netted = recall(this.layouts, MOST_KEPT, nettedKey, () => {
        const { graph, ...rest } = plan()
        return new Layout({
          ...rest,
          graph: nettedPulls(dataset, options, graph, ticking),
          guide: plain.positions(),
        })
      })
      netted.finish(ticking)
    })
  }
}

/** The finished drawing for a run's options, or for the data alone. It never sees the communities. */
export function drawingOf(
  dataset: Dataset,
  options: AnalysisOptions | undefined,
  job: Job,
): Drawing {
  const drawings = new Drawings()
  drawings.finish(dataset, options, job)
  return drawings.present(dataset, options)!
}
