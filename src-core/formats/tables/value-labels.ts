// Stata and SPSS store a category as a code, and its name apart.
import { namedEnds } from '../networks/edge-ends'
import { isIdName } from '../table-layout'
import type { Table, TableColumn } from './format'

/** From a code, as it is written in a cell, to its label. */
export type Labels = Map<string, string>

interface Shown extends TableColumn {
  from: number
  labels?: Labels
  /** Whether a code that has no label is shown as itself. */
  keepsCodes: boolean
}

/**
 * Labels replace the codes of a category. Codes that stand for nodes have to match those in other
 * columns and files, and amounts with a label or two have to stay numbers: such a column is kept,
 * and its labels are added as `name_label`.
 */
export function withLabels(table: Table, labelsOf: (Labels | undefined)[]): Table {
  if (!labelsOf.some((labels) => labels?.size)) return table
  const names = table.columns.map(({ name }) => name)
  const id = Math.max(0, names.findIndex(isIdName))
  const ends = namedEnds(names) ?? []
  const { values, rowCount } = distinctValues(table, (i) => i === id || !!labelsOf[i]?.size)
  const ids = values[id].length === rowCount ? values[id] : undefined

  const added: Shown[] = []
  const warnings = [...(table.warnings ?? [])]
  const kept = table.columns.map((column, from): Shown => {
    const plain = { ...column, from, keepsCodes: true }
    const labels = toldApart(labelsOf[from] ?? new Map())
    const labelled = values[from].filter((code) => labels.has(code))
    if (labelled.length === 0) return plain
    const namesNodes =
      ends.includes(from) ||
      isIdName(column.name) ||
      values[from].length === rowCount ||
      ids?.every((code) => labels.has(code))
    const isAmount = column.kind !== 'text' && 2 * labelled.length <= values[from].length
    if (!namesNodes && !isAmount) return { ...plain, kind: 'text', labels }

    const name = `${column.name}_label`
    added.push({ name, kind: 'text', from, labels, keepsCodes: false })
    if (!namesNodes) {
      const [code] = labelled
      warnings.push(
        `“${column.name}” was read as numbers, since only some of its values have labels, such as ${code} for “${labels.get(code)}”. They are in “${name}”. If one means missing, make it a missing-value code.`,
      )
    }
    return plain
  })

  const columns = [...kept, ...added]
  function* rows() {
    for (const row of table.rows()) {
      yield columns.map(
        ({ from, labels, keepsCodes }) => labels?.get(row[from]) ?? (keepsCodes ? row[from] : ''),
      )
    }
  }
  return { ...table, columns, rows, rowCount, warnings }
}

function distinctValues(table: Table, isWanted: (column: number) => boolean) {
  const sets = table.columns.map(() => new Set<string>())
  const wanted = [...sets.keys()].filter(isWanted)
  let rowCount = 0
  for (const row of table.rows()) {
    for (const column of wanted) if (row[column]) sets[column].add(row[column])
    rowCount++
  }
  return { values: sets.map((set) => [...set]), rowCount }
}

/** Codes that share a label stay two categories. A missing value and a blank label get none. */
function toldApart(labels: Labels): Labels {
  const given = [...labels].filter(([code, label]) => code && label.trim())
  const uses = new Map<string, number>()
  for (const [, label] of given) uses.set(label, (uses.get(label) ?? 0) + 1)
  return new Map(
    given.map(([code, label]) => [code, uses.get(label) === 1 ? label : `${label} (${code})`]),
  )
}
