import { formatValue } from '@core/base/numbers'
import type { CountScores, Scree } from '@core/base/results'
import type { EChartsOption, LineSeriesOption } from 'echarts'
import { baseChart, labelStyle, pointTooltip, ruleAt, valueAxis } from '../charts/style'
import type { Look } from '../design/theme'

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 })

/** A rule at the value that the next run will use. */
function nextRun(look: Look, x: number | undefined): LineSeriesOption[] {
  if (x === undefined) return []
  const rule = ruleAt(look, x, `next run: ${x}`)
  const label = { ...rule.label, color: look.accent, position: 'insideStartTop' as const }
  return [
    {
      type: 'line',
      markLine: { ...rule, label, lineStyle: { color: look.accent, type: 'solid' } },
    },
  ]
}

export function screeChart(
  { eigenvalues, elbow, dimension }: Scree,
  look: Look,
  usesElbow: boolean,
  next?: number,
): EChartsOption {
  const base = baseChart(look)
  return {
    ...base,
    grid: { ...base.grid, top: 20 },
    tooltip: pointTooltip(
      look,
      ([rank]) => `Rank ${rank}: ${formatValue(eigenvalues[rank - 1], 4)}`,
    ),
    xAxis: { ...valueAxis(look, 'Rank'), min: 0, max: eigenvalues.length, minInterval: 1 },
    yAxis: valueAxis(look, 'Magnitude'),
    series: [
      {
        type: 'line',
        lineStyle: { color: look.lineStrong, width: 1 },
        symbolSize: 7,
        markLine: usesElbow ? ruleAt(look, elbow, 'elbow') : undefined,
        data: eigenvalues.map((value, index) => ({
          value: [index + 1, Math.abs(value)],
          symbol: value < 0 ? 'emptyCircle' : 'circle',
          itemStyle: { color: index < dimension ? look.accent : look.colour('pooled') },
        })),
      },
      ...nextRun(look, next),
    ],
  }
}

export function selectionChart(
  { criterion, candidates, chosen }: CountScores,
  look: Look,
  noun: string,
  next?: number,
): EChartsOption {
  const base = baseChart(look)
  const isWide = candidates.some(({ count }) => count > 10 * Math.max(2, chosen.count))
  const families = [...new Set(candidates.map(({ family }) => family))]
  return {
    ...base,
    grid: { ...base.grid, top: 20, bottom: families.length > 1 ? 44 : 2 },
    legend: {
      show: families.length > 1,
      data: families,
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
        `${noun}: ${count} (${family})\n${criterion} ${formatValue(score, 7)}`,
    ),
    xAxis: isWide
      ? { ...valueAxis(look, `${noun} (log scale)`), type: 'log', logBase: 2, min: 1 }
      : { ...valueAxis(look, noun), min: 0, minInterval: 1 },
    yAxis: {
      ...valueAxis(look, criterion, (score) => compact.format(score).replace('-', '−')),
      scale: true,
    },
    series: [
      ...families.map((family, index): LineSeriesOption => ({
        type: 'line',
        name: family,
        color: look.colour({ index }),
        symbol: 'circle',
        symbolSize: 5,
        lineStyle: { width: family === chosen.family ? 2.5 : 1 },
        markLine: family === chosen.family ? ruleAt(look, chosen.count, 'chosen') : undefined,
        data: candidates
          .filter((candidate) => candidate.family === family && Number.isFinite(candidate.score))
          .map(({ count, score }) => [count, score])
          .sort(([a], [b]) => a - b),
      })),
      ...nextRun(look, next),
    ],
  }
}
