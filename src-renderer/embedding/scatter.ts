import { formatValue } from '@core/base/numbers'
import type { Axis } from '@core/queries/appearance'
import type { EmbeddingView } from '@core/queries/embedding'
import type { EChartsOption, ScatterSeriesOption, SeriesOption } from 'echarts'
import { baseChart, valueAxis } from '../charts/style'
import type { Look } from '../design/theme'
import { pictureSeries } from './picture'
import { countPoints, selectPoints, type Frame, type Place } from './points'

/** Colours are laid down in this many turns, so that none buries the others. */
const TURNS = 8
/** Up to this many points are separate symbols, with an outline. */
const MOST_SYMBOLS = 1500
/** More points than this are painted as one picture. */
const MOST_VECTOR_POINTS = 5000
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

const NO_POINTS = new Float32Array()

interface Dot {
  size: number
  opacity: number
  ring?: ScatterSeriesOption['itemStyle']
}

function dotStyle(count: number): Dot {
  if (count < 300) return { size: 10, opacity: 0.9 }
  if (count <= MOST_SYMBOLS) return { size: 7, opacity: 0.85 }
  if (count < 10_000) return { size: 4, opacity: 0.75 }
  if (count < 100_000) return { size: 2, opacity: 0.6 }
  return { size: 1, opacity: count < 400_000 ? 0.7 : 0.35 }
}

/** Each group's points dealt into `turns` piles, and laid down a pile from each group at a time. */
function layers(
  points: Float32Array[],
  colours: string[],
  { size, opacity, ring }: Dot,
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
        itemStyle: { color: colours[group], opacity, ...outline, ...ring },
      }
    }),
  )
    .flat()
    .filter(({ data }) => data?.length)
}

/** Given the `frame`, very many points become a picture. With a selection the rest turns grey. */
export function scatterSeries(
  { groups, points, nodes }: EmbeddingView,
  look: Look,
  selected: Uint8Array | null,
  frame?: Frame,
): SeriesOption[] {
  const draw = (shown: Float32Array[], colours: string[], dot: Dot): SeriesOption[] =>
    frame && countPoints(shown) > MOST_VECTOR_POINTS
      ? [pictureSeries({ points: shown, colours, ...dot }, frame)]
      : layers(shown, colours, dot, look)
  const colours = groups.map(({ colour }) => look.colour(colour))
  const greys = groups.map(() => look.lineStrong)
  const dot = dotStyle(countPoints(points))
  const inFront = (series: SeriesOption[]) =>
    series.map((each) => ({ ...each, z: 3 }) as SeriesOption)
  if (!selected) {
    // Pooled groups can outnumber the coloured ones many times over, so they lie behind.
    const only = (isPooled: boolean) =>
      points.map((xy, group) => ((groups[group].colour === 'pooled') === isPooled ? xy : NO_POINTS))
    const [pooled, named] = [only(true), only(false)]
    const isSwamped = countPoints(pooled) > Math.max(MOST_VECTOR_POINTS, countPoints(named))
    const bolder = { size: Math.max(2, dot.size), opacity: 0.7 }
    return [
      ...draw(pooled, isSwamped ? greys : colours, dot),
      ...inFront(draw(named, colours, isSwamped ? bolder : dot)),
    ]
  }

  const picked = points.map((xy, group) => selectPoints(xy, nodes[group], selected))
  const count = countPoints(picked)
  const pickedDot = dotStyle(count)
  pickedDot.size = Math.min(pickedDot.size, count <= MOST_RINGED ? 10 : Math.max(dot.size, 3))
  const ring = count <= MOST_RINGED ? { borderColor: look.ink, borderWidth: 2, opacity: 1 } : {}
  // Grey on grey would hide a selected community that has no colour of its own.
  const lit = groups.map(({ colour }, group) =>
    colour === 'pooled' ? look.inkSoft : colours[group],
  )
  return [
    ...draw(points, greys, { ...dot, opacity: 0.5 * dot.opacity }),
    ...inFront(draw(picked, lit, { ...pickedDot, ring })),
  ]
}

export const scatterChart = (
  series: SeriesOption[],
  axes: EmbeddingView['axes'],
  frame: Frame,
  look: Look,
): EChartsOption => ({
  ...baseChart(look),
  xAxis: scaledAxis(look, axes[0], frame[0]),
  yAxis: scaledAxis(look, axes[1], frame[1]),
  series,
})
