import type { RunSummary } from '../../analysis/summary'
import { nettedOut } from '../../wording/methods'
import type { FigureName } from '../options'

export function hasFigure(summary: RunSummary, figure: FigureName): boolean {
  if (figure === 'flow') return nettedOut(summary)
  if (figure === 'distance') return summary.effects.some(({ curve }) => curve)
  if (figure !== 'mixing') return true
  const { effects, communityMatrix } = summary
  return effects.some(({ levelMatrix }) => levelMatrix) || (communityMatrix?.labels.length ?? 0) > 1
}
