import { z } from 'zod'
import { SHELLS, type Shell } from '../../wording/shells'
import { query, runId } from './define'

export interface CopiedCommand {
  line: string
  /** It names files without their paths, so it must be run where they are. */
  needsFolder: boolean
  /** It reads the project's file, which lacks the latest changes. */
  needsSaving: boolean
}

export const commandRequests = {
  /** The line that repeats a run. A browser's files are passing copies, whose paths are of no use. */
  command: query<CopiedCommand>()({
    runId,
    shell: z.enum(Object.keys(SHELLS) as [Shell]),
    withPaths: z.boolean(),
  }),
}
