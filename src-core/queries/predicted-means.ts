import { covariateInRun } from '../analysis/covariates'
import type { Run } from '../analysis/run'
import { findColumn } from '../graph/columns'
import type { Dataset } from '../graph/dataset'

/** Each community's mean outcome, were every member at the mean of its covariate level. */
export function predictedMeans(dataset: Dataset, run: Run): number[] | null {
  const { summary, community } = run
  if (summary.outcome?.kind !== 'numeric' || !summary.covariate) return null
  const column = findColumn(dataset, summary.outcome.column)
  if (column.kind !== 'numeric') return null
  const { nodes, levels, codes } = covariateInRun(dataset, run)

  const meansBy = (count: number, group: (i: number) => number, value: (i: number) => number) => {
    const sums = new Float64Array(count)
    const sizes = new Uint32Array(count)
    nodes.forEach((node, i) => {
      if (Number.isNaN(column.values[node])) return
      sums[group(i)] += value(i)
      sizes[group(i)]++
    })
    return Array.from(sums, (sum, k) => sum / sizes[k])
  }
  const levelMeans = meansBy(
    levels.length,
    (i) => codes[i],
    (i) => column.values[nodes[i]],
  )
  return meansBy(
    summary.after.sizes.length,
    (i) => community[nodes[i]] - 1,
    (i) => levelMeans[codes[i]],
  )
}
