import type { Run } from '../../analysis/run'
import { usageError } from '../../base/errors'
import type { Dataset } from '../../graph/dataset'
import type { Export } from '../context'
import { XML_DECLARATION } from '../markup'
import type { FigureName } from '../options'
import { hasFigure } from './available'
import { drawBeforeAfter } from './before-after'
import { drawDistance } from './distance'
import { drawFlow } from './flow'
import { drawMixing } from './mixing'
import { drawSizes } from './sizes'
import type { Figure } from './svg'

export const DRAWINGS: Record<FigureName, (dataset: Dataset, run: Run) => Figure> = {
  'before-after': drawBeforeAfter,
  distance: drawDistance,
  flow: drawFlow,
  sizes: drawSizes,
  mixing: drawMixing,
}

const WHY_NOT: Partial<Record<FigureName, string>> = {
  distance: 'it netted out no distance',
  flow: 'it netted nothing out',
  mixing: 'it estimated no mixing between groups',
}

export function writeSvg({ dataset, run, options: { figure } }: Export): string[] {
  if (hasFigure(run.summary, figure)) {
    return [XML_DECLARATION, DRAWINGS[figure](dataset, run).svg.text, '\n']
  }
  throw usageError(
    `This run has no ${figure} figure: ${WHY_NOT[figure]}.`,
    'Choose another figure.',
  )
}
