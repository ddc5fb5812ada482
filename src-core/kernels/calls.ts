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
/** In registers, over all chunks. */
const MOST_SCRATCH = 2 ** 21

type Parameter = HeapArray | number

/** Arrays among the parameters must be on the heap. Returns the kernel's sums. */
export function runKernel(name: KernelName, workload: Workload, parameters: Parameter[]) {
  return scoped(() => {
    const kernel = prepareKernel(name, workload)
    kernel.run(workload.rows, parameters)
    return kernel.takeSums()
  })
}

/** For many calls of about one workload, whose scratch lasts from one to the next. Uses the heap. */
export function prepareKernel(name: KernelName, workload: Workload) {
  const { cost, sums = 0, scratch = 0 } = workload
  const most = Math.max(
    1,
    Math.min(
      MOST_CHUNKS,
      Math.floor(cost / (CHUNK_COST + SUM_COST * sums)),
      Math.floor(MOST_SCRATCH / scratch),
    ),
  )
  const stride = 8 * Math.ceil((sums + 1 + 2 * scratch) / 8)
  const areas = allocate(Float64Array, Math.min(most, workload.rows || 1) * stride)
  return {
    run(rows: number, parameters: Parameter[]): void {
      const chunks = Math.max(1, Math.min(areas.length / stride, rows))
      const call = { name, rows, chunks, areas: areas.byteOffset, stride: 8 * stride }
      share({ ...call, parameters: parameters.map(addressOf) }, cost)
    },
    /** Over the calls since they were last taken. */
    takeSums(): Float64Array {
      const totals = new Float64Array(sums)
      for (let at = 0; at < areas.length; at += stride) {
        for (let i = 0; i < sums; i++) totals[i] += areas[at + i]
        areas.fill(0, at, at + sums)
      }
      return totals
    },
  }
}

/** Cuts rows into spans [first, length], each but the last with at least this much work. */
export function spansOf(work: Float64Array, least: number): [number, number][] {
  const spans: [number, number][] = []
  for (let row = 0, first = 0, load = 0; row < work.length; row++) {
    load += work[row]
    if (load < least && row + 1 < work.length) continue
    spans.push([first, row + 1 - first])
    ;[first, load] = [row + 1, 0]
  }
  return spans
}

/** One of the kernels' classes: its addresses and counts in order, then its floats. Uses the heap. */
export function record(fields: (Parameter | undefined)[], floats: number[] = []): Uint32Array {
  const words = allocate(Uint32Array, fields.length + floats.length)
  words.set(fields.map((field) => addressOf(field ?? 0)))
  new Float32Array(words.buffer, words.byteOffset, words.length).set(floats, fields.length)
  return words
}

function addressOf(parameter: Parameter): number {
  if (typeof parameter === 'number') return parameter
  if (parameter.buffer instanceof ArrayBuffer) {
    throw new Error('A kernel got an array off the heap.')
  }
  return parameter.byteOffset
}
