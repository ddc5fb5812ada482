import type { Run } from '../../analysis/run'
import { formatCount } from '../../base/numbers'
import type { Dataset } from '../../graph/dataset'
import type { Group } from '../../queries/appearance'
import { groupNodes } from '../../queries/groups'
import { countBefore, countCommunities } from '../../wording/methods'
import { markup } from '../markup'
import { box, colourOf, figure, label, shorten, SOFT_INK, WIDTH, type Figure } from './svg'

const [LEFT, RIGHT, TOP] = [150, WIDTH - 220, 32]
const BAR = 12
/** The height shared among all nodes. */
const BAND = 260
/** No less than a line of text, so that the labels of thin bars stay apart. */
const GAP = 13

/** The top of each group's bar, in a stack centred within `height`. */
function stack(groups: Group[], perNode: number, height: number): number[] {
  let next = TOP + (height - BAND - GAP * (groups.length - 1)) / 2
  return groups.map(({ size }) => {
    const top = next
    next += size * perNode + GAP
    return top
  })
}

function ribbon(from: number, to: number, thickness: number, fill: string) {
  const middle = (LEFT + RIGHT) / 2
  const [fromEnd, toEnd] = [from + thickness, to + thickness]
  return markup`<path d="M${LEFT} ${from}C${middle} ${from} ${middle} ${to} ${RIGHT} ${to}V${toEnd}C${middle} ${toEnd} ${middle} ${fromEnd} ${LEFT} ${fromEnd}Z" fill="${fill}" fill-opacity="0.45"/>\n`
}

export function drawFlow(dataset: Dataset, run: Run): Figure {
  const { summary } = run
  const before = groupNodes(dataset, run, { by: 'before' }, { inBrief: true })
  const after = groupNodes(dataset, run, { by: 'community' }, { inBrief: true })
  const counts = before.groups.map(() => after.groups.map(() => 0))
  before.codes.forEach((from, node) => {
    if (from >= 0) counts[from][after.codes[node]]++
  })

  const perNode = BAND / summary.nodes.analysed
  const height = BAND + GAP * (Math.max(before.groups.length, after.groups.length) - 1)
  const [starts, ends] = [before, after].map(({ groups }) => stack(groups, perNode, height))
  const name = ({ label, size }: Group) => `${shorten(label, 20)} (${formatCount(size)})`
  const parts = [
    label(LEFT, 14, 'Before', { anchor: 'end', bold: true }),
    label(RIGHT, 14, 'After', { bold: true }),
    ...before.groups.flatMap((group, index) => [
      box(LEFT - BAR, starts[index], BAR, group.size * perNode, SOFT_INK),
      label(LEFT - BAR - 6, starts[index] + (group.size * perNode) / 2, name(group), {
        anchor: 'end',
      }),
    ]),
    ...after.groups.flatMap((group, index) => [
      box(RIGHT, ends[index], BAR, group.size * perNode, colourOf(group)),
      label(RIGHT + BAR + 6, ends[index] + (group.size * perNode) / 2, name(group)),
    ]),
  ]
  counts.forEach((row, from) =>
    row.forEach((count, to) => {
      if (count) {
        parts.push(ribbon(starts[from], ends[to], count * perNode, colourOf(after.groups[to])))
      }
      starts[from] += count * perNode
      ends[to] += count * perNode
    }),
  )
  const caption = `From the ${countBefore(summary)} found before netting out to the ${countCommunities(summary.after.sizes.length)} found after. A band is as thick as the number of nodes in it; sizes are in brackets.`
  return figure('Where the nodes went', caption, TOP + height + 14, parts)
}
