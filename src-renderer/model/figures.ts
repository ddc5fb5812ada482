// The figures that a run has the makings of; methods differ in what they report.
import type { LabelledMatrix, RunSummary, Selection, Stage } from '@core/api/results'
import { countBefore, findsBlocks, nettedOut } from '@core/views/methods'
import { plural } from '@core/views/numbers'
import type { EChartsOption } from 'echarts'
import type { Look } from '../design/theme'
import { screeChart, selectionChart } from './charts'
import { probabilityScale, ratioScale } from './heat-scales'
import { heatmapChart } from './heatmap'

export interface Figure {
  title: string
  caption: string
  option: EChartsOption
}

export function modelFigures(summary: RunSummary, look: Look): Figure[] {
  const { effects, communityMatrix, selection, blockMatrix } = summary
  const ratios = (title: string, matrix: LabelledMatrix, axis: string): Figure => ({
    title,
    caption: 'Red is more than expected, blue less; log scale.',
    option: heatmapChart(matrix, ratioScale(matrix), look, axis),
  })
  return [
    ...effects.map(
      ({ covariate, levelMatrix }) =>
        levelMatrix && ratios(`Links between levels of ${covariate}`, levelMatrix, covariate),
    ),
    communityMatrix && communityMatrix.labels.length > 1
      ? ratios('Links between communities', communityMatrix, 'Community')
      : null,
    selection && selectionFigure(summary, selection, look),
    screeFigure(summary, 'raw', look),
    screeFigure(summary, 'netted', look),
    blockMatrix && blockFigure(blockMatrix, look),
  ].filter((figure) => !!figure)
}

function screeFigure(summary: RunSummary, stage: Stage, look: Look): Figure | null {
  const scree = summary.scree[stage]
  if (!scree?.eigenvalues.length) return null
  const signs = scree.eigenvalues.some((value) => value < 0) ? ' Hollow ones are negative.' : ''
  const when = stage === 'raw' ? 'before' : 'after'
  return {
    title: nettedOut(summary) ? `Scree ${when} netting out` : 'Scree',
    caption: `${plural(scree.dimension, 'eigenvalue')} kept, in blue.${signs}`,
    option: screeChart(scree, look, findsBlocks(summary)),
  }
}

function selectionFigure(summary: RunSummary, selection: Selection, look: Look): Figure {
  const { criterion, candidates, chosen } = selection
  const noun = findsBlocks(summary) ? 'Blocks' : 'Communities'
  const family = candidates.some(({ family }) => family !== chosen.family)
    ? `, ${chosen.family}`
    : ''
  // A model can hold groups that no node is assigned to.
  const used = (findsBlocks(summary) ? summary.before : summary.after).sizes.length
  const emptied = used < chosen.count ? ` Nodes fill ${used}.` : ''
  return {
    title: `${criterion} by number of ${noun.toLowerCase()}`,
    caption: `Higher is better. Chosen: ${countBefore(summary, chosen.count)}${family}.${emptied}`,
    option: selectionChart(selection, look, noun),
  }
}

function blockFigure(matrix: LabelledMatrix, look: Look): Figure {
  const scale = probabilityScale(matrix)
  return {
    title: 'Link probabilities between blocks',
    caption: `The estimated block matrix, before netting out.${scale.kind === 'log' ? ' Log scale.' : ''}`,
    option: heatmapChart(matrix, scale, look, 'Block'),
  }
}
