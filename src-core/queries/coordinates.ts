// Columns that together give a position, told by their names and ranges.
import type { ColumnSummary } from '../graph/summary'
import type { DistanceChoice } from './pair-setting'

type Named = Pick<ColumnSummary, 'name' | 'range'>

const SPACE = [/^x$/, /^y$/, /^z$/]
const GLOBE = [/^lat(itude)?$/, /^(lon|long|lng|longitude)$/]

/** “centroidX” and “centroid.x” are both “centroid” and “x”. */
const wordsOf = (name: string) =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)

/** Sets of two or more columns whose names differ only in the axis, such as mni_x and mni_y. */
function alongAxes(columns: Named[], axes: RegExp[]): Named[][] {
  const sets = new Map<string, Named[]>()
  for (const column of columns) {
    const words = wordsOf(column.name)
    axes.forEach((pattern, axis) => {
      const rest = words.filter((word) => !pattern.test(word))
      if (rest.length !== words.length - 1) return
      const set = sets.get(rest.join()) ?? []
      set[axis] ??= column
      sets.set(rest.join(), set)
    })
  }
  return [...sets.values()].filter(([first, second]) => first && second)
}

const isWithin = ({ range }: Named, least: number, most: number) =>
  range!.min >= least && range!.max <= most

export function findCoordinates(columns: Named[]): DistanceChoice[] {
  const varying = columns.filter(({ range }) => range && range.min < range.max)
  const places = alongAxes(varying, GLOBE).filter(
    ([latitude, longitude]) => isWithin(latitude, -90, 90) && isWithin(longitude, -180, 360),
  )
  const names = (set: Named[]) => set.map(({ name }) => name)
  return [
    ...alongAxes(varying, SPACE).map((set) => ({ columns: names(set), globe: false })),
    ...places.map((set) => ({ columns: names(set), globe: true })),
  ]
}
