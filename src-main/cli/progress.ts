import { Job } from '@core/base/job'

const PAUSE_MILLISECONDS = process.stderr.isTTY ? 100 : 1000

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
}

/** On a terminal, one line redrawn in place. In a log, a line whenever the stage has moved on. */
export function terminalJob(): Job {
  let due = performance.now() + PAUSE_MILLISECONDS
  let loggedStage = ''
  return new Job(({ stage, fraction }) => {
    if (performance.now() < due) return
    due = performance.now() + PAUSE_MILLISECONDS
    clearProgress()
    if (process.stderr.isTTY) process.stderr.write(`${Math.round(100 * fraction)}% ${stage}`)
    else if (stage && stage !== loggedStage) console.error(`${(loggedStage = stage)}…`)
  })
}
