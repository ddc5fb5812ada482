import type { FileSettings } from '../../graph/file-settings'
import { sampleRows } from '../sample'
import type { TextFile } from '../text'
import { chooseReadings } from './shapes/choose'

/** How much delimited text looks like a network: surely from 3 up, surely a table from −3 down. */
export function edgeScore(file: TextFile, settings: FileSettings = {}): number {
  const { shape, source, target, tie, nominations, id } = settings
  if (shape || source || target || tie || nominations?.length) return 6
  if (id) return -6
  return chooseReadings(sampleRows(file, settings), settings)[0].networkScore()
}
