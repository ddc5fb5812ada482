import type { Axis } from '@core/api/appearance'
import type { EmbeddingView } from '@core/api/requests/views'
import { formatValue } from '@core/views/numbers'
import type { EChartsOption } from 'echarts'
import { baseChart, valueAxis } from '../charts/style'
import type { Look } from '../design/theme'

const COMPRESSED_MARGIN = 0.3

export const countPoints = ({ points }: EmbeddingView) =>
  points.reduce((sum, xy) => sum + xy.length / 2, 0)

/** Ticks show the embedding's own values, whatever the scale. */
function scaledAxis(look: Look, { name, scale, unit }: Axis) {
  if (scale === 'rank') return { ...valueAxis(look, `${name} (percentile)`), min: 0, max: 100 }
  if (scale === 'linear') return { ...valueAxis(look, name), scale: true }
  const format = (place: number) => formatValue(unit * Math.sinh(place), 2)
  const axis = valueAxis(look, `${name} (compressed)`, format)
  // Rounding a logarithmic axis outwards would leave whole decades empty.
  return {
    ...axis,
    min: ({ min }: { min: number }) => min - COMPRESSED_MARGIN,
    max: ({ max }: { max: number }) => max + COMPRESSED_MARGIN,
    axisLabel: { ...axis.axisLabel, showMinLabel: false, showMaxLabel: false },
  }
}

function dotStyle(count: number) {
  if (count < 300) return { size: 8, opacity: 0.85 }
  if (count < 5000) return { size: 4.5, opacity: 0.85 }
  return count < 100_000 ? { size: 2.2, opacity: 0.6 } : { size: 1.2, opacity: 0.4 }
}

/** One series a colour, as ECharts' large mode needs; small groups lie over large ones. */
export function scatterChart(
  view: EmbeddingView,
  look: Look,
  { highlighted, zoomable }: { highlighted: number | null; zoomable: boolean },
): EChartsOption {
  const { size, opacity } = dotStyle(countPoints(view))
  const bySize = [...view.groups].sort((a, b) => b.size - a.size)
  return {
    ...baseChart(look),
    xAxis: scaledAxis(look, view.axes[0]),
    yAxis: scaledAxis(look, view.axes[1]),
    dataZoom: zoomable
      ? [
          { type: 'inside', xAxisIndex: 0, filterMode: 'none' },
          { type: 'inside', yAxisIndex: 0, filterMode: 'none' },
        ]
      : [],
    series: view.groups.map((group, index) => ({
      type: 'scatter',
      data: view.points[index],
      dimensions: ['x', 'y'],
      large: true,
      largeThreshold: 0,
      progressive: 100_000,
      progressiveThreshold: 200_000,
      silent: true,
      symbolSize: size,
      z: 2 + (index === highlighted ? bySize.length : bySize.indexOf(group)),
      itemStyle: {
        color:
          highlighted === null || index === highlighted ? look.colour(group.colour) : look.line,
        opacity,
      },
    })),
  }
}
