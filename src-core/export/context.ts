import type { Run } from '../analysis/run'
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
import type { Drawing } from '../layout/drawing'
import type { ExportOptions } from './options'

/** What every writer is given. */
export interface Export {
  dataset: Dataset
  run: Run
  options: ExportOptions
  /** Present when the options ask for it. */
  drawing?: Drawing
  job: Job
  /** Sentences for the user, wherever the file has to depart from the data. */
  notes: Set<string>
}

export type Pieces = Iterable<string | Uint8Array>

const CHUNK_LENGTH = 1 << 16

/** The texts of items 0 to `count` − 1, joined into chunks. */
export function* chunked(
  count: number,
  textOf: (item: number) => string,
  job: Job,
): Iterable<string> {
  let chunk = ''
  for (let item = 0; item < count; item++) {
    chunk += textOf(item)
    if (chunk.length < CHUNK_LENGTH) continue
    job.tick(item / count)
    yield chunk
    chunk = ''
  }
  if (chunk) yield chunk
}
