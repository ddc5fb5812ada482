import type { Dataset } from '../graph/dataset'
import { LEFT_OUT_REASONS, type Run } from '../methods/run'

const CHUNK_LENGTH = 1 << 16

/** Also quotes what a reader would trim, or take for a comment. */
export function csvCell(text: string): string {
  return /[",\r\n]|^[\s#%]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** A row for every node, in chunks of text. */
export function* assignmentsCsv({ ids }: Dataset, run: Run): Iterable<string> {
  let chunk = 'id,community,confidence,reason\n'
  for (let node = 0; node < ids.count; node++) {
    const cells =
      run.community[node] > 0
        ? `${run.community[node]},${run.confidence[node].toFixed(4)},`
        : `,,${LEFT_OUT_REASONS[run.leftOut[node]]}`
    chunk += `${csvCell(ids.get(node))},${cells}\n`
    if (chunk.length < CHUNK_LENGTH) continue
    yield chunk
    chunk = ''
  }
  if (chunk) yield chunk
}
