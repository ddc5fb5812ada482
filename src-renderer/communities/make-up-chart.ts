import type { MakeUp } from '@core/queries/inspect'
import type { EChartsOption } from 'echarts'
import type { Look } from '../design/theme'

/** A bar for each community, divided by the groups of a column. */
export function makeUpChart({ groups, rows }: MakeUp, labels: string[], look: Look): EChartsOption {
  const totals = rows.map((row) => row.reduce((sum, count) => sum + count, 0))
  const text = { color: look.inkSoft, fontFamily: look.font }
  return {
    animation: false,
    textStyle: text,
    grid: {
      left: 12,
      right: 24,
      top: 4,
      bottom: 8 + 22 * Math.ceil(groups.length / 7) + 22,
      outerBoundsMode: 'same',
    },
    legend: {
      bottom: 0,
      icon: 'circle',
      itemWidth: 9,
      itemHeight: 9,
      selectedMode: false,
      textStyle: { ...text, width: 110, overflow: 'truncate' },
    },
    tooltip: { renderMode: 'richText', valueFormatter: (share) => `${Number(share).toFixed(1)}%` },
    xAxis: { max: 100, axisLabel: { ...text, formatter: '{value}%' }, splitLine: { show: false } },
    yAxis: {
      type: 'category',
      inverse: true,
      data: labels,
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { ...text, interval: 0, width: 110, overflow: 'truncate' },
    },
    series: groups.map((group, g) => ({
      type: 'bar',
      name: group.label,
      stack: 'all',
      barMaxWidth: 30,
      itemStyle: { color: look.colour(group.colour), borderColor: look.surface, borderWidth: 0.5 },
      data: rows.map((row, k) => (100 * row[g]) / (totals[k] || 1)),
    })),
  }
}
