import { Random } from '../base/random'
import { recall } from '../base/recent'
import type { Dataset } from '../graph/dataset'
import { weightScaleOf, type AnalysisOptions } from './options'

/**
 * Runs a costly step, or recalls its result. The step draws from a generator of its own, so a run is
 * the same whichever steps were recalled. The result must be off the heap and never changed.
 *
 * `name` and `key` together must hold every setting that the step depends on. Only `name` seeds the
 * generator, so anything that the user could rename, such as a column or a level, goes in `key`.
 */
export type Step = <Result>(
  name: string,
  compute: (random: Random) => Result,
  key?: string,
) => Result

const MOST_STEPS = 8

/** The embeddings and partitions of recent runs on one network, for runs that differ only later on. */
export class StepMemory {
  private dataset?: Dataset
  private readonly results = new Map<string, unknown>()

  constructor(private readonly capacity = MOST_STEPS) {}

  stepsFor(dataset: Dataset, options: AnalysisOptions): Step {
    if (dataset !== this.dataset) this.results.clear()
    this.dataset = dataset
    const { seed, missing, minComponent, weight, directed = false } = options
    const scope = JSON.stringify([
      seed,
      missing === 'drop' && [options.netOut, options.netOutDistance, options.netOutPlace],
      minComponent,
      weight,
      weightScaleOf(options),
      directed,
    ])
    return <Result>(name: string, compute: (random: Random) => Result, ownKey = '') => {
      const key = JSON.stringify([scope, name, ownKey])
      return recall(this.results, this.capacity, key, () =>
        compute(Random.named(seed, name)),
      ) as Result
    }
  }
}
