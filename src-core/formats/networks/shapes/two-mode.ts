// Lists whose sources and targets are two kinds of node, such as directors and boards.
import { NodeIds } from '../../../graph/node-ids'
import type { Doubt } from '../../glimpse'
import { plainName, valuesOf } from '../../sample'
import type { EdgeLayout } from '../edge-layout'
import { addId } from '../names'
import { isRelation } from './named-lists'

export const SIDES = ['L', 'R']
export const PREFIXED = 'The network has two kinds of node, whose ids were prefixed with L and R.'

/** Finds whether an id is on both sides. If none is, the ids can stay as the node tables have them. */
export class Sides {
  clash = false
  private readonly ids = [new NodeIds(), new NodeIds()]

  add(side: 0 | 1, id: string): void {
    if (id === '') return
    addId(this.ids[side], id)
    this.clash ||= this.ids[1 - side].indexOf(id) >= 0
  }
}

/** Where each side seems to have been numbered on its own, so that the two 1s are not one node. */
export function doubtOneMode(layout: EdgeLayout, complete: boolean): Doubt | undefined {
  const { header, body, named, source, target } = layout
  const sides = [source, target].map((end) => valuesOf(body, end))
  if (named || !sides.flat().every((id) => /^\d+$/.test(id))) return
  const names = [source, target].map((end) => plainName(header[end] ?? ''))
  const kinds = names.map((name) => /^([a-z]{3,})id$/.exec(name)?.[1])
  const [left, right] = sides.map((ids) => [...new Set(ids.map(Number))].sort((a, b) => a - b))
  const isRun = (ids: number[]) => ids[0] <= 1 && ids.at(-1)! - ids[0] < 1.1 * ids.length
  const hasLoop = body.some(({ cells }) => cells[source] === cells[target])
  const areUnequal =
    left.length >= 1.5 * right.length || (complete && right.length >= 1.5 * left.length)

  const byName =
    kinds.every(Boolean) &&
    !names.some((name) => isRelation(name) || /parent|follow|manager/.test(name)) &&
    left[0] <= 1 &&
    (!complete || right.some((id) => left.includes(id)))
  const byNumbers =
    (complete || header.length > 0) &&
    body.length > 5 &&
    left[0] === right[0] &&
    [left, right].every(isRun) &&
    hasLoop &&
    areUnequal
  if (!byName && !byNumbers) return
  return {
    setting: 'twoMode',
    message:
      'The same number in the two columns was read as the same node. If they number two kinds of node, say that the list is two-mode.',
    flag: '--two-mode yes or --two-mode no',
  }
}
