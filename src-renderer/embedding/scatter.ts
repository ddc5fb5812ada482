import { formatValue } from '@core/base/numbers'
import type { Axis } from '@core/queries/appearance'
import type { EmbeddingView } from '@core/queries/embedding'
import type { EChartsOption, ScatterSeriesOption } from 'echarts'
import { baseChart, valueAxis } from '../charts/style'
import type { Look } from '../design/theme'
import { countPoints, filterPoints, type Frame, type Place } from './points'

/** Colours are laid down in this many turns, so that none buries the others. */
const TURNS = 8
/** Up to this many points are separate symbols, with an outline. */
const MOST_SYMBOLS = 1500
/** A selection this small is ringed, to be found in a crowd. */
const MOST_RINGED = 5

/** Ticks show the embedding's own values, whatever the scale. */
function scaledAxis(look: Look, { name, scale, unit }: Axis, [min, max]: Place) {
  const compressed = (place: number) => formatValue(unit * Math.sinh(place), 2)
  const axis = {
    linear: valueAxis(look, name),
    compressed: valueAxis(look, `${name} (compressed)`, compressed),
    rank: valueAxis(look, `${name} (percentile)`),
  }[scale]
  const axisLabel = { ...axis.axisLabel, showMinLabel: false, showMaxLabel: false }
  const splitLine = { ...axis.splitLine, showMinLine: false, showMaxLine: false }
  return { ...axis, min, max, splitNumber: 5, axisLabel, splitLine }
}

function dotStyle(count: number) {
  if (count < 300) return { size: 10, opacity: 0.9 }
  if (count <= MOST_SYMBOLS) return { size: 7, opacity: 0.85 }
  if (count < 10_000) return { size: 4, opacity: 0.75 }
  if (count < 100_000) return { size: 2, opacity: 0.6 }
  return count < 400_000 ? { size: 1.4, opacity: 0.45 } : { size: 1, opacity: 0.35 }
}

/** Each group's points dealt into `turns` piles, and laid down a pile from each group at a time. */
function layers(
  points: Float32Array[],
  colours: string[],
  { size, opacity }: ReturnType<typeof dotStyle>,
  look: Look,
): ScatterSeriesOption[] {
  const large = countPoints(points) > MOST_SYMBOLS
  const turns = large ? TURNS : 1
  const outline = large || size < 5 ? {} : { borderColor: look.surface, borderWidth: 0.7 }
  return Array.from({ length: turns }, (_, turn) =>
    points.map((xy, group): ScatterSeriesOption => {
      const edge = (at: number) => 2 * Math.floor((at * xy.length) / (2 * turns))
      return {
        type: 'scatter',
        data: xy.slice(edge(turn), edge(turn + 1)),
        dimensions: ['x', 'y'],
        large,
        largeThreshold: 0,
        progressive: 0,
        silent: true,
        symbolSize: size,
        itemStyle: { color: colours[group], opacity, ...outline },
      }
    }),
  )
    .flat()
    .filter(({ data }) => data?.length)
}

/** One series a colour, as ECharts' large mode needs. With a selection the rest turns grey. */
export function scatterSeries(
  { groups, points, nodes }: EmbeddingView,
  look: Look,
  selected: Uint8Array | null,
  stride = 1,
): ScatterSeriesOption[] {
  const colours = groups.map(({ colour }) => look.colour(colour))
  const thin = (all: Float32Array[]) =>
    stride > 1 ? all.map((xy) => filterPoints(xy, (i) => i % stride === 0)) : all
  const shown = thin(points)
  const dot = dotStyle(countPoints(shown))
  if (!selected) return layers(shown, colours, dot, look)

  const picked = points.map((xy, group) => filterPoints(xy, (i) => selected[nodes[group][i]]))
  const count = countPoints(picked)
  const greys = groups.map(() => look.lineStrong)
  const pickedDot = dotStyle(count)
  pickedDot.size = Math.min(pickedDot.size, count <= MOST_RINGED ? 10 : Math.max(dot.size, 3))
  const front = layers(count > 10_000 ? thin(picked) : picked, colours, pickedDot, look)
  const ring = count <= MOST_RINGED ? { borderColor: look.ink, borderWidth: 2, opacity: 1 } : {}
  return [
    ...layers(shown, greys, { ...dot, opacity: 0.5 * dot.opacity }, look),
    ...front.map((series) => ({ ...series, z: 3, itemStyle: { ...series.itemStyle, ...ring } })),
  ]
}

export const scatterChart = (
  series: ScatterSeriesOption[],
  axes: EmbeddingView['axes'],
  frame: Frame,
  look: Look,
): EChartsOption => ({
  ...baseChart(look),
  xAxis: scaledAxis(look, axes[0], frame[0]),
  yAxis: scaledAxis(look, axes[1], frame[1]),
  series,
})
