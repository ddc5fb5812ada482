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
/** Roughly what an embedding of a sparse graph takes of the heap. */
const BYTES_PER_NODE = 300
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
 * For a caller that has other work to do before an analysis. A page's first use costs more than most
 * passes over it, so a helping thread spends the wait using each page once.
 */
export function warmUp(nodeCount: number, threads = host.count): void {
  const bytes = Math.min(MOST_WARMED, BYTES_PER_NODE * nodeCount)
  if (threads < 2 || started > 0 || bytes < LEAST_WARMED) return
  reserve(bytes)
  board ??= Board.over(heapMemory())
  host.start({ ...board.parts, coldBytes: bytes }, started++)
}

/** Runs a job with this many threads at most, in a scope of the heap. */
export function withThreads<Result>(count: number | undefined, work: () => Result): Result {
  wanted = (count ?? host.count) - 1
  workDone = 0
  try {
    return scoped(work)
  } finally {
    if (releaseHeap()) endThreads()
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
