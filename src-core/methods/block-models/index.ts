// The default methods: the block model without θ, the one with it, and the choice between them.
import type { Job } from '../../base/job'
import { pays } from '../../search/score'
import type { Method, Task } from '../method'
import { fitDegrees } from './degrees'
import { conclude, explore } from './net-out'
import { backgroundsFor, hasOnlyLevels, netsOut } from './steps'

const REASONS = {
  pairs: 'Only the model that allows for each node’s own tendency to link takes these settings.',
  even: 'Within communities, degrees vary no more than chance would make them, so the plain block model fits best.',
  classes:
    'Degrees are fitted best by a few distinct classes, which correcting for degree would erase, so the plain block model is used.',
  continuous:
    'Within communities, some nodes link far more than chance would make them, so the model that allows for each node’s own tendency to link fits best.',
}

function begin(task: Task, job: Job) {
  const netting = netsOut(task)
  const start = hasOnlyLevels(task) ? 0.04 : 0.15
  const backgroundUnder = backgroundsFor(task, job.part(0, start, 'Measuring the covariate'))
  const end = netting ? 0.5 : 0.8
  const searching = job.part(
    start,
    end,
    netting ? 'Finding communities under the covariate' : 'Finding communities',
  )
  return {
    under: (correctsDegree: boolean, from: number, to: number) =>
      explore(backgroundUnder(correctsDegree), task, searching.part(from, to)),
    rest: () => job.part(end, 1),
  }
}

const blockModel =
  (correctsDegree: boolean): Method =>
  (task, job) => {
    const { under, rest } = begin(task, job)
    return conclude(under(correctsDegree, 0, 1), task, rest())
  }

/** The paper's model, in which how much a node links is evidence of its community. */
export const refined = blockModel(false)

/** Every node has its own tendency to link, and the covariate multiplies it. */
export const degreeCorrected = blockModel(true)

/** Degree correction erases structure that is degree, and without it hubs pass for communities. */
export const auto: Method = (task, job) => {
  const { under, rest } = begin(task, job)
  const corrected = under(true, 0, 0.8)
  const { lead, search } = corrected
  const labels = lead && pays(lead) ? lead.labels : new Int32Array(task.graph.nodeCount)
  const shape = hasOnlyLevels(task) ? fitDegrees(search.background, labels) : 'pairs'
  const method = shape === 'even' || shape === 'classes' ? 'refined' : 'degree-corrected'
  const explored = method === 'refined' ? under(false, 0.8, 1) : corrected
  return { ...conclude(explored, task, rest()), choice: { method, reason: REASONS[shape] } }
}
