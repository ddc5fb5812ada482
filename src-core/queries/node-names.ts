// What nodes are called: by the column that the user chose, or one that holds names, or their ids.
import type { Column, Dataset } from '../graph/dataset'

type TextColumn = Extract<Column, { kind: 'categorical' }>

/** From the surest to the least sure. */
const NAME_HEADINGS = [
  /^(full.?)?name$/i,
  /name$/i,
  /^(label|title|caption)$/i,
  /name|title|label/i,
]
/** Distinct values for each node. People share names, and “label” may head a handful of classes. */
const LEAST_DISTINCT = { headed: 0.5, unheaded: 0.9 }
const SAMPLE = 200
/** Letters first and no slash, which leaves out dates, addresses on the web and most codes. */
const WORDS = /^\p{L}{2}[^/]{0,78}$/u

const guesses = new WeakMap<Column[], Column | null>()

/** The column that names the nodes; null when their ids do. */
export function nameColumnOf(dataset: Dataset): Column | null {
  const { columns, nameColumn } = dataset
  if (nameColumn !== undefined) return columns.find(({ name }) => name === nameColumn) ?? null
  if (!guesses.has(columns)) guesses.set(columns, guessNameColumn(dataset))
  return guesses.get(columns)!
}

/** Gives each node's name, or its id where it has none. */
export function nodeNamer(dataset: Dataset): (node: number) => string {
  const column = nameColumnOf(dataset)
  const { ids } = dataset
  if (!column) return (node) => ids.get(node)
  return column.kind === 'categorical'
    ? (node) => column.levels[column.codes[node]] ?? ids.get(node)
    : (node) => (Number.isNaN(column.values[node]) ? ids.get(node) : String(column.values[node]))
}

function guessNameColumn({ columns, ids }: Dataset): Column | null {
  const varied = (least: number) =>
    columns.filter(
      (column): column is TextColumn =>
        column.kind === 'categorical' && column.levels.length > least * ids.count,
    )
  for (const heading of NAME_HEADINGS) {
    const headed = varied(LEAST_DISTINCT.headed).find(({ name }) => heading.test(name))
    if (headed) return headed
  }
  const firstIds = Array.from({ length: Math.min(SAMPLE, ids.count) }, (_, node) => ids.get(node))
  if (areWords(firstIds)) return null
  const unheaded = varied(LEAST_DISTINCT.unheaded)
  return unheaded.find(({ levels }) => areWords(levels.slice(0, SAMPLE))) ?? null
}

const areWords = (texts: string[]) =>
  2 * texts.filter((text) => WORDS.test(text)).length > texts.length
