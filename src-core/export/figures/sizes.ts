import { communityTitle } from '../../analysis/names'
import type { Run } from '../../analysis/run'
import { formatCount, formatShare } from '../../base/numbers'
import type { Dataset } from '../../graph/dataset'
import { groupNodes } from '../../queries/groups'
import { box, colourOf, figure, label, shorten, SOFT_INK, WIDTH, type Figure } from './svg'

const [LEFT, LONGEST, ROW] = [180, WIDTH - 310, 22]

export function drawSizes(dataset: Dataset, run: Run): Figure {
  const { groups } = groupNodes(dataset, run, { by: 'community' }, { inBrief: true })
  const largest = Math.max(...groups.map(({ size }) => size))
  const parts = groups.flatMap((group, index) => {
    const [y, length] = [ROW * (index + 0.7), (LONGEST * group.size) / largest]
    const name = group.colour === 'pooled' ? group.label : communityTitle(run.names, index + 1)
    const share = formatShare(group.size, run.summary.nodes.analysed)
    return [
      label(LEFT - 8, y, shorten(name, 26), { anchor: 'end' }),
      box(LEFT, y - 7, length, 14, colourOf(group)),
      label(LEFT + length + 6, y, `${formatCount(group.size)} (${share})`, { fill: SOFT_INK }),
    ]
  })
  return figure(
    'Community sizes',
    'Nodes in each community, and their share of those analysed.',
    ROW * (groups.length + 0.4),
    parts,
  )
}
