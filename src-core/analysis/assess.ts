// How far each scale of a fit can be believed, and how it stands to the covariate and the truth.
import { agreement } from '../base/agreement'
import { distinctCautions, textOf, type Remediable } from '../base/caution'
import { usageError } from '../base/errors'
import type { Job } from '../base/job'
import { rankBySize, type RankedPartition } from '../base/labels'
import { gather } from '../base/vectors'
import type { Factor } from '../graph/dataset'
import { evidenceFor } from '../methods/evidence'
import type { Fit, Task } from '../methods/method'
import { runCautions, scaleCautions } from './cautions'
import { leftoverCaution } from './leftovers'
import { isMany } from './many'
import type { Prepared } from './prepare'
import type { Scope } from './scope'
import type { PartitionSummary, ScaleSummary } from './summary'

export interface AssessedScale {
  /** From 0 by falling size. */
  labels: Int32Array
  confidence: Float32Array
  summary: Omit<ScaleSummary, 'outcome'>
  remedies: Remediable[]
}

export interface Assessment {
  before: RankedPartition & { summary: PartitionSummary }
  scales: AssessedScale[]
}

export function assess(
  fit: Fit,
  { task, scope, cut, truth, warnings }: Prepared,
  job: Job,
): Assessment {
  const ranked = rankBySize(fit.before)
  const before = { ...ranked, summary: describePartition(ranked, task) }
  runCautions(task, fit, before.summary).forEach(task.warn)

  const nextJob = job.split(fit.scales.length)
  const scales = fit.scales.map((scale) => {
    const part = nextJob()
    const partition = rankBySize(scale.labels)
    const { labels, order } = partition
    const { confidence, stability, communityMatrix = null } = scale
    const after = describePartition(partition, task)
    part.tick()
    // Many small groups have an ARI near 0 with a few levels, even if each lies within one.
    const isCompared =
      task.pairCovariates ||
      (fit.before !== scale.labels && (isMany(before.sizes) || isMany(after.sizes)))
    const cautions = distinctCautions([
      ...warnings,
      ...scaleCautions(task, fit, scale, { before: before.summary, after }),
      ...cut.flatMap((column) => leftoverCaution(column, labels) || []),
    ])
    const summary = {
      after,
      ...(isCompared && { likeBefore: agreement(labels, before.labels).ari }),
      evidence: scale.evidence ?? evidenceFor(task, labels, part),
      stability: stability
        ? { ...stability, communities: order.map((label) => stability.communities[label]) }
        : null,
      communityMatrix,
      truth: truth && agreementWith(truth, labels, scope),
      warnings: cautions.map(textOf),
    }
    const remedies = cautions.filter((caution) => typeof caution !== 'string')
    return { labels, confidence, summary, remedies }
  })
  return { before, scales }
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
