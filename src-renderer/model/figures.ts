// The figures that a run has the makings of; methods differ in what they report.
import { valuesKept } from '@core/analysis/axes'
import { communityLabel } from '@core/analysis/names'
import type { RunRecord } from '@core/analysis/run'
import type { RunSummary } from '@core/analysis/summary'
import { formatCount, plural } from '@core/base/numbers'
import type { CountScores, LabelledMatrix, Stage } from '@core/base/results'
import { reads } from '@core/methods/descriptors'
import { countBefore, findsBlocks, nettedOut } from '@core/wording/methods'
import type { EChartsOption } from 'echarts'
import type { Look } from '../design/theme'
import { screeChart, selectionChart } from './charts'
import { probabilityScale, ratioScale } from './heat-scales'
import { heatmapChart } from './heatmap'

/** The option that a click along a figure's x axis sets. */
export interface Setting {
  name: 'dimension' | 'nettedDimension' | 'blocks' | 'communities'
  prompt: string
  /** A click takes the nearest of these. */
  values: number[]
  /** Its text in the run on show. */
  asRun: string
}

/** The next run's settings, as typed. */
type Texts = Record<string, string>

const MOST_DIMENSIONS = 100

const upTo = (length: number) => Array.from({ length }, (_, index) => index + 1)

export interface Figure {
  title: string
  caption: string
  option: EChartsOption
  setting?: Setting
  /** Why there is no setting. */
  note?: string
}

export function modelFigures(run: RunRecord, look: Look, texts: Texts): Figure[] {
  const { summary } = run
  const { effects, communityMatrix, selection, blockMatrix } = summary
  const { directed } = summary.options
  const ratios = (matrix: LabelledMatrix, axis: string, baseline: string) => ({
    caption: `Links found, over those that the model expects ${baseline}. Red is more, blue fewer.`,
    option: heatmapChart(matrix, ratioScale(matrix), look, axis, directed),
  })
  return [
    ...effects.map(
      ({ covariate, levelMatrix }) =>
        levelMatrix && {
          title: `Links between levels of ${covariate}`,
          ...ratios(levelMatrix, covariate, `without the effect of sharing a level`),
        },
    ),
    communityMatrix && communityMatrix.labels.length > 1
      ? {
          title:
            communityMatrix.labels.length < summary.after.sizes.length
              ? `Links between the ${communityMatrix.labels.length} largest communities`
              : 'Links between communities',
          ...ratios(asShown(communityMatrix, run), 'Community', 'without communities'),
        }
      : null,
    selection && selectionFigure(summary, selection, look, texts),
    screeFigure(summary, 'raw', look, texts),
    screeFigure(summary, 'netted', look, texts),
    blockMatrix && blockFigure(blockMatrix, look, directed),
  ].filter((figure) => !!figure)
}

/** Under the user's names, and blank where a lone node would pair with itself. */
function asShown({ values }: LabelledMatrix, { names, summary }: RunRecord): LabelledMatrix {
  const isLone = (k: number) => summary.after.sizes[k] === 1
  return {
    labels: values.map((_, k) => communityLabel(names, k + 1)),
    values: values.map((row, k) => row.map((value, l) => (k === l && isLone(k) ? NaN : value))),
  }
}

function settingFor(
  { options }: RunSummary,
  name: Setting['name'],
  noun: string,
  values: number[],
): Setting {
  const asRun = [options[name] ?? []].flat().join(', ')
  return { name, prompt: `Click the plot to set the ${noun}`, values, asRun }
}

/** The value that the next run will use, if it is a single one that this run did not. */
function nextValue(setting: Setting | undefined, texts: Texts): number | undefined {
  if (!setting || texts[setting.name] === setting.asRun) return undefined
  return Number(texts[setting.name]) || undefined
}

function dimensionSetting(summary: RunSummary, stage: Stage, length: number) {
  const values = upTo(Math.min(length, MOST_DIMENSIONS))
  const name = stage === 'netted' && findsBlocks(summary) ? 'nettedDimension' : 'dimension'
  return reads(summary.method, name) ? settingFor(summary, name, 'dimension', values) : undefined
}

function screeFigure(summary: RunSummary, stage: Stage, look: Look, texts: Texts): Figure | null {
  const scree = summary.scree[stage]
  if (!scree?.eigenvalues.length) return null
  const signs = scree.eigenvalues.some((value) => value < 0) ? ' Hollow ones are negative.' : ''
  const when = stage === 'raw' ? 'before' : 'after'
  const dimension = valuesKept(summary, stage)
  const setting = dimensionSetting(summary, stage, scree.eigenvalues.length)
  return {
    title: nettedOut(summary) ? `Scree ${when} netting out` : 'Scree',
    caption: `${plural(dimension, summary.options.directed ? 'singular value' : 'eigenvalue')} kept, in blue.${signs}`,
    option: screeChart(
      { ...scree, dimension },
      look,
      findsBlocks(summary),
      nextValue(setting, texts),
    ),
    setting,
    note: 'This method sets its own dimension.',
  }
}

/** Why the chosen count is not at the top of the curve; empty when it is. */
export function passedOver({ criterion, candidates, chosen }: CountScores): string {
  const best = candidates.reduce((a, b) => (b.score > a.score ? b : a)).count
  if (best === chosen.count) return ''
  return criterion === 'Nats saved'
    ? ` The leading scale also weighs how well independent fits agree, so it need not have the highest saving, which is at ${formatCount(best)}.`
    : ` The best score is at ${formatCount(best)}, but the count does not rest on this score alone.`
}

function selectionFigure(
  summary: RunSummary,
  selection: CountScores,
  look: Look,
  texts: Texts,
): Figure {
  const { criterion, candidates, chosen } = selection
  const noun = findsBlocks(summary) ? 'Blocks' : 'Communities'
  const family = candidates.some(({ family }) => family !== chosen.family)
    ? `, ${chosen.family}`
    : ''
  // A model can hold groups that no node is assigned to.
  const used = findsBlocks(summary)
    ? summary.before.sizes.length
    : summary.scales[summary.leadScale - 1]
  const emptied = used < chosen.count ? ` Refining them left ${used}.` : ''
  const name = findsBlocks(summary) ? 'blocks' : 'communities'
  const tried = candidates.map(({ count }) => count)
  // Not every number of blocks suits the covariate's levels, but those tried do.
  const values = findsBlocks(summary) ? tried : upTo(Math.max(...tried))
  const setting = settingFor(summary, name, 'count', values)
  return {
    title: `${criterion} by number of ${noun.toLowerCase()}`,
    caption: `Higher is better. Chosen: ${countBefore(summary, chosen.count)}${family}.${passedOver(selection)}${emptied}`,
    option: selectionChart(selection, look, noun, nextValue(setting, texts)),
    setting,
  }
}

function blockFigure(matrix: LabelledMatrix, look: Look, directed?: boolean): Figure {
  const scale = probabilityScale(matrix)
  const excess = scale.most > 1 ? ' An estimate can exceed 1.' : ''
  return {
    title: 'Link probabilities between blocks',
    caption: `The estimated block matrix, before netting out.${scale.kind === 'log' ? ' Log scale.' : ''}${excess}`,
    option: heatmapChart(matrix, scale, look, 'Block', directed),
  }
}
