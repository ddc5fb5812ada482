import { shortLegend, type Group } from '../../queries/appearance'
import { box, colourOf, label, shorten, SOFT_INK } from './svg'

const ROW = 18
/** The usual width of a character of a label. */
const CHARACTER = 6.6

/** A title, and beneath it the groups in as many rows as they need. */
export function drawLegend(
  title: string,
  groups: Group[],
  { left, top, width }: { left: number; top: number; width: number },
) {
  let [x, y] = [left, top + ROW]
  const entries = shortLegend(groups).flatMap((group) => {
    const text = shorten(group.label, 28)
    const room = 26 + CHARACTER * text.length
    if (x + room > left + width) [x, y] = [left, y + ROW]
    const at = x
    x += room
    return [box(at, y - 5, 10, 10, colourOf(group)), label(at + 14, y, text)]
  })
  return {
    parts: [label(left, top, shorten(title, 48), { fill: SOFT_INK }), ...entries],
    bottom: y + ROW,
  }
}
