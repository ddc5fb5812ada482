import { isMany } from '../../analysis/many'
import type { Run } from '../../analysis/run'
import { usageError } from '../../base/errors'
import type { Dataset } from '../../graph/dataset'
import type { Drawing } from '../../layout/drawing'
import { flowBetween } from '../../queries/flow'
import {
  makeUpFigure,
  originsFigure,
  sizesFigure,
  type DistributionFigure,
} from '../../wording/overview'
import type { Export } from '../context'
import { XML_DECLARATION } from '../markup'
import type { FigureName } from '../options'
import { hasFigure } from './available'
import { drawBeforeAfter } from './before-after'
import { drawDistance } from './distance'
import { drawDistribution } from './distribution'
import { drawNetwork } from './drawing'
import { drawFlow } from './flow'
import { drawMixing } from './mixing'
import { drawSizes } from './sizes'
import type { Figure } from './svg'

type Maker<Made> = (dataset: Dataset, run: Run) => Made

const CHARTS: Record<Exclude<FigureName, 'drawing'>, Maker<Figure>> = {
  'before-after': drawBeforeAfter,
  distance: drawDistance,
  flow: (dataset, run) => drawFlow(flowBetween(dataset, run)),
  sizes: drawSizes,
  mixing: drawMixing,
}

/** What takes the place of a figure that draws communities one by one, when there are many. */
const DISTRIBUTIONS: Partial<Record<FigureName, Maker<DistributionFigure | null>>> = {
  'before-after': makeUpFigure,
  flow: (_dataset, run) => originsFigure(run),
  sizes: (_dataset, run) => sizesFigure(run),
}

/** Only the figure of that name needs the `drawing`. */
export function drawFigure(
  dataset: Dataset,
  run: Run,
  name: FigureName,
  drawing?: Drawing,
): Figure {
  if (name === 'drawing') return drawNetwork(dataset, run, drawing!)
  const distribution = isMany(run.summary.after.sizes) && DISTRIBUTIONS[name]?.(dataset, run)
  return distribution ? drawDistribution(distribution) : CHARTS[name](dataset, run)
}

const WHY_NOT: Partial<Record<FigureName, string>> = {
  distance: 'it netted out no distance',
  flow: 'it netted nothing out',
  mixing: 'it estimated no mixing between groups',
}

export function writeSvg({ dataset, run, drawing, options: { figure } }: Export): string[] {
  if (hasFigure(run.summary, figure)) {
    return [XML_DECLARATION, drawFigure(dataset, run, figure, drawing).svg.text, '\n']
  }
  throw usageError(
    `This run has no ${figure} figure: ${WHY_NOT[figure]}.`,
    'Choose another figure.',
  )
}
