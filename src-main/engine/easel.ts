import { NetoutError, toProblem, type Problem } from '@core/base/errors'
import { Job } from '@core/base/job'
import type { Dataset } from '@core/graph/dataset'
import { Drawings, type Drawing } from '@core/layout/drawing'
import type { AnalysisOptions } from '@core/methods/options'

/** A run's options, or none for the data alone. */
type Subject = AnalysisOptions | undefined

/** Older wishes are forgotten; a window that still has one asks again. */
const MOST_WANTED = 3

/** The drawings of the open network, and which of them windows are waiting for. */
export class Easel {
  private readonly drawings = new Drawings()
  /** Newest first. */
  private wanted: Subject[] = []
  private readonly failures = new Map<Subject, Problem>()

  get hasWork(): boolean {
    return this.wanted.length > 0
  }

  /** As it stands. If it is unfinished, `work` will go on with it. */
  present(dataset: Dataset, subject: Subject): Drawing | null {
    const failure = this.failures.get(subject)
    if (failure) {
      this.failures.delete(subject)
      throw new NetoutError(failure)
    }
    if (this.drawings.progress(dataset, subject) < 1 && !this.wanted.includes(subject)) {
      this.wanted = [subject, ...this.wanted].slice(0, MOST_WANTED)
    }
    return this.drawings.present(dataset, subject)
  }

  finished(dataset: Dataset, subject: Subject, job: Job): Drawing {
    this.drawings.finish(dataset, subject, job)
    return this.drawings.present(dataset, subject)!
  }

  /** Works on the newest wish until it is met, a newer one comes, or `mustYield` says so. */
  work(dataset: Dataset, mustYield: () => boolean): void {
    const [subject] = this.wanted
    const job = new Job(() => {
      if (mustYield() || this.wanted[0] !== subject) {
        throw new NetoutError({ kind: 'cancelled', reason: 'Set aside.' })
      }
    })
    try {
      this.drawings.finish(dataset, subject, job)
    } catch (error) {
      const problem = toProblem(error)
      if (problem.kind === 'cancelled') return
      this.failures.set(subject, problem)
    }
    this.wanted = this.wanted.filter((other) => other !== subject)
  }
}
