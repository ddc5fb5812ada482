import type { FileRef } from '@core/api/requests/define'
import type { OpenedProject, projectRequests } from '@core/api/requests/project'
import { usageError } from '@core/base/errors'
import type { Project } from '@core/project/project'
import { isProject, readProject } from '@core/project/read'
import { writeProject } from '@core/project/write'
import type { Handlers } from '../handler'
import type { Session } from '../session'
import { loadDataset } from './data'

function loadProject(session: Session, project: Project, unsaved: boolean): OpenedProject {
  const dataset = loadDataset(session, project.dataset)
  for (const run of project.runs) session.addRun(run)
  if (!unsaved) session.markSaved()
  return { dataset, records: session.records() }
}

/** The ending counts too, so that a project whose start is damaged is not read as an edge list. */
function holdsProject(session: Session, file: FileRef): boolean {
  const [source] = session.files.read(file)
  const isFolder = source?.name !== file.name
  return !isFolder && (isProject(source) || /\.netout$/i.test(file.name))
}

export const projectHandlers: Handlers<typeof projectRequests> = {
  project: (_input, session) => ({ file: session.projectFile, unsaved: session.hasUnsavedWork() }),

  findProject({ files }, session) {
    const project = files.find((file) => holdsProject(session, file))
    if (!project || files.length === 1) return project ?? null
    throw usageError(
      `${project.name} is a project, which holds its own data.`,
      'Open it by itself, or leave it out.',
    )
  },

  openProject({ file, recovered }, session, job) {
    const [source] = session.files.read(file)
    if (!source) throw usageError(`${file.name} is an empty folder.`, 'Choose a project file.')
    const opened = loadProject(session, readProject(source, job), recovered)
    session.projectFile = recovered ? null : file
    return opened
  },

  saveProject({ file }, session, job) {
    const project = { dataset: session.requireDataset(), runs: session.orderedRuns() }
    session.files.writeProject(file, writeProject(project, job.part(0, 1, 'Saving the project')))
    session.projectFile = file
    session.markSaved()
    return null
  },

  markSaved(_input, session) {
    session.markSaved()
    return null
  },

  isRecoverable: (_input, session) => session.recovery?.holds(session.project()) ?? false,

  resume({ file }, session, job) {
    const found = session.recovery?.read(job)
    if (!found) return null
    const opened = loadProject(session, found.project, found.unsaved)
    session.projectFile = file
    return opened
  },
}
