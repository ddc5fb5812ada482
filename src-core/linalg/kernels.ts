// Runs the kernels of assembly/ over fixed chunks of rows. The chunks depend on the problem alone and
// their sums are added in order, so a result is the same however the chunks are shared out.
import binary from './binary.generated'
import { allocate, heapMemory, scoped, type HeapArray } from './heap'

export type KernelName =
  | 'adjacencyProduct'
  | 'weightedProduct'
  | 'scaleRows'
  | 'levelSums'
  | 'addLevelRows'
  | 'panelDots'
  | 'panelMix'
  | 'mixtureStep'
  | 'nearestCentres'
  | 'updateBeliefs'

type Kernels = Record<KernelName, (...parameters: number[]) => void>

export interface Workload {
  rows: number
  /** Roughly how many SIMD operations the whole call takes. */
  cost: number
  /** How many f64 sums the kernel returns. */
  sums?: number
  /** How many registers of scratch it needs after them. */
  scratch?: number
}

const CHUNK_COST = 200_000
const MOST_CHUNKS = 64

let kernels: Kernels | undefined

function instantiate(): Kernels {
  const bytes = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0))
  const module = new WebAssembly.Module(bytes)
  return new WebAssembly.Instance(module, { env: { memory: heapMemory() } }).exports as Kernels
}

/** Arrays among the parameters must be on the heap. Returns the kernel's sums. */
export function runKernel(
  name: KernelName,
  { rows, cost, sums = 0, scratch = 0 }: Workload,
  parameters: (HeapArray | number)[],
): Float64Array {
  const kernel = (kernels ??= instantiate())[name]
  const values = parameters.map(addressOf)
  const chunks = Math.max(1, Math.min(MOST_CHUNKS, rows, Math.floor(cost / CHUNK_COST)))
  const stride = 8 * Math.ceil((sums + 1 + 2 * scratch) / 8)
  return scoped(() => {
    const areas = allocate(Float64Array, chunks * stride)
    for (let chunk = 0; chunk < chunks; chunk++) {
      const from = Math.floor((rows * chunk) / chunks)
      const to = Math.floor((rows * (chunk + 1)) / chunks)
      kernel(from, to, areas.byteOffset + 8 * chunk * stride, ...values)
    }
    const totals = areas.slice(0, sums)
    for (let chunk = 1; chunk < chunks; chunk++) {
      for (let i = 0; i < sums; i++) totals[i] += areas[chunk * stride + i]
    }
    return totals
  })
}

function addressOf(parameter: HeapArray | number): number {
  if (typeof parameter === 'number') return parameter
  if (parameter.buffer instanceof ArrayBuffer)
    throw new Error('A kernel got an array off the heap.')
  return parameter.byteOffset
}
