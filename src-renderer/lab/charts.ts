import { formatValue } from '@core/base/numbers'
import { CONTENDERS, type Mean, type SweepPoint } from '@core/theory/lab'
import type { RatioMap } from '@core/theory/maps'
import type { EChartsOption, LineSeriesOption } from 'echarts'
import { baseChart, labelStyle, pointTooltip, valueAxis } from '../charts/style'
import type { Look } from '../design/theme'

/** The ratios at the two ends of the colour scale, which is white at 1. */
const [LEAST, MOST] = [0, 1.25]

function extentOf(centres: number[]) {
  const half = (centres[1] - centres[0]) / 2
  return {
    min: Number((centres[0] - half).toFixed(6)),
    max: Number((centres.at(-1)! + half).toFixed(6)),
  }
}

/** Separate segments as one line, broken between them. */
const segments = (pieces: number[][][], color: string, width: number): LineSeriesOption => ({
  type: 'line',
  data: pieces.flatMap((piece) => [...piece, [NaN, NaN]]),
  symbol: 'none',
  silent: true,
  z: 4,
  lineStyle: { color, width },
})

export function mapChart(
  { xs, betas, ratios, contour }: RatioMap,
  name: string,
  look: Look,
): EChartsOption {
  const base = baseChart(look)
  const shade = (ratio: number) =>
    (ratio < 1 ? (ratio - LEAST) / (1 - LEAST) : 1 + Math.min(1, (ratio - 1) / (MOST - 1))) / 2
  const cells = ratios.flatMap((row, y) => row.map((ratio, x) => [x, y, ratio]))
  const impossible = cells.filter(([, , ratio]) => Number.isNaN(ratio))
  const axis = (label: string, centres: number[]) => [
    { ...valueAxis(look, label), ...extentOf(centres), splitLine: { show: false } },
    { type: 'category' as const, data: centres, show: false },
  ]
  return {
    ...base,
    grid: { ...base.grid, top: 6, bottom: 30 },
    tooltip: pointTooltip(
      look,
      ([x, y]) =>
        `${name} ${formatValue(xs[x], 2)}, β ${formatValue(betas[y], 2)}: ratio ${formatValue(ratios[y][x])}`,
    ),
    xAxis: axis(name, xs),
    yAxis: axis('β', betas),
    visualMap: {
      seriesIndex: 0,
      min: 0,
      max: 1,
      orient: 'horizontal',
      left: 'center',
      bottom: 0,
      itemWidth: 8,
      itemHeight: 110,
      padding: 0,
      hoverLink: false,
      text: [`≥ ${MOST}`, `Ratio ${LEAST}`],
      textStyle: labelStyle(look),
      inRange: { color: look.diverging },
    },
    series: [
      {
        type: 'heatmap',
        xAxisIndex: 1,
        yAxisIndex: 1,
        progressive: 0,
        data: cells.flatMap(([x, y, ratio]) => (Number.isNaN(ratio) ? [] : [[x, y, shade(ratio)]])),
      },
      {
        type: 'scatter',
        silent: true,
        symbolSize: 1.6,
        itemStyle: { color: look.inkSoft },
        data: impossible.map(([x, y]) => [xs[x], betas[y]]),
      },
      segments(contour, look.ink, 1.5),
    ],
  }
}

export function sweepChart(
  points: SweepPoint[],
  score: 'ari' | 'beta',
  parameter: string,
  look: Look,
  /** The true value at each point, for a thin line. */
  truth: number[][] = [],
): EChartsOption {
  const base = baseChart(look)
  const series = points[0].scores.flatMap(({ contender }, c): LineSeriesOption[] => {
    const means = points.flatMap(({ value, scores }) =>
      scores[c][score] ? { value, ...(scores[c][score] as Mean) } : [],
    )
    if (means.length === 0) return []
    const color = look.colour({ index: Object.keys(CONTENDERS).indexOf(contender) })
    const bars = means.map(({ value, mean, standardError }) =>
      [-1, 1].map((side) => [value, mean + side * (standardError ?? 0)]),
    )
    // The two forms of Algorithm 2 often coincide.
    const type = contender === 'algorithm-2' ? 'dashed' : 'solid'
    const data = means.map(({ value, mean }) => [value, mean])
    return [
      {
        type: 'line',
        name: CONTENDERS[contender],
        data,
        symbolSize: 6,
        itemStyle: { color },
        lineStyle: { type },
      },
      segments(bars, color, 1.5),
    ]
  })
  return {
    ...base,
    grid: { ...base.grid, bottom: 44, right: 16 },
    legend: {
      bottom: 0,
      padding: 0,
      itemWidth: 16,
      itemHeight: 8,
      selectedMode: false,
      textStyle: labelStyle(look),
    },
    tooltip: pointTooltip(look, ([x, y], name) => `${name} at ${x}: ${formatValue(y)}`),
    xAxis: { ...valueAxis(look, parameter), scale: true },
    yAxis: {
      ...valueAxis(look, score === 'ari' ? 'ARI' : 'β̂'),
      nameGap: 34,
      scale: score === 'beta',
      ...(score === 'ari' && {
        min: ({ min }) => Math.min(0, Math.floor(5 * min) / 5),
        max: 1,
        interval: 0.2,
      }),
    },
    series: [...series, { ...segments([truth], look.inkSoft, 1), z: 1 }],
  }
}
