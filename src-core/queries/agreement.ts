import type { Run } from '../analysis/run'
import { agreement, type Agreement } from '../base/agreement'
import type { Dataset } from '../graph/dataset'
import { factorInRun, partitionCodes } from './groups'

/** How well each partition matches a column, over the analysed nodes that have a value in it. */
export function agreementWith(
  dataset: Dataset,
  run: Run,
  column: string,
): { before: Agreement; after: Agreement } {
  const { codes } = factorInRun(dataset, run, column)
  return {
    before: agreement(partitionCodes(run.before), codes),
    after: agreement(partitionCodes(run.community), codes),
  }
}
