// A node's label, place, size and colour, as Gephi wants them.
import type { Column, Dataset } from '../graph/dataset'
import { groupNodes } from '../queries/groups'
import { nameColumnOf } from '../queries/node-names'
import type { Export } from './context'
import { channels, colourOf } from './figures/svg'

/** Gephi's nodes are about 10 units across, so a drawing within ±1 would be a single blot. */
const SCALE = 1000

/** A column called “label” comes before other names, unless it only holds a few classes. */
export function labelColumn(dataset: Dataset): Column | null {
  const own = dataset.columns.filter(({ name }) => name === 'label')
  return nameColumnOf({ ...dataset, columns: own }) ?? nameColumnOf(dataset) ?? own[0] ?? null
}

/** The picture after netting out, coloured by community; null unless the layout was asked for. */
export function nodeLooks({ dataset, run, drawing }: Export) {
  if (!drawing) return null
  const places = drawing.after ?? drawing.before
  const { groups, codes } = groupNodes(dataset, run, { by: 'community' })
  const colours = groups.map((group) => rgb(colourOf(group)))
  const leftOut = rgb(colourOf({ colour: 'missing' }))
  const size = Math.min(20, Math.max(1, (0.3 * SCALE) / Math.sqrt(dataset.ids.count))).toFixed(1)
  return (node: number) => ({
    x: (SCALE * places[2 * node]).toFixed(2),
    y: (SCALE * places[2 * node + 1]).toFixed(2),
    size,
    ...(colours[codes[node]] ?? leftOut),
  })
}

function rgb(colour: string) {
  const [r, g, b] = channels(colour).map(String)
  return { r, g, b }
}
