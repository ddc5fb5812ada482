#!/usr/bin/env node
import { describeProblem, toProblem } from '@core/base/errors'
import { Command, CommanderError } from 'commander'
import { description, version } from '../../package.json'
import { provideKernelThreads } from '../engine/kernel-threads'
import { addAnalyze } from './analyze'
import { addBatch } from './batch'
import { addChernoff } from './chernoff'
import { addCompare } from './compare'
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

provideKernelThreads()
const program = new Command('netout').description(description).version(version).exitOverride()
for (const add of [
  addOpen,
  addServe,
  addInspect,
  addAnalyze,
  addCompare,
  addBatch,
  addSimulate,
  addChernoff,
]) {
  add(program)
}
program.parseAsync().catch((error) => (process.exitCode = report(error)))
