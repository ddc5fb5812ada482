export type Corner = [x: number, y: number]

const BANDS = 256

/**
 * A ray from a point inside crosses the outline an odd number of times. The sides are sorted into
 * horizontal bands, so a point is tried against the few at its height and not the whole lasso.
 */
export function insideOf(polygon: Corner[]): (x: number, y: number) => boolean {
  const heights = polygon.map(([, y]) => y)
  const [bottom, top] = [Math.min(...heights), Math.max(...heights)]
  const bandOf = (y: number) => Math.floor(BANDS * ((y - bottom) / (top - bottom))) || 0
  const bands = Array.from({ length: BANDS + 1 }, (): [Corner, Corner][] => [])
  polygon.forEach((a, i) => {
    const b = polygon.at(i - 1)!
    const last = bandOf(Math.max(a[1], b[1]))
    for (let band = bandOf(Math.min(a[1], b[1])); band <= last; band++) bands[band].push([a, b])
  })
  return (x, y) => {
    if (!(y >= bottom && y < top)) return false
    let inside = false
    for (const side of bands[bandOf(y)]) {
      const a = side[0]
      const b = side[1]
      if (a[1] > y === b[1] > y) continue
      if (x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1])) inside = !inside
    }
    return inside
  }
}
