// The parts that every chart shares.
import { formatValue } from '@core/base/numbers'
import type { EChartsOption } from 'echarts'
import type { Look } from '../design/theme'

export const labelStyle = (look: Look) => ({
  color: look.inkSoft,
  fontSize: 11,
  fontFamily: look.font,
})

/** Tooltips are painted on the canvas, so that no text of the user's is ever parsed as HTML. */
export const tooltip = (look: Look) => ({
  renderMode: 'richText' as const,
  confine: true,
  backgroundColor: look.surface,
  borderColor: look.lineStrong,
  textStyle: { ...labelStyle(look), color: look.ink, lineHeight: 16 },
})

/** A tooltip written from the numbers of the point under the pointer. */
export const pointTooltip = (look: Look, write: (value: number[], series: string) => string) => ({
  ...tooltip(look),
  formatter: (point: unknown) => {
    const { value, seriesName } = point as { value: number[]; seriesName: string }
    return write(value, seriesName)
  },
})

export const baseChart = (look: Look) =>
  ({
    animation: false,
    textStyle: { fontFamily: look.font },
    grid: {
      left: 4,
      right: 10,
      top: 12,
      bottom: 2,
      outerBoundsMode: 'same',
      outerBoundsContain: 'all',
    },
  }) satisfies EChartsOption

export const axisStyle = (look: Look, name: string) => ({
  name,
  nameLocation: 'middle' as const,
  nameGap: 24,
  nameTextStyle: labelStyle(look),
  axisLine: { show: true, onZero: false, lineStyle: { color: look.lineStrong } },
  axisTick: { show: false },
  axisLabel: { ...labelStyle(look), hideOverlap: true },
})

export function valueAxis(
  look: Look,
  name: string,
  format = (value: number) => formatValue(value, 6),
) {
  const style = axisStyle(look, name)
  return {
    ...style,
    type: 'value' as const,
    splitNumber: 4,
    axisLabel: { ...style.axisLabel, formatter: format },
    splitLine: { lineStyle: { color: look.line, opacity: 0.6 } },
  }
}

/** A labelled vertical rule. */
export const ruleAt = (look: Look, x: number, label: string) => ({
  silent: true,
  symbol: 'none',
  lineStyle: { color: look.inkSoft, type: 'dashed' as const },
  label: { ...labelStyle(look), formatter: label, distance: 2 },
  data: [{ xAxis: x }],
})
