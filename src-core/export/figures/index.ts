import type { Run } from '../../analysis/run'
import { usageError } from '../../base/errors'
import type { Dataset } from '../../graph/dataset'
import type { Export } from '../context'
import { XML_DECLARATION } from '../markup'
import type { FigureName } from '../options'
import { hasFigure } from './available'
import { drawBeforeAfter } from './before-after'
import { drawFlow } from './flow'
import { drawMixing } from './mixing'
import { drawSizes } from './sizes'
import type { Figure } from './svg'

export const DRAWINGS: Record<FigureName, (dataset: Dataset, run: Run) => Figure> = {
  'before-after': drawBeforeAfter,
  flow: drawFlow,
  sizes: drawSizes,
  mixing: drawMixing,
}

export function writeSvg({ dataset, run, options: { figure } }: Export): string[] {
  if (hasFigure(run.summary, figure)) {
    return [XML_DECLARATION, DRAWINGS[figure](dataset, run).svg.text, '\n']
  }
  const why = figure === 'flow' ? 'it netted nothing out' : 'it estimated no mixing between groups'
  throw usageError(`This run has no ${figure} figure: ${why}.`, 'Choose another figure.')
}
