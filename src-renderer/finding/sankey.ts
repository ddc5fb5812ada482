import { shortened } from '@core/analysis/names'
import { formatCount, formatShare, plural } from '@core/base/numbers'
import type { Flow, FlowGroup } from '@core/queries/flow'
import type { Selection } from '@core/queries/selection'
import type { EChartsOption } from 'echarts'
import { baseChart, labelStyle, tooltip } from '../charts/style'
import type { Look } from '../design/theme'

const LABEL_WIDTH = 190
const LONGEST_NAME = 12

/** What ECharts hands back for a node or a band. Pooled groups stand for no selection. */
export interface FlowItem {
  description: string
  selection: Selection | null
}

type Side = 'before' | 'after'

export const bandSelection = (from: FlowGroup, to: FlowGroup): Selection | null =>
  from.number && to.number ? { kind: 'community', after: to.number, before: from.number } : null

export function flowChart(flow: Flow, look: Look, current: Selection | null): EChartsOption {
  const picked = current?.kind === 'community' ? current : null
  const isLit = (side: Side, { number }: FlowGroup) => !picked?.[side] || picked[side] === number
  const colour = ({ number }: FlowGroup) => look.colour(number ? { index: number - 1 } : 'pooled')

  const node = (side: Side, index: number) => {
    const group = flow[side][index]
    const mostly = group.mostly ? ` · mostly ${group.mostly}` : ''
    const text = mostly ? shortened(group.label, LONGEST_NAME) + mostly : group.label
    return {
      name: `${side} ${index}`,
      description: `${group.label}${mostly}\n${plural(group.size, 'node')} ${side} netting out`,
      selection: group.number && { kind: 'community', [side]: group.number },
      itemStyle: { color: colour(group), opacity: isLit(side, group) ? 1 : 0.35 },
      label: {
        position: side === 'before' ? ('left' as const) : ('right' as const),
        formatter: () => text,
      },
    }
  }
  const links = flow.bands.map(({ from, to, size }) => {
    const [before, after] = [flow.before[from], flow.after[to]]
    const lit = isLit('before', before) && isLit('after', after)
    return {
      source: `before ${from}`,
      target: `after ${to}`,
      value: size,
      description: `From ${before.label} to ${after.label}\n${formatCount(size)} of its ${plural(before.size, 'node')} (${formatShare(size, before.size)})`,
      selection: bandSelection(before, after),
      lineStyle: { color: colour(after), opacity: !picked ? 0.4 : lit ? 0.75 : 0.08 },
    }
  })

  return {
    ...baseChart(look),
    tooltip: {
      ...tooltip(look),
      formatter: (item: unknown) => (item as { data: FlowItem }).data.description,
    },
    series: {
      type: 'sankey',
      left: flow.before.some(({ mostly }) => mostly) ? LABEL_WIDTH : 70,
      right: flow.after.some(({ mostly, label }) => mostly || label.length > 9) ? LABEL_WIDTH : 70,
      top: 8,
      bottom: 8,
      nodeWidth: 12,
      nodeGap: 10,
      draggable: false,
      // Keeps both sides in the order of their numbers.
      layoutIterations: 0,
      label: { ...labelStyle(look), color: look.ink, width: LABEL_WIDTH - 8, overflow: 'truncate' },
      emphasis: { lineStyle: { opacity: 0.75 } },
      data: (['before', 'after'] as const).flatMap((side) =>
        flow[side].map((_, index) => node(side, index)),
      ),
      links,
    },
  }
}
