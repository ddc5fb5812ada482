// Runs the kernels of assembly/ over fixed chunks of rows. The chunks depend on the problem alone and
// their sums are added in order, so a result is the same however the chunks are shared out.
import type { KernelName } from './board'
import { allocate, scoped, type HeapArray } from './heap'
import { share } from './threads'

export interface Workload {
  rows: number
  /** Roughly how many SIMD operations the whole call takes. */
  cost: number
  /** How many f64 sums the kernel returns. */
  sums?: number
  /** How many registers of scratch it needs after them. */
  scratch?: number
}

const CHUNK_COST = 100_000
/** What it costs to clear and add up one of a chunk's sums. */
const SUM_COST = 20
const MOST_CHUNKS = 64

/** Arrays among the parameters must be on the heap. Returns the kernel's sums. */
export function runKernel(
  name: KernelName,
  { rows, cost, sums = 0, scratch = 0 }: Workload,
  parameters: (HeapArray | number)[],
): Float64Array {
  const chunks = Math.max(
    1,
    Math.min(MOST_CHUNKS, rows, Math.floor(cost / (CHUNK_COST + SUM_COST * sums))),
  )
  const stride = 8 * Math.ceil((sums + 1 + 2 * scratch) / 8)
  return scoped(() => {
    const areas = allocate(Float64Array, chunks * stride)
    const call = { name, rows, chunks, areas: areas.byteOffset, stride: 8 * stride }
    share({ ...call, parameters: parameters.map(addressOf) }, cost)
    const totals = areas.slice(0, sums)
    for (let chunk = 1; chunk < chunks; chunk++) {
      for (let i = 0; i < sums; i++) totals[i] += areas[chunk * stride + i]
    }
    return totals
  })
}

function addressOf(parameter: HeapArray | number): number {
  if (typeof parameter === 'number') return parameter
  if (parameter.buffer instanceof ArrayBuffer) {
    throw new Error('A kernel got an array off the heap.')
  }
  return parameter.byteOffset
}
