/** `input`: the data is at fault. `usage`: the request is. `internal`: Netout is. */
export type ErrorKind = 'input' | 'usage' | 'memory' | 'cancelled' | 'internal'

/** An error as plain data, so that it can cross between processes. */
export interface Problem {
  kind: ErrorKind
  /** What is wrong, with the offending value. */
  reason: string
  /** What to do next. */
  remedy?: string
  file?: string
  line?: number
}

export function describeProblem({ file, line, reason, remedy }: Problem): string {
  const place = [file, line && `line ${line}`].filter(Boolean).join(', ')
  return [place && `${place}:`, reason, remedy].filter(Boolean).join(' ')
}

export class NetoutError extends Error {
  constructor(readonly problem: Problem) {
    super(describeProblem(problem))
    this.name = 'NetoutError'
  }
}

export const isInputError = (error: unknown): error is NetoutError =>
  error instanceof NetoutError && error.problem.kind === 'input'

export function inputError(reason: string, remedy: string, place?: Pick<Problem, 'file' | 'line'>) {
  return new NetoutError({ kind: 'input', reason, remedy, ...place })
}

export function usageError(reason: string, remedy: string) {
  return new NetoutError({ kind: 'usage', reason, remedy })
}

export function toProblem(error: unknown): Problem {
  if (error instanceof NetoutError) return error.problem
  const reason = error instanceof Error ? error.message : String(error)
  if (error instanceof RangeError && /allocat|array length|memory/i.test(reason)) {
    const remedy = 'Close other programs, or work on a part of the network.'
    return { kind: 'memory', reason: 'There is not enough memory for this.', remedy }
  }
  return { kind: 'internal', reason, remedy: 'This is a fault in Netout; please report it.' }
}
