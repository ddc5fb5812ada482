import type { FileSettings } from '../../graph/file-settings'
import { looksNumeric } from '../numbers'
import { sampleRows, valuesOf } from '../sample'
import { isIdName } from '../table-layout'
import type { TextFile } from '../text'
import { guessEdgeLayout } from './edge-layout'
import { guessMatrixLayout } from './matrix-layout'

/** How much delimited text looks like a network: surely from 3 up, surely a table from −3 down. */
export function edgeScore(file: TextFile, settings: FileSettings = {}): number {
  if (settings.shape || settings.source || settings.target) return 6
  if (settings.id) return -6
  const sample = sampleRows(file, settings)
  const matrix = guessMatrixLayout(sample, settings)
  if (matrix && !matrix.isTwoMode) return 6
  const layout = guessEdgeLayout(sample, { ...settings, weight: null })
  const { named, header, body } = layout
  if (named) return 6
  if ((header.length > 0 ? header : sample.rows[0].cells).some(isIdName)) return -6
  const [sources, targets] = [layout.source, layout.target].map((end) => valuesOf(body, end))
  if (targets.length === 0) return -6
  if (matrix) return 0

  const [inSources, inTargets] = [new Set(sources), new Set(targets)]
  const overlaps = sources.some((id) => inTargets.has(id))
  const areNumbers = (ids: string[]) => ids.every((id) => looksNumeric(id))
  const areAlike = overlaps || areNumbers(sources) === areNumbers(targets)
  // A table names each node once, and sorts the nodes into few groups.
  const fewGroups = body.length > 10 && inTargets.size < body.length / 4
  if (inSources.size < sources.length) return areAlike && (overlaps || !fewGroups) ? 3 : -1
  if (!areAlike) return -2
  return fewGroups ? -1 : Number(overlaps)
}
