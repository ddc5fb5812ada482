// A run's communities as a column, which a later run can net out to see the layer below.
import { usageError } from '../base/errors'
import { lookUp } from '../base/labels'
import { covariateObjection, naturalOrder } from '../graph/columns'
import type { Column, Dataset } from '../graph/dataset'
import { communityLabel } from './names'
import type { Run } from './run'

/** The data set with the current scale as a column. Keeping the same communities again adds nothing. */
export function keepCommunities(dataset: Dataset, run: Run): { dataset: Dataset; column: string } {
  const { columns, report } = dataset
  const { kept = [] } = report
  const column = asColumn(run, freeName(columns))
  const same = columns.find((old) => kept.includes(old.name) && isSame(old, column))
  if (same) return { dataset, column: same.name }
  if (covariateObjection(column)) {
    throw usageError(
      column.levels.length > 1
        ? 'These communities are too small to be netted out.'
        : 'A single community leaves nothing to net out.',
      'Go on from another scale, or from another run.',
    )
  }
  return {
    dataset: {
      ...dataset,
      columns: [...columns, column],
      report: { ...report, kept: [...kept, column.name] },
    },
    column: column.name,
  }
}

type TextColumn = Extract<Column, { kind: 'categorical' }>

function asColumn({ summary, names, community }: Run, name: string): TextColumn {
  const given = summary.after.sizes.map((_, k) => communityLabel(names, k + 1))
  // Two communities with one name must not become one level.
  const areDistinct = new Set(given).size === given.length
  const labels = areDistinct ? given : given.map((label, k) => `${k + 1}: ${label}`)
  const levels = [...labels].sort(naturalOrder)
  const codeOf = new Map(levels.map((level, code) => [level, code]))
  const codes = lookUp(community, [-1, ...labels.map((label) => codeOf.get(label)!)])
  return { kind: 'categorical', name, levels, codes }
}

function freeName(columns: Column[]): string {
  let layer = 1
  while (columns.some(({ name }) => name === `layer_${layer}`)) layer++
  return `layer_${layer}`
}

const isSame = (old: Column, { levels, codes }: TextColumn) =>
  old.kind === 'categorical' &&
  old.codes.every((code, node) => old.levels[code] === levels[codes[node]])
