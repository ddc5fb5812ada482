// People write notes in the margin of a sheet, to the right of the table's last heading.
import { looksNumeric } from '../numbers'
import { usual } from '../sample'

/** The header may stand under a title. */
const TOP_ROWS = 13

/**
 * The first column of the margin, judged by the first rows; Infinity if the sheet has none.
 * The rows of an adjacency list or a triangular matrix overrun the first too, so it takes two of
 * three signs: a header of words, an empty column before the notes, and text found nowhere else.
 */
export function marginOf(rows: string[][]): number {
  const filled = rows.map((cells) => cells.filter(Boolean))
  const least = Math.max(2, usual(filled.map(({ length }) => length)))
  const top = rows.slice(0, TOP_ROWS).findIndex((cells, row) => {
    const { length } = filled[row]
    return length >= least && length === cells.length - cells.findIndex(Boolean)
  })
  if (top < 0) return Infinity
  const margin = Math.max(...rows.slice(0, top + 1).map(({ length }) => length))
  const body = rows.slice(top + 1)
  const inTable = new Set(body.flatMap((cells) => cells.slice(0, margin)))
  const notes = body.flatMap((cells) => cells.slice(margin)).filter(Boolean)

  const isHeaded = filled[top].every((cell) => !looksNumeric(cell) && !inTable.has(cell))
  if (notes.length === 0) return isHeaded ? margin : Infinity
  const standApart = body.every((cells) => !cells[margin])
  const areForeign =
    2 * body.filter(({ length }) => length > margin).length < body.length &&
    new Set(notes).size > notes.length / 2 &&
    !notes.some((note) => inTable.has(note))
  return [isHeaded, standApart, areForeign].filter(Boolean).length >= 2 ? margin : Infinity
}
