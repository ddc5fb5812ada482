import { describeProblem, toProblem } from '@core/base/errors'
import { Command, CommanderError } from 'commander'
import { description, version } from '../../package.json'
import { provideKernelThreads } from '../engine/kernel-threads'
import { addAnalyze } from './analyze'
import { addBatch } from './batch'
import { addChernoff } from './chernoff'
import { addCompare } from './compare'
import { addExport } from './export'
import { withHelp } from './help'
import { addInspect } from './inspect'
import { addOpen } from './open'
import { clearProgress } from './progress'
import { addServe } from './serve'
import { addSimulate } from './simulate'

const BAD_INPUT = 1
const BAD_USAGE = 2

function report(error: unknown): number {
  // Commander has already printed its own.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE
  const problem = toProblem(error)
  clearProgress()
  if (problem.kind === 'internal') console.error(error)
  console.error(`error: ${describeProblem(problem)}`)
  return problem.kind === 'usage' ? BAD_USAGE : BAD_INPUT
}

export function createProgram(): Command {
  const program = withHelp(new Command('netout'))
    .description(`${description}.`)
    .version(version, '-V, --version', 'Show the version.')
    .exitOverride()
  const parts = [
    addOpen,
    addAnalyze,
    addInspect,
    addExport,
    addCompare,
    addBatch,
    addServe,
    addSimulate,
    addChernoff,
  ]
  for (const add of parts) add(program)
  return program
}

/** Gives the exit code if the command was cut short, as by a failure or by --help. */
export function runCommand(words: string[]): Promise<number | undefined> {
  provideKernelThreads()
  return createProgram()
    .parseAsync(words, { from: 'user' })
    .then(() => undefined, report)
}
