import { z } from 'zod'
import type { RunRecord } from '../../analysis/run'
import type { DatasetSummary } from '../../graph/summary'
import { fileRef, job, query, type FileRef } from './define'

export interface ProjectState {
  /** The project file that was opened or last saved to. */
  file: FileRef | null
  /** Whether closing now would lose work. Files that were merely opened are not work. */
  unsaved: boolean
}

export interface OpenedProject {
  dataset: DatasetSummary
  records: RunRecord[]
}

export const projectRequests = {
  project: query<ProjectState>()({}),
  /** The project among files chosen together, if there is one. */
  findProject: query<FileRef | null>()({ files: z.array(fileRef) }),
  /** What is `recovered` after a crash still has to be saved. */
  openProject: job<OpenedProject>()({ file: fileRef, recovered: z.boolean().default(false) }),
  saveProject: job<null>()({ file: fileRef }),
  /** Counts the runs so far as nothing to lose. */
  markSaved: job<null>()({}),
  /** Whether the recovery file holds everything as it is now. */
  isRecoverable: job<boolean>()({}),
  /** Takes up where an engine that stopped left off, with `file` as its project. */
  resume: job<OpenedProject | null>()({ file: fileRef.nullable() }),
}
