import type { Place } from './points'

export type Tool = 'lasso' | 'box' | 'pan'

/** A pointer that strays fewer pixels than this has clicked. */
const CLICK_SLACK = 4
const MOST_CORNERS = 200

export const isClick = (path: Place[]) =>
  path.every(([x, y]) => Math.hypot(x - path[0][0], y - path[0][1]) < CLICK_SLACK)

/** The polygon that a drag along `path` has drawn. */
export function outlineOf(tool: Tool, path: Place[]): Place[] {
  if (tool === 'pan' || isClick(path)) return []
  if (tool === 'lasso') {
    const stride = Math.ceil(path.length / MOST_CORNERS)
    return path.filter((_, i) => i % stride === 0)
  }
  const [from, to] = [path[0], path.at(-1)!]
  return [from, [to[0], from[1]], to, [from[0], to[1]]]
}

export const pixelOf = ({ offsetX, offsetY }: MouseEvent): Place => [offsetX, offsetY]
