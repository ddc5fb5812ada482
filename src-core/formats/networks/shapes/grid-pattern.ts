// What a block of entries shows of being an adjacency matrix, whatever its labels say.
import { shareOf } from './shape'

export interface Pattern {
  isBinary: boolean
  /** Nearly all of its links are mirrored in the diagonal. */
  isSymmetric: boolean
  /** The diagonal holds one value throughout: 0, 1, NaN or any other. */
  hasEvenDiagonal: boolean
  /** Its rows and columns must be the same things: chance would seldom give what it shows. */
  isOneMode: boolean
  /** The lesser share of zeros in the first two columns, where an edge list has its ids. */
  sparseness: number
}

const BY_CHANCE = 0.01

export function patternOf(entries: number[][], size: number): Pattern {
  const at = (i: number, j: number) => entries[i][j] ?? 0
  const side = Math.min(size, entries.length)
  let links = 0
  let mirrored = 0
  for (let i = 0; i < side; i++) {
    for (let j = 0; j < i; j++) {
      const [a, b] = [at(i, j) || 0, at(j, i) || 0]
      if (a === 0 && b === 0) continue
      links++
      if (Math.abs(a - b) <= 0.01 * Math.abs(a)) mirrored++
    }
  }
  const isSymmetric = links > 1 && mirrored >= 0.9 * links
  const all = entries.flat()
  const isLikeFirst = (value: number) => Object.is(value, at(0, 0))
  const hasEvenDiagonal = entries.slice(0, side).every((_, i) => isLikeFirst(at(i, i)))
  const zeros = (column: number) => shareOf(entries, (_, i) => at(i, column) === 0)
  return {
    isBinary: all.every((value) => !value || value === 1),
    isSymmetric,
    hasEvenDiagonal,
    isOneMode:
      side > 3 &&
      ((isSymmetric && links > 3) ||
        (hasEvenDiagonal && shareOf(all, isLikeFirst) ** (side - 1) < BY_CHANCE)),
    sparseness: Math.min(zeros(0), zeros(1)),
  }
}
