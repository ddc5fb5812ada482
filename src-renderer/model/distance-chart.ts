import { formatValue } from '@core/base/numbers'
import type { DistanceCurve } from '@core/base/results'
import type { EChartsOption } from 'echarts'
import { baseChart, labelStyle, tooltip, valueAxis } from '../charts/style'
import type { Look } from '../design/theme'

/** Where links all but vanish, the curve's tail would take the whole axis. */
const MOST_DECADES = 6

const plainly = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 1 })

/** Round values that enclose the range: 1, 2, 5, 10… or, over a wide one, powers of ten. */
function logTicks(least: number, most: number): number[] {
  const steps = most / least > 100 ? [1] : [1, 2, 5]
  const ticks = []
  for (let power = Math.floor(Math.log10(least)); power <= Math.log10(most) + 1; power++) {
    ticks.push(...steps.map((step) => Number(`${step}e${power}`)))
  }
  const [first, last] = [
    ticks.findIndex((tick) => tick > least) - 1,
    ticks.findIndex((tick) => tick > most),
  ]
  return ticks.slice(first, last + 1)
}

export function distanceChart(
  { distances, rates, low, high, near, far }: DistanceCurve,
  look: Look,
  names: { across: string; up: string },
): EChartsOption {
  const base = baseChart(look)
  // The few longest links leave the band so wide that it would flatten the curve: there it is cut off.
  const middle = (band: number[]) =>
    band.filter((_, i) => distances[i] >= near && distances[i] <= far)
  const shown = [...rates, ...middle(low), ...middle(high)].filter(
    (rate) => rate > 0 && rate < Infinity,
  )
  const most = shown.length ? Math.max(...shown) : 1
  const customValues = logTicks(Math.max(Math.min(most, ...shown), most / 10 ** MOST_DECADES), most)
  const [min, max] = [customValues[0], customValues.at(-1)!]
  const rateAxis = valueAxis(look, names.up, (rate) =>
    min < 1e-5 ? rate.toExponential(0).replace('-', '−') : plainly.format(rate),
  )
  // A log axis has no place for 0. The bounds lie far outside the plot, so that slopes stay true.
  const clamp = (rate: number) => Math.min(1e6 * max, Math.max(1e-6 * min, rate))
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
    yAxis: {
      ...rateAxis,
      type: 'log',
      min,
      max,
      axisTick: { show: false, customValues },
      axisLabel: { ...rateAxis.axisLabel, customValues },
    },
    series: [
      {
        // The band is the inside of one closed line: out along its top, and back along its foot.
        type: 'custom',
        silent: true,
        clip: true,
        data: [[distances[0], max]],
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
        type: 'line',
        showSymbol: false,
        data: distances.map((distance, i) => [distance, rates[i]]),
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
