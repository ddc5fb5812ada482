import type { Job } from '../../base/job'
import type { FileSettings } from '../../graph/file-settings'
import type { Glimpse } from '../glimpse'
import type { TextFile } from '../text'
import type { NetworkSink } from './sink'

export interface NetworkFormat {
  name: string
  /** Lower case, without the dot. They count only when no format recognises the content. */
  extensions: string[]
  /** Whether the file lists its nodes, so that an edge to any other is a fault. */
  declaresNodes: boolean
  /** A binary format reads `file.source`, and finds its first bytes in `file.head` as Latin-1. */
  binary?: boolean
  recognises(file: TextFile, settings: FileSettings): boolean
  /** Without one, the preview shows the first edges that `read` finds. */
  glimpse?(file: TextFile, settings: FileSettings): Glimpse
  read(file: TextFile, sink: NetworkSink, settings: FileSettings, job: Job): void
}
