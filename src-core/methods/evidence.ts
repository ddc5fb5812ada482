import { agreement } from '../base/agreement'
import type { Job } from '../base/job'
import { labelCount } from '../base/labels'
import { Random } from '../base/random'
import type { Evidence } from '../base/results'
import { scoped } from '../kernels/heap'
import { budgetFor } from '../search/budget'
import { refine } from '../search/chain'
import { MOST_MIXED } from '../search/rates'
import { isSteady, pays } from '../search/score'
import { fitDegrees } from './block-models/degrees'
import { backgroundsFor, hasOnlyLevels, withoutCovariates } from './block-models/steps'
import { METHODS } from './descriptors'
import type { Task } from './method'

/**
 * How far the links support a partition from a single fit, under the block model that fits its
 * degrees. Strong: its saving in log-likelihood passes the bar of `pays`. Weak: that holds only once
 * it is refined, and the refined partition is still like it by NMI.
 */
export function evidenceFor(task: Task, labels: Int32Array, job: Job): Evidence {
  const count = labelCount(labels)
  if (count === 1) return 'none'
  const own = METHODS[task.options.method].netsOut ? task : withoutCovariates(task)
  return scoped(() => {
    // With no covariate to sort them by, the edges stay in one layer and need no copy.
    const under = backgroundsFor({ ...own, covariates: [] }, job)
    const corrected = under(true)
    const plain = hasOnlyLevels(own) && fitDegrees(corrected, labels) !== 'continuous'
    const background = plain ? under(false) : corrected
    const random = Random.named(task.options.seed, 'evidence')
    const refined = (sweeps: number) =>
      refine(background, labels, count <= MOST_MIXED ? 'mixed' : 'cohesive', sweeps, random, job)
    if (pays(refined(0))) return 'strong'
    const nearby = refined(Math.ceil(budgetFor(task.graph).sweeps / 4))
    return pays(nearby) && isSteady(agreement(labels, nearby.labels).nmi) ? 'weak' : 'none'
  })
}
