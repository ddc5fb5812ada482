// The rows of the tree of scales. Nodes that stay together over several scales make one row.
import type { TreeScale } from '@core/queries/families'

export interface TreeRow {
  /** The same whichever scale is on show. */
  key: string
  /** From 1: of the scales at which these nodes are a community, the nearest to that on show. */
  scale: number
  number: number
  depth: number
  /** How many parts it next divides into; 0 if it never does. */
  parts: number
  open: boolean
}

/** Entry k − 1 of a scale lists the parts of community k at the next one. */
function partsByScale(tree: TreeScale[]): number[][][] {
  return tree.map(({ sizes }, s) => {
    const parts = sizes.map((): number[] => [])
    tree[s + 1]?.parents.forEach((parent, k) => parts[parent - 1].push(k + 1))
    return parts
  })
}

/** `isOpen` is told whether the row's parts are needed to reach the scale on show. */
export function treeRows(
  tree: TreeScale[],
  shown: number,
  isOpen: (key: string, isAbove: boolean) => boolean,
): TreeRow[] {
  const partsAt = partsByScale(tree)
  const rows: TreeRow[] = []

  function add(first: number, firstNumber: number, depth: number) {
    const key = `${first} ${firstNumber}`
    let [scale, number, last] = [first, firstNumber, first]
    let parts = partsAt[first - 1][number - 1]
    while (parts.length === 1) {
      if (++last <= shown) [scale, number] = [last, parts[0]]
      parts = partsAt[last - 1][parts[0] - 1]
    }
    const open = parts.length > 0 && isOpen(key, last < shown)
    rows.push({ key, scale, number, depth, parts: parts.length, open })
    if (open) for (const part of parts) add(last + 1, part, depth + 1)
  }

  tree[0].sizes.forEach((_, k) => add(1, k + 1, 0))
  return rows
}
