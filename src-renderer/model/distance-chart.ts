import { formatValue } from '@core/base/numbers'
import type { DistanceCurve } from '@core/base/results'
import type { EChartsOption, LineSeriesOption } from 'echarts'
import { baseChart, labelStyle, tooltip, valueAxis } from '../charts/style'
import type { Look } from '../design/theme'

/** Where links all but vanish, the band's foot would take the whole axis. */
const MOST_DECADES = 6

/** The multiple of 1, 2 or 5 times a power of ten that is next below `value`, or next above. */
function roundOut(value: number, up: boolean): number {
  const power = 10 ** Math.floor(Math.log10(value))
  const steps = [1, 2, 5, 10].map((step) => step * power)
  return (
    (up ? steps.find((step) => step >= value) : steps.reverse().find((step) => step <= value)) ??
    value
  )
}

export function distanceChart(
  { distances, rates, low, high, near, far }: DistanceCurve,
  look: Look,
  names: { across: string; up: string },
): EChartsOption {
  const base = baseChart(look)
  const max = roundOut(Math.max(...high.filter(Number.isFinite), ...rates), true)
  const least = Math.min(...[...low, ...rates].filter((rate) => rate > 0))
  const min = roundOut(Math.max(least, max / 10 ** MOST_DECADES), false)
  const clamp = (rate: number) => Math.min(max, Math.max(min, rate))
  const line = (value: (i: number) => number): LineSeriesOption => ({
    type: 'line',
    showSymbol: false,
    data: distances.map((distance, i) => [distance, value(i)]),
  })
  const rule = (xAxis: number, formatter: string) => ({ xAxis, label: { formatter } })
  return {
    ...base,
    grid: { ...base.grid, top: 20 },
    tooltip: {
      ...tooltip(look),
      trigger: 'axis',
      formatter(points) {
        const i = [points].flat().at(-1)!.dataIndex
        const band = `95% band ${formatValue(low[i])} to ${formatValue(high[i])}`
        return `At ${formatValue(distances[i])}: ${formatValue(rates[i])}\n${band}`
      },
    },
    xAxis: { ...valueAxis(look, names.across), min: 0 },
    yAxis: { ...valueAxis(look, names.up), type: 'log', min, max },
    series: [
      {
        // The band is the inside of one closed line: out along its top, and back along its foot.
        type: 'custom',
        silent: true,
        data: [[distances[0], clamp(rates[0])]],
        tooltip: { show: false },
        renderItem(_, { coord }) {
          const edge = (values: number[]) => distances.map((x, i) => coord([x, clamp(values[i])]))
          return {
            type: 'polygon',
            shape: { points: [...edge(high), ...edge(low).reverse()] },
            style: { fill: look.accent, opacity: 0.2 },
          }
        },
      },
      {
        ...line((i) => clamp(rates[i])),
        color: look.accent,
        lineStyle: { width: 2 },
        markLine: {
          silent: true,
          symbol: 'none',
          lineStyle: { color: look.inkSoft, type: 'dashed' },
          label: { ...labelStyle(look), distance: 2 },
          data: [rule(near, 'near'), rule(far, 'far')],
        },
      },
    ],
  }
}
