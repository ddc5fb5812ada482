// Nodes at their own coordinates. Those that lack one stand in a block beside the picture.
import { chosenCoordinates, hasPlace } from '../analysis/coordinates'
import { inputError, usageError } from '../base/errors'
import { GOLDEN_RATIO } from '../base/golden'
import type { Dataset } from '../graph/dataset'
import type { Drawing } from './drawing'
import { boxOf, fitToSquare, type Box } from './points'
import { worldMap } from './world'

export interface Places {
  /** One to three. On the globe, latitude and longitude. */
  columns: string[]
  globe: boolean
  /** Which two of three columns are shown. */
  view?: 'xy' | 'xz' | 'yz'
}

/** As shares of the picture's longer side. */
const BLOCK = { gap: 0.06, width: 0.1, spacing: 0.025 }
/** The height of the band over which nodes with a single coordinate are scattered, as a share of its length. */
const BAND = 0.3

export function drawingAt(dataset: Dataset, places: Places): Drawing {
  const [first, second] = shownCoordinates(dataset, places)
  const { points, frame, outline } = places.globe ? worldMap(first, second) : plane(first, second)
  const page = setAside(points, frame)
  return {
    before: Float32Array.from(fitToSquare(points, page)),
    progress: 1,
    ...(outline?.length && { outline: Float32Array.from(fitToSquare(outline, page)) }),
  }
}

/** Each is NaN for a node that lacks either. */
function shownCoordinates(dataset: Dataset, { columns, globe, view = 'xy' }: Places) {
  if (globe && columns.length !== 2) {
    throw usageError(
      'A place on the globe takes two columns.',
      'Give the latitude, then the longitude.',
    )
  }
  if (view !== 'xy' && columns.length < 3) {
    throw usageError(
      `The ${view} view takes three columns.`,
      'Give x, y and z, or use the xy view.',
    )
  }
  const all = chosenCoordinates(
    dataset,
    globe ? { netOutPlace: columns } : { netOutDistance: columns },
  )
  const shown = all.filter((_, axis) => view.includes('xyz'[axis]))
  const placed = shown.map((values) => values.map((value, i) => (hasPlace(shown, i) ? value : NaN)))
  if (placed[0].some(Number.isFinite)) return placed
  throw inputError(
    `No node has a place in ${columns.map((name) => `“${name}”`).join(', ')}.`,
    'Choose columns that hold coordinates.',
  )
}

function plane(xs: Float64Array, ys?: Float64Array) {
  const points = new Float64Array(2 * xs.length).map((_, at) =>
    at & 1 ? (ys?.[at >> 1] ?? 0) : xs[at >> 1],
  )
  if (!ys) {
    const { left, right } = boxOf(points)
    xs.forEach((_, i) => (points[2 * i + 1] = BAND * (right - left) * ((i * GOLDEN_RATIO) % 1)))
  }
  return { points, frame: boxOf(points), outline: undefined }
}

/** Moves the points that are NaN to the right of the frame, and gives the box of the whole. */
function setAside(points: Float64Array, frame: Box): Box {
  const lost: number[] = []
  for (let at = 0; at < points.length; at += 2) if (Number.isNaN(points[at])) lost.push(at)
  if (lost.length === 0) return frame
  const size = Math.max(frame.right - frame.left, frame.top - frame.bottom) || 1
  const height = Math.max(frame.top - frame.bottom, BAND * size)
  const spacing = Math.min(
    BLOCK.spacing * size,
    Math.sqrt((BLOCK.width * size * height) / lost.length),
  )
  const rows = Math.ceil(height / spacing)
  lost.forEach((at, k) => {
    points[at] = frame.right + BLOCK.gap * size + spacing * Math.floor(k / rows)
    points[at + 1] = frame.bottom + spacing * (k % rows)
  })
  return { ...frame, right: points[lost.at(-1)!], top: frame.bottom + height }
}
