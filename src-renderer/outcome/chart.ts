import { communityLabel, type RunNames } from '@core/analysis/names'
import type {
  CategoricalOutcome,
  NumericCommunity,
  NumericOutcome,
} from '@core/analysis/outcome/result'
import { formatShare } from '@core/base/numbers'
import { MAX_COLOURS } from '@core/queries/appearance'
import type { EChartsOption } from 'echarts'
import { axisStyle, baseChart, labelStyle, tooltip, valueAxis } from '../charts/style'
import type { Look } from '../design/theme'

/** The first communities are drawn; the table has them all. */
export const MOST_DRAWN = 12
/** The pixels that all their names share. */
const LABELS_WIDTH = 480

function frame(look: Look, labels: string[], legend: string[]) {
  const base = baseChart(look)
  const axis = axisStyle(look, 'Community')
  return {
    ...base,
    grid: { ...base.grid, top: 36 },
    legend: {
      type: 'scroll',
      top: 0,
      data: legend,
      selectedMode: false,
      itemWidth: 10,
      itemHeight: 10,
      textStyle: labelStyle(look),
    },
    xAxis: {
      ...axis,
      type: 'category',
      data: labels,
      axisLabel: {
        ...axis.axisLabel,
        interval: 0,
        width: Math.min(120, LABELS_WIDTH / labels.length),
        overflow: 'truncate',
      },
    },
  } satisfies EChartsOption
}

/** `predicted` holds the means that the covariate alone gives, by community number less one. */
const predictedMarks = (drawn: NumericCommunity[], predicted: number[], look: Look) => ({
  name: 'Mean from the covariate alone',
  symbol: 'diamond',
  symbolSize: 13,
  itemStyle: { color: look.surface, borderColor: look.ink, borderWidth: 1.5, opacity: 1 },
  z: 3,
  data: drawn.map(({ community }) => predicted[community - 1]),
})

export function boxChart(
  test: NumericOutcome,
  predicted: number[] | null,
  names: RunNames,
  look: Look,
  colourOf: (community: number) => string,
): EChartsOption {
  const drawn = test.communities.slice(0, MOST_DRAWN)
  const labels = drawn.map(({ community }) => communityLabel(names, community))
  const marks = [
    {
      name: 'Mean',
      symbol: 'circle',
      symbolSize: 7,
      itemStyle: { color: look.ink, opacity: 1 },
      z: 4,
      data: drawn.map(({ mean }) => mean),
    },
  ]
  const points = predicted ? [...marks, predictedMarks(drawn, predicted, look)] : marks
  return {
    ...frame(
      look,
      labels,
      points.map(({ name }) => name),
    ),
    yAxis: { ...valueAxis(look, test.column), scale: true },
    series: [
      {
        type: 'boxplot',
        silent: true,
        boxWidth: [8, 44],
        data: drawn.map(({ community, min, quartiles, max }) => {
          const colour = colourOf(community)
          return {
            value: [min, ...quartiles, max],
            itemStyle: { color: `${colour}40`, borderColor: colour, borderWidth: 1.5 },
          }
        }),
      },
      ...points.map((series) => ({ ...series, type: 'scatter' as const, silent: true })),
    ],
  }
}

/** For a column of a few values, such as 0 and 1, whose quartiles say little. */
export function meanChart(
  test: NumericOutcome,
  predicted: number[] | null,
  names: RunNames,
  look: Look,
  colourOf: (community: number) => string,
): EChartsOption {
  const drawn = test.communities.slice(0, MOST_DRAWN)
  const labels = drawn.map(({ community }) => communityLabel(names, community))
  const means = drawn.map(({ community, mean }) => ({
    value: mean,
    itemStyle: { color: colourOf(community) },
  }))
  const predictions = predicted ? [predictedMarks(drawn, predicted, look)] : []
  return {
    ...frame(
      look,
      labels,
      predictions.map(({ name }) => name),
    ),
    yAxis: valueAxis(look, `Mean ${test.column}`),
    series: [
      { type: 'bar', silent: true, barMaxWidth: 44, data: means },
      ...predictions.map((series) => ({ ...series, type: 'scatter' as const, silent: true })),
    ],
  }
}

/** With `adjusted`, a narrow pale bar beside each gives the shares from the covariate alone. */
export function shareChart(
  test: CategoricalOutcome,
  adjusted: boolean,
  names: RunNames,
  look: Look,
): EChartsOption {
  const drawn = test.communities.slice(0, MOST_DRAWN)
  const labels = drawn.map(({ community }) => communityLabel(names, community))
  const stack = (shares: 'shares' | 'expectedShares') =>
    test.categories.map((name, index) => ({
      type: 'bar' as const,
      name,
      stack: shares,
      barWidth: shares === 'shares' ? '42%' : '16%',
      barMaxWidth: shares === 'shares' ? 64 : 24,
      barGap: '8%',
      itemStyle: {
        color: look.colour(index < MAX_COLOURS ? { index } : 'pooled'),
        opacity: shares === 'shares' ? 1 : 0.5,
      },
      data: drawn.map((community) => community[shares][index]),
      tooltip: {
        formatter: ({ dataIndex }: { dataIndex: number }) =>
          `${name}: ${formatShare(drawn[dataIndex][shares][index], 1)}${shares === 'shares' ? '' : ' from the covariate alone'}`,
      },
    }))
  return {
    ...frame(look, labels, test.categories),
    tooltip: tooltip(look),
    yAxis: {
      ...valueAxis(look, `Share by ${test.column}`, (share) => formatShare(share, 1)),
      max: 1,
      interval: 0.25,
    },
    series: [...stack('shares'), ...(adjusted ? stack('expectedShares') : [])],
  }
}
