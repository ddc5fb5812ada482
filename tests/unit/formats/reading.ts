import { Job } from '@core/base/job'
import { openDataset } from '@core/formats/open'
import type { Dataset } from '@core/graph/dataset'
import type { FileSettings } from '@core/graph/file-settings'
import { arcsOf, source } from './sources'

export const read = (
  content: string | Uint8Array,
  settings: FileSettings = {},
  name = 'net',
  step?: number,
) => openDataset({ network: source(name, content, step) }, new Job(), { network: settings })

/** As `arcsOf`; but a network without direction gives `a-b`, the ends in alphabetical order. */
export function linksOf(dataset: Dataset): string[] {
  if (dataset.direction) return arcsOf(dataset)
  const { graph, ids } = dataset
  const links: string[] = []
  for (let u = 0; u < graph.nodeCount; u++) {
    for (let at = graph.offsets[u]; at < graph.offsets[u + 1]; at++) {
      const [a, b] = [ids.get(u), ids.get(graph.neighbours[at])]
      if (a < b) links.push(graph.weights ? `${a}-${b} ${graph.weights[at]}` : `${a}-${b}`)
    }
  }
  return links.sort()
}

export const valuesOf = ({ columns }: Dataset) =>
  Object.fromEntries(
    columns.map((column) => [
      column.name,
      column.kind === 'numeric'
        ? [...column.values]
        : Array.from(column.codes, (code) => column.levels[code]),
    ]),
  )
