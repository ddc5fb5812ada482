import type { FigureName } from '../../api/export'
import type { RunSummary } from '../../api/results'
import { nettedOut } from '../../views/methods'

export function hasFigure(summary: RunSummary, figure: FigureName): boolean {
  if (figure === 'flow') return nettedOut(summary)
  if (figure !== 'mixing') return true
  const { effects, communityMatrix } = summary
  return effects.some(({ levelMatrix }) => levelMatrix) || (communityMatrix?.labels.length ?? 0) > 1
}
