// How a fit stands to the covariate and the truth, and what a reader should be warned of.
import { agreement, type Agreement } from '../base/agreement'
import { usageError } from '../base/errors'
import { rankBySize, type RankedPartition } from '../base/labels'
import { gather } from '../base/vectors'
import type { Factor } from '../graph/dataset'
import type { Fit, Task } from '../methods/method'
import { cautions } from './cautions'
import type { Prepared } from './prepare'
import type { Scope } from './scope'
import type { PartitionSummary } from './summary'

export interface Assessment {
  after: RankedPartition
  before: RankedPartition
  partitions: Record<'before' | 'after', PartitionSummary>
  truth: Agreement | null
}

export function assess(fit: Fit, { task, scope, truth }: Prepared): Assessment {
  const after = rankBySize(fit.labels)
  const before = rankBySize(fit.before)
  const partitions = {
    after: describePartition(after, task),
    before: describePartition(before, task),
  }
  cautions(task, fit, partitions).forEach(task.warn)
  return { after, before, partitions, truth: truth && agreementWith(truth, after.labels, scope) }
}

function describePartition({ labels, sizes }: RankedPartition, { covariates, covariate }: Task) {
  return {
    sizes,
    followsCovariate: covariates.length > 0 ? agreement(labels, covariate.codes) : null,
  }
}

function agreementWith(truth: Factor, labels: Int32Array, scope: Scope) {
  const codes = gather(truth.codes, scope.nodes)
  if (codes.some((code) => code >= 0)) return agreement(labels, codes)
  throw usageError(
    `No analysed node has a value in “${truth.name}”.`,
    'Score against another column.',
  )
}
