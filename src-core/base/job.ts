export interface Progress {
  stage: string
  /** Of the whole job, from 0 to 1. */
  fraction: number
}

/**
 * The core is synchronous. Long work calls `tick` many times a second, which is where the engine
 * reports progress, answers the window's queries and, on Cancel, throws.
 */
export class Job {
  private fraction = 0

  constructor(
    private readonly listener: (progress: Progress) => void = () => {},
    private readonly name = '',
    private readonly start = 0,
    private readonly end = 1,
    /** What the whole job last reported. A job that ticks after its parts must not take that back. */
    private readonly last: Progress = { stage: '', fraction: 0 },
  ) {}

  /** A job covering the span `from`…`to` of this one. It keeps this one's name unless given its own. */
  part(from: number, to: number, name = this.name): Job {
    const part = new Job(this.listener, name, this.overall(from), this.overall(to), this.last)
    part.tick()
    return part
  }

  /** Divides this job into `count` equal parts, and hands out the next at each call. */
  split(count: number): () => Job {
    let used = 0
    return () => this.part(Math.min(1, used / count), Math.min(1, ++used / count))
  }

  /** A job that stays where this one is, under its name, whatever stages it goes through. */
  silent(): Job {
    return new Job(() => this.tick())
  }

  tick(fraction = this.fraction): void {
    this.fraction = Math.min(1, Math.max(this.fraction, fraction))
    const { last } = this
    last.stage = this.name || last.stage
    last.fraction = Math.max(last.fraction, this.overall(this.fraction))
    this.listener({ ...last })
  }

  private overall(fraction: number): number {
    return this.start + fraction * (this.end - this.start)
  }
}
