import { formatValue } from '@core/base/numbers'
import type { LabelledMatrix } from '@core/base/results'
import type { EChartsOption } from 'echarts'
import { axisStyle, baseChart, labelStyle, pointTooltip } from '../charts/style'
import type { Look } from '../design/theme'
import type { HeatScale } from './heat-scales'

/** Up to this many rows, each cell has room for its value. */
const MOST_WRITTEN = 6

export function heatmapChart(
  { labels, values }: LabelledMatrix,
  scale: HeatScale,
  look: Look,
  axisName: string,
  /** Rows are then sources, and columns targets. */
  directed = false,
): EChartsOption {
  const base = baseChart(look)
  const write = (value: number, digits: number) =>
    formatValue(value, digits) + (scale.kind === 'ratio' ? '×' : '')
  const isCrowded =
    labels.length * Math.max(...labels.map(({ length }) => length)) > 28 &&
    labels.some(({ length }) => length > 2)
  const style = axisStyle(look, directed ? `${axisName} (to)` : axisName)
  const axis = {
    ...style,
    type: 'category' as const,
    data: labels,
    axisLine: { show: false },
    axisLabel: { ...style.axisLabel, width: 72, overflow: 'truncate' as const },
  }
  return {
    ...base,
    grid: { ...base.grid, top: 4, right: 58 },
    tooltip: pointTooltip(
      look,
      ([x, y]) =>
        `${labels[y]} ${directed ? 'to' : 'with'} ${labels[x]}: ${write(values[y][x], 3)}`,
    ),
    xAxis: {
      ...axis,
      axisLabel: { ...axis.axisLabel, rotate: isCrowded ? 45 : 0 },
    },
    yAxis: { ...axis, name: directed ? `${axisName} (from)` : '', inverse: true },
    visualMap: {
      min: 0,
      max: 1,
      right: 0,
      top: 'middle',
      itemWidth: 10,
      itemHeight: 100,
      padding: 0,
      hoverLink: false,
      text: [write(scale.most, 2), write(scale.least, 2)],
      textStyle: labelStyle(look),
      inRange: { color: scale.kind === 'ratio' ? look.diverging : look.heat },
    },
    series: {
      type: 'heatmap',
      data: values.flatMap((row, y) =>
        row.flatMap((value, x) => (Number.isFinite(value) ? [[x, y, scale.place(value)]] : [])),
      ),
      label: {
        show: labels.length <= MOST_WRITTEN,
        fontSize: 10,
        fontFamily: look.font,
        formatter: ({ value }) => {
          const [x, y] = value as number[]
          return formatValue(values[y][x], 2)
        },
      },
      labelLayout: { hideOverlap: true },
      itemStyle: { borderColor: look.surface, borderWidth: labels.length > 30 ? 0 : 1 },
    },
  }
}
