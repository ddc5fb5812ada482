import type { EChartsOption, SeriesOption } from 'echarts'
import { init } from './echarts'

/** A typeface that other programs have. */
export const PRINT_FONT = 'Helvetica, Arial, sans-serif'
/** Pixels to a unit of the drawing: over 300 to the inch across a page. */
export const PRINT_SCALE = 3

/** A chart as an SVG element. */
export function drawChart(onScreen: EChartsOption, width: number, height: number): Element {
  const option = withPrintFont(onScreen) as EChartsOption
  return vectors({ ...option, series: [option.series ?? []].flat().map(asSymbols) }, width, height)
}

/** Large mode paints small points straight onto a canvas, which SVG lacks. */
const asSymbols = (series: SeriesOption): SeriesOption =>
  series.type === 'scatter'
    ? { ...series, large: false, progressive: 0 }
    : ({ ...series, progressive: 0 } as SeriesOption)

function vectors(option: EChartsOption, width: number, height: number): Element {
  const holder = document.createElement('div')
  const chart = init(holder, null, { renderer: 'svg', width, height })
  chart.setOption(option)
  chart.getZr().flush()
  const svg = holder.querySelector('svg')!.cloneNode(true) as Element
  chart.dispose()
  svg.removeAttribute('style')
  return svg
}

function withPrintFont(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withPrintFont)
  if (value?.constructor !== Object) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, entry]) => [
      key,
      key === 'fontFamily' ? PRINT_FONT : withPrintFont(entry),
    ]),
  )
}
