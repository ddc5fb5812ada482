import type { EChartsOption, SeriesOption } from 'echarts'
import { init } from './echarts'

/** A typeface that other programs have. */
export const PRINT_FONT = 'Helvetica, Arial, sans-serif'
/** Pixels to a unit of the drawing: over 300 to the inch across a page. */
export const PRINT_SCALE = 3
/** More points than this become one picture between vector axes. */
const MOST_VECTOR_POINTS = 5000

const HIDDEN_AXIS = {
  nameTextStyle: { color: 'transparent' },
  axisLabel: { color: 'transparent' },
  axisLine: { lineStyle: { color: 'transparent' } },
  splitLine: { show: false },
}

/** A chart as an SVG element. A scatter of very many points must fix the ends of its axes. */
export function drawChart(onScreen: EChartsOption, width: number, height: number): Element {
  const option = withPrintFont(onScreen) as EChartsOption
  const series = [option.series ?? []].flat()
  if (series.reduce((sum, each) => sum + countPoints(each), 0) <= MOST_VECTOR_POINTS) {
    return vectors({ ...option, series: series.map(asSymbols) }, width, height)
  }
  const svg = vectors({ ...option, series: [] }, width, height)
  const image = document.createElementNS(svg.namespaceURI, 'image')
  image.setAttribute('width', String(width))
  image.setAttribute('height', String(height))
  image.setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', pixels(option, width, height))
  svg.append(image)
  return svg
}

const countPoints = ({ type, data }: SeriesOption) =>
  type === 'scatter' && data instanceof Float32Array ? data.length / 2 : 0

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

function pixels(option: EChartsOption, width: number, height: number): string {
  const canvas = document.createElement('canvas')
  const chart = init(canvas, null, { width, height, devicePixelRatio: PRINT_SCALE })
  chart.setOption(option, { lazyUpdate: true })
  chart.setOption({ xAxis: HIDDEN_AXIS, yAxis: HIDDEN_AXIS })
  const url = chart.getDataURL({ pixelRatio: PRINT_SCALE })
  chart.dispose()
  return url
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
