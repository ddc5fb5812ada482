// What `analyze` writes: the exports of its run, and projects.
import { projectHandlers } from '../engine/handlers/project'
import type { Session } from '../engine/session'
import { grantFile } from './data'
import { exportFlags, planExports, writeExports, type ExportFlags } from './exports'
import { terminalJob } from './progress'

export const namesProject = (path: string) => /\.netout$/i.test(path)

export function destinationFlags() {
  const flags = exportFlags()
  const out = flags.find((flag) => flag.name() === 'out')!
  out.description += ' A .netout file is a project, with the data and every run.'
  return flags
}

/** Checks every destination now, and gives the function that writes them once the run is done. */
export function planDestinations(session: Session, flags: ExportFlags) {
  const { out = [] } = flags
  const paths = out.filter(namesProject)
  const projects = paths.map((path) => grantFile(session, path, 'write'))
  for (const file of projects) session.files.checkProjectWritable(file)
  const exports = planExports(session, { ...flags, out: out.filter((path) => !namesProject(path)) })

  return async (runId: number) => {
    // Projects go first: should an export fail, it can be made again from one.
    for (const file of projects) projectHandlers.saveProject({ file }, session, terminalJob())
    const { files, notes } = await writeExports(session, runId, exports)
    return { files: [...paths, ...files], notes }
  }
}
