import type { Dataset } from '../graph/dataset'
import type { Run } from '../methods/run'

/** All that a `.netout` file holds. */
export interface Project {
  dataset: Dataset
  /** Oldest first. */
  runs: Run[]
}
