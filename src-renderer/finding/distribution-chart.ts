import { formatCount, formatShare } from '@core/base/numbers'
import { sideColour } from '@core/queries/appearance'
import { countCommunities } from '@core/wording/methods'
import type { DistributionFigure } from '@core/wording/overview'
import type { EChartsOption } from 'echarts'
import { axisStyle, baseChart, labelStyle, tooltip, valueAxis } from '../charts/style'
import type { Look } from '../design/theme'

/** With more bars than this, their counts only fit upright. */
const MOST_LEVEL_LABELS = 8

export function distributionChart(figure: DistributionFigure, look: Look): EChartsOption {
  const { axis, classes, series, legend } = figure
  const base = baseChart(look)
  const upright = { rotate: 90, align: 'left', verticalAlign: 'middle' } as const
  return {
    ...base,
    grid: { ...base.grid, top: series.length > 1 ? 56 : 32 },
    legend: {
      show: series.length > 1,
      top: 0,
      selectedMode: false,
      itemWidth: 10,
      itemHeight: 10,
      textStyle: labelStyle(look),
    },
    tooltip: tooltip(look),
    xAxis: { ...axisStyle(look, axis), type: 'category', data: classes },
    yAxis: valueAxis(look, 'Share of nodes', (share) => formatShare(share, 1)),
    series: series.map(({ side, shares, communities }, s) => ({
      type: 'bar',
      name: legend[s],
      data: shares,
      barGap: 0,
      barCategoryGap: '16%',
      barMaxWidth: 64,
      itemStyle: { color: look.colour(sideColour(side)) },
      label: {
        ...labelStyle(look),
        ...(classes.length * series.length > MOST_LEVEL_LABELS && upright),
        show: true,
        position: 'top',
        formatter: ({ dataIndex: at }) => (communities[at] ? formatCount(communities[at]) : ''),
      },
      tooltip: {
        formatter: ({ dataIndex: at }) =>
          `${countCommunities(communities[at])}, with ${formatShare(shares[at], 1)} of the nodes`,
      },
    })),
  }
}

/** The bars in words, for screen readers. */
export const describeBars = ({ axis, classes, series, legend }: DistributionFigure) =>
  series
    .map(({ communities }, s) => {
      const bars = classes.flatMap((name, at) =>
        communities[at] ? `${name}: ${countCommunities(communities[at])}` : [],
      )
      return [legend[s], axis, bars.join('; ')].filter(Boolean).join('. ')
    })
    .join('. ')
