// Rows in which one node names several others, as adjacency lists and nomination sheets have.
import { isNoNumber, looksNumeric } from '../../numbers'
import type { SampleRow } from '../../sample'
import { shareOf } from './shape'

const SEPARATORS = [/\|/, /;/, /[\r\n]+/, /,/, /\//, / +/]

/** A plain name such as a column of other people has. */
export const isRelation = (name: string) =>
  /friend|nomin|alter(?!n)|peer|advi[cs]|neighbo|colleague|coworker|partner|contact|recipient|freund|amig/.test(
    name,
  )

export const isNobody = (text: string) =>
  text === '' || isNoNumber(text) || /^(-+|none|nobody|no one)$/i.test(text)

/** Whether the first row has a number, or a name that the others have, and so is no header. */
export function startsWithData([top, ...rest]: SampleRow[]): boolean {
  const namesIn = ({ cells }: SampleRow) => cells.flatMap((cell) => splitList(cell, /[|;]/))
  if (namesIn(top).some((name) => looksNumeric(name))) return true
  const text = top.cells.join()
  const below = new Set(rest.filter(({ cells }) => cells.join() !== text).flatMap(namesIn))
  return namesIn(top).some((name) => below.has(name))
}

/** Python's `['a', 'b']` is a list too. */
export function splitList(cell = '', separator?: RegExp): string[] {
  if (!separator || isNobody(cell)) return cell ? [cell] : []
  const inside = /^[[{](.*)[\]}]$/s.exec(cell)?.[1]
  const parts = (inside ?? cell).split(separator).map((part) => part.trim())
  const names = inside ? parts.map((part) => part.replace(/^(['"])(.*)\1$/, '$2')) : parts
  return names.filter(Boolean)
}

/**
 * What separates the names in these cells, if some hold several, and the share of those names that
 * are `known`: among the ids, or alone in another cell. A mark that the ids have separates nothing.
 * Unless the cells surely `holdNames`, neither does a rare one, nor the comma of 2,5.
 */
export function findLists(
  cells: string[],
  ids: string[],
  holdNames = false,
): { separator: RegExp; known: number } | undefined {
  const trials = SEPARATORS.flatMap((separator) => {
    const lists = cells.filter((cell) => separator.test(cell) && !isNobody(cell))
    if (lists.length === 0 || shareOf(ids, (id) => separator.test(id)) > 0.1) return []
    const areNumbers = lists.every((cell) => looksNumeric(cell) || /^\d+\/\d+\/\d+$/.test(cell))
    if (!holdNames && (areNumbers || lists.length < 0.05 * cells.length)) return []
    const names = lists.flatMap((cell) => splitList(cell, separator))
    const nodes = new Set([...ids, ...cells])
    const known = shareOf(names, (name) => nodes.has(name))
    // “New York” is one name and 1,200 one number, even if York and 1 are nodes.
    const mayBeOne = separator.test(' ') || lists.every((cell) => /^\d{1,3}(,\d{3})+$/.test(cell))
    return mayBeOne && known < 0.8 ? [] : [{ separator, known }]
  })
  return trials.sort((a, b) => b.known - a.known)[0]
}
