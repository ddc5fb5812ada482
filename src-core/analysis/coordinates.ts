// The columns that a distance is measured in: whether they will do, and what is odd about them.
import { inputError, usageError } from '../base/errors'
import { formatValue } from '../base/numbers'
import { findColumn } from '../graph/columns'
import type { Dataset } from '../graph/dataset'
import { coordinateColumns, type PairOptions } from './pair-choices'

/**
 * A place is known by x + √2·y + π·z: with irrational weights, different places get different sums.
 */
const MIXERS = [1, Math.SQRT2, Math.PI]

export function rangeOf(values: Float64Array): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity]
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i]
    if (values[i] > most) most = values[i]
  }
  return [least, most]
}

export const hasPlace = (coordinates: Float64Array[], node: number) =>
  coordinates.every((values) => Number.isFinite(values[node]))

export function chosenCoordinates(dataset: Dataset, options: PairOptions): Float64Array[] {
  if (options.netOutDistance && options.netOutPlace) {
    throw usageError(
      'A distance in columns and a distance on the globe cannot both be netted out.',
      'Keep one: the globe for latitude and longitude, or the straight line for other columns.',
    )
  }
  const names = coordinateColumns(options)
  const twice = names.find((name, index) => names.indexOf(name) < index)
  if (twice !== undefined) {
    throw usageError(`“${twice}” is given twice as a coordinate.`, 'Name each column once.')
  }
  const coordinates = names.map((name) => numbersOf(dataset, name))
  if (options.netOutPlace) checkDegrees(names, coordinates)
  return coordinates
}

function numbersOf(dataset: Dataset, name: string): Float64Array {
  const column = findColumn(dataset, name)
  if (column.kind === 'numeric') return column.values
  const text = column.levels.find((level) => !Number.isFinite(Number(level)))
  throw inputError(
    text === undefined
      ? `“${name}” was read as categories, so no distance can be measured in it.`
      : `“${name}” holds text, such as “${text}”, so no distance can be measured in it.`,
    `Net it out as a category, or have it read as numbers (in the command, --type ${name}=numeric).`,
  )
}

function checkDegrees([latitude, longitude]: string[], coordinates: Float64Array[]): void {
  const [north, east] = coordinates.map(rangeOf)
  const fitsLatitude = ([least, most]: number[]) => least >= -90 && most <= 90
  // Longitudes are written from −180 to 180, or from 0 to 360.
  const fitsLongitude = ([least, most]: number[]) => least >= -180 && most <= 360
  const span = (range: number[]) => range.map((end) => formatValue(end, 6)).join(' to ')
  const remedy =
    'Give decimal degrees and mark any code for “unknown” as missing. For projected coordinates, net out the straight-line distance.'
  if (!fitsLatitude(north)) {
    throw inputError(
      `“${latitude}” runs from ${span(north)}, but a latitude lies between −90 and 90.`,
      fitsLatitude(east) && fitsLongitude(north)
        ? `The two columns look swapped: give the latitude first, as in ${longitude},${latitude}.`
        : remedy,
    )
  }
  if (fitsLongitude(east)) return
  throw inputError(
    `“${longitude}” runs from ${span(east)}, but a longitude lies between −180 and 360.`,
    remedy,
  )
}

/** Nodes that lack a coordinate, and nodes that share their place with another. */
export function countPlaces(coordinates: Float64Array[]) {
  const sums = new Float64Array(coordinates[0].length)
  coordinates.forEach((values, c) => {
    for (let i = 0; i < sums.length; i++) sums[i] += MIXERS[c] * values[i]
  })
  const places = sums.filter(Number.isFinite).sort()
  let tied = 0
  for (let i = 0; i < places.length; i++) {
    if (places[i] === places[i - 1] || places[i] === places[i + 1]) tied++
  }
  return { missing: sums.length - places.length, tied, isOnePlace: places[0] === places.at(-1) }
}
