// A copy of the session on disk, for when the engine or the whole app dies.
import type { Job } from '@core/base/job'
import type { Project } from '@core/project/project'
import { readProject } from '@core/project/read'
import { writeProject } from '@core/project/write'
import { existsSync, rmSync } from 'node:fs'
import { fileSource, renamePatiently, writeAtomically } from './files'
import { recoveryFile } from './recovery-file'

/** Runs never change but for their names and current scale, so an array's identity tells them apart. */
export function isSameProject(a: Project | null, b: Project | null): boolean {
  if (!a || !b) return a === b
  return (
    a.dataset === b.dataset &&
    a.runs.length === b.runs.length &&
    a.runs.every(({ before }, i) => before === b.runs[i].before) &&
    spellEdits(a) === spellEdits(b)
  )
}

const spellEdits = ({ runs }: Project) =>
  JSON.stringify(
    runs.map(({ names, summary, scales }) => [
      names.run,
      summary.scale,
      scales.map((scale) => scale.names),
    ]),
  )

export class Recovery {
  private kept: Project | null = null
  private keptUnsaved = false

  /** `folder` comes from the host. */
  constructor(private readonly folder: string) {}

  holds(project: Project | null): boolean {
    return isSameProject(project, this.kept)
  }

  keep(project: Project | null, unsaved: boolean, job: Job): void {
    const path = recoveryFile(this.folder, unsaved)
    const other = recoveryFile(this.folder, !unsaved)
    if (this.holds(project)) {
      if (project && unsaved !== this.keptUnsaved) renamePatiently(other, path)
    } else {
      // Data that was closed must not come back, even if the write below fails.
      if (project?.dataset.graph !== this.kept?.dataset.graph) {
        for (const stale of [path, other]) rmSync(stale, { force: true })
        this.kept = null
      }
      if (project) writeAtomically(path, writeProject(project, job))
      rmSync(other, { force: true })
    }
    this.kept = project
    this.keptUnsaved = unsaved
  }

  read(job: Job): { project: Project; unsaved: boolean } | null {
    const unsaved = existsSync(recoveryFile(this.folder, true))
    const path = recoveryFile(this.folder, unsaved)
    if (!existsSync(path)) return null
    const project = readProject(fileSource(path, 'The recovery file'), job)
    this.kept = project
    this.keptUnsaved = unsaved
    return { project, unsaved }
  }
}
