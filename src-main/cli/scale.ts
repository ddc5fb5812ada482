import { Option } from 'commander'
import { runHandlers } from '../engine/handlers/runs'
import type { Session } from '../engine/session'
import { parseOrdinal } from './flags'
import { terminalJob } from './progress'

export const scaleOption = (fallback: string) =>
  new Option(
    '--scale <number>',
    `Reports and exports this scale, from 1, the coarsest. Default: ${fallback}.`,
  ).argParser(parseOrdinal('Scales are counted from 1, the coarsest.'))

/** Nobody knows the number of scales before the run, so asking for too high a one only warns. */
export function showScale(session: Session, runId: number, asked?: number): string[] {
  if (asked === undefined) return []
  const scale = Math.min(asked, session.requireRun(runId).scales.length)
  runHandlers.showScale({ runId, scale }, session, terminalJob())
  return scale < asked
    ? [`The scale was reduced from ${asked} to ${scale}, this run’s finest.`]
    : []
}
