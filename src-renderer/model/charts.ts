import type { LabelledMatrix, Scree, Selection } from '@core/api/results'
import { formatValue } from '@core/views/numbers'
import type { EChartsOption } from 'echarts'
import { axisStyle, baseChart, labelStyle, ruleAt, tooltip, valueAxis } from '../charts/style'
import type { Look } from '../design/theme'

/** A tooltip written from the numbers of the point under the pointer. */
const pointTooltip = (look: Look, write: (value: number[], series: string) => string) => ({
  ...tooltip(look),
  formatter: (point: unknown) => {
    const { value, seriesName } = point as { value: number[]; seriesName: string }
    return write(value, seriesName)
  },
})

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 })

export function screeChart({ eigenvalues, elbow, dimension }: Scree, look: Look): EChartsOption {
  const base = baseChart(look)
  return {
    ...base,
    grid: { ...base.grid, top: 20 },
    tooltip: pointTooltip(
      look,
      ([rank]) => `Eigenvalue ${rank}: ${formatValue(eigenvalues[rank - 1], 4)}`,
    ),
    xAxis: { ...valueAxis(look, 'Rank'), min: 0, max: eigenvalues.length, minInterval: 1 },
    yAxis: valueAxis(look, 'Magnitude'),
    series: {
      type: 'line',
      lineStyle: { color: look.lineStrong, width: 1 },
      symbolSize: 7,
      markLine: ruleAt(look, elbow, 'elbow'),
      data: eigenvalues.map((value, index) => ({
        value: [index + 1, Math.abs(value)],
        symbol: value < 0 ? 'emptyCircle' : 'circle',
        itemStyle: { color: index < dimension ? look.accent : look.colour('pooled') },
      })),
    },
  }
}

export function selectionChart(
  { criterion, candidates, chosen }: Selection,
  look: Look,
): EChartsOption {
  const base = baseChart(look)
  const families = [...new Set(candidates.map(({ family }) => family))]
  return {
    ...base,
    grid: { ...base.grid, top: 20, bottom: families.length > 1 ? 44 : 2 },
    legend: {
      show: families.length > 1,
      bottom: 3,
      padding: 0,
      itemGap: 6,
      itemWidth: 10,
      itemHeight: 3,
      icon: 'rect',
      textStyle: labelStyle(look),
      inactiveColor: look.line,
    },
    tooltip: pointTooltip(
      look,
      ([count, score], family) =>
        `${family}, ${count} blocks\n${criterion} ${formatValue(score, 7)}`,
    ),
    xAxis: { ...valueAxis(look, 'Blocks'), min: 0, minInterval: 1 },
    yAxis: {
      ...valueAxis(look, criterion, (score) => compact.format(score).replace('-', '−')),
      scale: true,
    },
    series: families.map((family, index) => ({
      type: 'line',
      name: family,
      color: look.colour({ index }),
      symbol: 'circle',
      symbolSize: 5,
      lineStyle: { width: family === chosen.family ? 2.5 : 1 },
      markLine: family === chosen.family ? ruleAt(look, chosen.count, 'chosen') : undefined,
      data: candidates
        .filter((candidate) => candidate.family === family && Number.isFinite(candidate.score))
        .map(({ count, score }) => [count, score]),
    })),
  }
}

export function heatmapChart(
  { labels, values }: LabelledMatrix,
  look: Look,
  axisName: string,
): EChartsOption {
  const base = baseChart(look)
  const cells = values.flatMap((row, y) => row.map((value, x) => [x, y, value]))
  const most = cells.reduce((held, [, , value]) => Math.max(held, value), 0)
  const least = cells.reduce((held, [, , value]) => Math.min(held, value), 0)
  const axis = {
    ...axisStyle(look, axisName),
    type: 'category' as const,
    data: labels,
    axisLine: { show: false },
  }
  return {
    ...base,
    grid: { ...base.grid, top: 4, right: 58 },
    tooltip: pointTooltip(
      look,
      ([x, y, value]) => `${labels[y]} with ${labels[x]}: ${formatValue(value)}`,
    ),
    xAxis: axis,
    yAxis: { ...axis, inverse: true },
    visualMap: {
      min: least,
      max: most,
      right: 0,
      top: 'middle',
      itemWidth: 10,
      itemHeight: 100,
      padding: 0,
      text: [formatValue(most, 2), formatValue(least, 2)],
      textStyle: labelStyle(look),
      formatter: (value) => formatValue(Number(value), 2),
      inRange: { color: look.heat },
    },
    series: {
      type: 'heatmap',
      data: cells,
      itemStyle: { borderColor: look.surface, borderWidth: labels.length > 30 ? 0 : 1 },
    },
  }
}
