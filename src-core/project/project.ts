import type { Run } from '../analysis/run'
import type { Dataset } from '../graph/dataset'

/** All that a `.netout` file holds. */
export interface Project {
  dataset: Dataset
  /** Oldest first. */
  runs: Run[]
}
