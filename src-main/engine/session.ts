import type { Run, RunRecord } from '@core/analysis/run'
import type { FileRef } from '@core/api/requests/define'
import { usageError } from '@core/base/errors'
import type { Job } from '@core/base/job'
import type { Dataset } from '@core/graph/dataset'
import type { Drawing } from '@core/layout/drawing'
import { StepMemory } from '@core/methods/memory'
import type { Project } from '@core/project/project'
import { Easel } from './easel'
import { Grants } from './grants'
import { isSameProject, type Recovery } from './recovery'

/** All that the engine remembers. Handlers change it last, so a failed job leaves it as it was. */
export class Session {
  readonly files = new Grants()
  readonly runs = new Map<number, Run>()
  private readonly deletedRuns = new Map<number, Run>()
  dataset: Dataset | null = null
  steps = new StepMemory()
  easel = new Easel()
  recovery: Recovery | null = null
  projectFile: FileRef | null = null
  private saved: Project | null = null
  private lastRunId = 0
  private runsOfEarlierData = 0

  /** Runs belong to the data they were made from, and go with it. */
  load(dataset: Dataset | null): void {
    this.dataset = dataset
    this.runsOfEarlierData = this.lastRunId
    this.runs.clear()
    this.deletedRuns.clear()
    this.steps = new StepMemory()
    this.easel = new Easel()
    this.projectFile = this.saved = null
  }

  /** Ids are never reused, so a late request cannot reach the wrong run. */
  addRun(run: Run): number {
    this.runs.set(++this.lastRunId, run)
    return this.lastRunId
  }

  setDeleted(id: number, deleted: boolean): void {
    const [from, to] = deleted ? [this.runs, this.deletedRuns] : [this.deletedRuns, this.runs]
    to.set(id, from.get(id) ?? this.requireRun(id))
    from.delete(id)
  }

  /** Oldest first. */
  records(): RunRecord[] {
    return [...this.runs.keys()].sort((a, b) => a - b).map((id) => this.recordOf(id))
  }

  recordOf(id: number): RunRecord {
    const { names, summary } = this.requireRun(id)
    return { id, number: id - this.runsOfEarlierData, names, summary }
  }

  orderedRuns(): Run[] {
    return this.records().map(({ id }) => this.requireRun(id))
  }

  project(): Project | null {
    return this.dataset && { dataset: this.dataset, runs: this.orderedRuns() }
  }

  markSaved(): void {
    this.saved = this.project()
  }

  /** Data with no run and no project file can simply be opened again. */
  hasUnsavedWork(): boolean {
    if (this.runs.size === 0 && !this.projectFile) return false
    return !isSameProject(this.project(), this.saved)
  }

  /** A run's drawing, or the data's own, as it stands. The engine goes on with it between jobs. */
  presentDrawing(runId?: number): Drawing | null {
    return this.easel.present(this.requireDataset(), this.optionsOf(runId))
  }

  /** The same, finished first. Only for jobs: a query may interrupt the very layout that it would wait for. */
  finishedDrawing(runId: number | undefined, job: Job): Drawing {
    return this.easel.finished(this.requireDataset(), this.optionsOf(runId), job)
  }

  private optionsOf(runId?: number) {
    return runId === undefined ? undefined : this.requireRun(runId).summary.options
  }

  requireDataset(): Dataset {
    if (!this.dataset) throw usageError('No network is open.', 'Open a network first.')
    return this.dataset
  }

  requireRun(id: number): Run {
    const run = this.runs.get(id)
    if (!run) throw usageError(`There is no run ${id}.`, 'Run the analysis again.')
    return run
  }
}
