// Nodes at their own coordinates.
import { chosenCoordinates } from '../analysis/coordinates'
import type { Dataset } from '../graph/dataset'
import type { Drawing } from './drawing'
import { fitToSquare } from './points'

export interface Places {
  /** On the globe, latitude and longitude. */
  columns: string[]
  globe: boolean
  /** Which two of three columns are shown. */
  view?: 'xy' | 'xz' | 'yz'
}

export function drawingAt(dataset: Dataset, { columns, globe, view = 'xy' }: Places): Drawing {
  const coordinates = chosenCoordinates(
    dataset,
    globe ? { netOutPlace: columns } : { netOutDistance: columns },
  )
  const axes = [...(globe ? 'yx' : view)].map((axis) => coordinates['xyz'.indexOf(axis)])
  const before = new Float32Array(2 * dataset.graph.nodeCount).map(
    (_, at) => axes[at & 1]?.[at >> 1] || 0,
  )
  return { before: fitToSquare(before), progress: 1 }
}
