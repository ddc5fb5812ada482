// Bins net out only part of a measure: within a bin, closer values still link more.
import { withRemedy, type Caution } from '../base/caution'
import type { Dataset } from '../graph/dataset'
import { findColumn } from '../graph/columns'
import type { Task } from '../methods/method'
import { METHODS } from '../methods/descriptors'
import { looksContinuous } from './measures'
import { coordinateColumns } from './pair-choices'

/** The share of a column's variance within bins from which the communities are said to follow it. */
const FOLLOWS = 0.1

/** A numeric column that is netted out by its levels, over the analysed nodes. */
export interface CutColumn {
  name: string
  values: Float64Array
  codes: Int32Array
  isContinuous: boolean
  /** A run takes one distance, so this column could be one only in place of the other. */
  hasRival?: boolean
}

export function cutColumns(dataset: Dataset, task: Task, nodes: Uint32Array): CutColumn[] {
  const { options, covariates } = task
  if (!METHODS[options.method].netsOut) return []
  const coordinates = coordinateColumns(options)
  return covariates.flatMap(({ name, codes }) => {
    const column = findColumn(dataset, name)
    if (column.kind !== 'numeric' || coordinates.includes(name)) return []
    const values = new Float64Array(nodes.length).map((_, i) => column.values[nodes[i]])
    return {
      name,
      values,
      codes,
      isContinuous: looksContinuous(column),
      hasRival: coordinates.length > 0,
    }
  })
}

export function leftoverCaution(column: CutColumn, labels: Int32Array): Caution | false {
  const { name, hasRival } = column
  const leftover = describeLeftover(column, labels)
  if (!leftover || hasRival) return leftover
  const advice = `Net out the difference in it instead (in the command, --net-out-distance ${name}).`
  return withRemedy(leftover, { kind: 'as distance', column: name }, advice)
}

function describeLeftover(column: CutColumn, labels: Int32Array): string | false {
  const { name, isContinuous } = column
  const share = shareWithinBins(column, labels)
  if (share >= FOLLOWS) {
    return `The communities still follow “${name}” within its bins: they account for ${Math.round(100 * share)}% of its variance there, and may be no more than what the bins left behind.`
  }
  return (
    isContinuous &&
    `“${name}” looks continuous, and levels net out only part of such a column: what they leave can come back as communities.`
  )
}

/**
 * Adjusted R² of the communities within bins. Each bin has its own community means, since a
 * leftover community often spans the top of one bin and the bottom of the next.
 */
function shareWithinBins({ values, codes }: CutColumn, labels: Int32Array): number {
  const width = codes.reduce((most, code) => Math.max(most, code + 1), 0)
  const bins = scatterWithin(values, (i) => codes[i])
  const cells = scatterWithin(values, (i) => labels[i] * width + codes[i])
  if (bins.squares === 0 || cells.freedom === 0) return 0
  const share = 1 - cells.squares / cells.freedom / (bins.squares / bins.freedom)
  // The standard error of that share when the communities are unrelated to the column.
  const byChance = Math.sqrt(2 * (bins.freedom - cells.freedom)) / cells.freedom
  return share > 4 * byChance ? share : 0
}

/** The sum of squares about each group's mean, by Welford's updates. */
function scatterWithin(values: Float64Array, groupOf: (node: number) => number) {
  const groups = new Map<number, { size: number; mean: number }>()
  let [squares, freedom] = [0, 0]
  values.forEach((value, node) => {
    if (Number.isNaN(value)) return
    const group = groups.get(groupOf(node))
    if (!group) return void groups.set(groupOf(node), { size: 1, mean: value })
    const step = value - group.mean
    group.mean += step / ++group.size
    squares += step * (value - group.mean)
    freedom++
  })
  return { squares, freedom }
}
