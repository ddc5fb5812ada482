// The threads that help with kernels. The host says how to start one; they are started only once a
// job has shown itself large, and join in when they are ready.
import { Board, type BoardParts, type Call } from './board'
import { heapMemory, releaseHeap, reserve, scoped } from './heap'

export interface ThreadHost {
  /** How many threads to use when the user does not say. */
  count: number
  /** Starts a thread that calls `new Board(parts).help(rank)`. */
  start(parts: BoardParts, rank: number): void
}

/** About as much work as starting a thread takes. */
const WORTH_THREADS = 1e8
const [LEAST_WARMED, MOST_WARMED] = [2 ** 25, 2 ** 29]

let host: ThreadHost = { count: 1, start() {} }
let board: Board | undefined
let wanted = 0
let started = 0
let workDone = 0

export function provideThreads(provided: ThreadHost): void {
  host = provided
}

/**
 * For a job that has other work to do before it needs this much of the heap. A page's first use costs
 * more than most passes over it, so a helping thread spends the wait using each page once.
 */
export function warmUp(bytes: number): void {
  if (wanted < 1 || started > 0 || bytes < LEAST_WARMED) return
  const coldBytes = Math.min(MOST_WARMED, Math.floor(bytes))
  reserve(coldBytes)
  board ??= Board.over(heapMemory())
  host.start({ ...board.parts, coldBytes }, started++)
}

/** Runs a job with this many threads at most, in a scope of the heap, which it may keep for the next. */
export function withThreads<Result>(
  count: number | undefined,
  work: () => Result,
  keepsHeap = false,
): Result {
  wanted = (count ?? host.count) - 1
  workDone = 0
  try {
    return scoped(work)
  } finally {
    if (!keepsHeap && releaseHeap()) endThreads()
  }
}

export function share(call: Call, cost: number): void {
  board ??= Board.over(heapMemory())
  if (call.chunks > 1) workDone += cost
  while (workDone > WORTH_THREADS && started < wanted) host.start(board.parts, started++)
  board.run(call, Math.min(started, wanted))
}

/** The threads hold the heap's memory, and so must end before it can be freed. */
function endThreads(): void {
  board?.dismiss()
  board = undefined
  started = 0
}
