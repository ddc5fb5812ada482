import type { Job } from '../base/job'
import { labelCount } from '../base/labels'
import type { Evidence } from '../base/results'
import type { Task } from './method'

/** How far the links support a partition from a single fit. Labels count from 0 by falling size. */
export function evidenceFor(_task: Task, labels: Int32Array, job: Job): Evidence {
  job.tick()
  return labelCount(labels) > 1 ? 'strong' : 'none'
}
