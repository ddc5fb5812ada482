import type { Job } from '../../api/job'
import type { TextFile } from '../text'
import type { NetworkSink } from './sink'

/** What the user has said about how to read a network. */
export interface ReadOptions {
  /** The edge column to take weights from; by default, one whose name suggests them. */
  weight?: string
}

export interface NetworkFormat {
  name: string
  /** Lower case, without the dot. They count only when no format recognises the content. */
  extensions: string[]
  /** Whether the file lists its nodes, so that an edge to any other is a fault. */
  declaresNodes: boolean
  recognises(file: TextFile): boolean
  /** A binary format reads `file.source`. */
  read(file: TextFile, sink: NetworkSink, options: ReadOptions, job: Job): void
}
