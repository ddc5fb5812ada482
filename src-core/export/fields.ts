// What is written about each node, whatever the format.
import { communityTitle } from '../analysis/names'
import { LEFT_OUT_REASONS, type Run } from '../analysis/run'
import type { Column } from '../graph/dataset'
import type { Drawing } from '../layout/drawing'
import type { Export } from './context'

export interface Field {
  name: string
  type: 'string' | 'int' | 'double'
  /** Empty where the node has no value. */
  text(node: number): string
}

/** The shortest decimal, of 7 to 9 digits, that reads back as the same single-precision number. */
export function formatSingle(value: number): string {
  if (Number.isInteger(value)) return String(value)
  if (Number.isNaN(value)) return ''
  for (let digits = 7; ; digits++) {
    const rounded = Number(value.toPrecision(digits))
    if (digits === 9 || Math.fround(rounded) === value) return String(rounded)
  }
}

const shareTexts = new Array<string>(10_001)

/** To four places. Each text is made once, as `toFixed` is slow. */
const formatShare = (share: number) => (shareTexts[Math.round(1e4 * share)] ??= share.toFixed(4))

const partition = (name: string, groups: Int32Array): Field => ({
  name,
  type: 'int',
  text: (node) => (groups[node] ? String(groups[node]) : ''),
})

function assignmentFields({ community, confidence, leftOut, names }: Run): Field[] {
  const fields: Field[] = [
    partition('community', community),
    {
      name: 'confidence',
      type: 'double',
      text: (node) => (community[node] ? formatShare(confidence[node]) : ''),
    },
    { name: 'reason', type: 'string', text: (node) => LEFT_OUT_REASONS[leftOut[node]] },
  ]
  if (!names.communities.some(Boolean)) return fields
  const text = (node: number) => (community[node] ? communityTitle(names, community[node]) : '')
  return [...fields, { name: 'community_name', type: 'string', text }]
}

const scaleFields = ({ scales }: Run) =>
  scales.map(({ community }, index) => partition(`scale_${index + 1}`, community))

const embeddingFields = ({ embeddings }: Run): Field[] =>
  (['raw', 'netted'] as const).flatMap((stage) =>
    (embeddings[stage] ?? []).map((values, index) => ({
      name: `${stage}_${index + 1}`,
      type: 'double',
      text: (node) => formatSingle(values[node]),
    })),
  )

/** With nothing netted out, the two layouts are the same. */
const layoutFields = ({ before, after = before }: Drawing): Field[] =>
  Object.entries({ layout: after, before }).flatMap(([stage, places]) =>
    ['x', 'y'].map((axis, offset) => ({
      name: `${stage}_${axis}`,
      type: 'double',
      text: (node) => formatSingle(places[2 * node + offset]),
    })),
  )

export function columnField(column: Column): Field {
  const { name } = column
  if (column.kind === 'categorical') {
    const { codes, levels } = column
    return { name, type: 'string', text: (node) => (codes[node] < 0 ? '' : levels[codes[node]]) }
  }
  const { values } = column
  const isWhole = values.every((value) => Number.isNaN(value) || value === (value | 0))
  const text = (node: number) => (Number.isNaN(values[node]) ? '' : String(values[node]))
  return { name, type: isWhole ? 'int' : 'double', text }
}

/** Every field but the id. A column of the user's gives way if its name is ours, or is `reserved`. */
export function nodeFields(context: Export, reserved = ['id']): Field[] {
  const { dataset, run, options, drawing, notes } = context
  const results = [
    ...assignmentFields(run),
    ...(options.withBefore ? [partition('before', run.before)] : []),
    ...(options.withScales ? scaleFields(run) : []),
  ]
  const coordinates = [
    ...(options.withEmbedding ? embeddingFields(run) : []),
    ...(drawing ? layoutFields(drawing) : []),
  ]
  const columns = options.withColumns ? dataset.columns.map(columnField) : []
  const ours = new Set([...reserved, ...[...results, ...coordinates].map(({ name }) => name)])
  for (const column of columns.filter(({ name }) => ours.has(name))) {
    let free = `${column.name}_original`
    while (columns.some(({ name }) => name === free)) free += '_'
    notes.add(`Your column “${column.name}” is written as “${free}”.`)
    column.name = free
  }
  return [...results, ...columns, ...coordinates]
}

export const tableFields = (context: Export): Field[] => [
  { name: 'id', type: 'string', text: (node) => context.dataset.ids.get(node) },
  ...nodeFields(context),
]
