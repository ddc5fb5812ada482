// The kernels' memory: scratch space with stack discipline. Whatever must outlive its scope is
// copied out with `slice()`. The memory is shared, so growing it leaves earlier views valid.
import { NetoutError } from '../base/errors'
import { kernelModule } from './module'

const PAGE = 2 ** 16
const MOST_PAGES = 2 ** 16
const ALIGNMENT = 64
const WORTH_KEEPING = 2 ** 26

export type HeapArray =
  Float32Array | Float64Array | Int32Array | Uint32Array | Uint16Array | Uint8Array

interface ArrayType<Array> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Array
  BYTES_PER_ELEMENT: number
}

let memory: WebAssembly.Memory | undefined
/** Several times faster than `fill`, which writes shared memory one element at a time. */
let clear: ((start: number, bytes: number) => void) | undefined
let top = ALIGNMENT
/** Memory past here has never been used, so it is zero and costs nothing until touched. */
let untouched = top

export function heapMemory(): WebAssembly.Memory {
  if (!memory) {
    memory = new WebAssembly.Memory({ initial: 256, maximum: MOST_PAGES, shared: true })
    const { exports } = new WebAssembly.Instance(kernelModule(), { env: { memory } })
    clear = exports.clear as typeof clear
  }
  return memory
}

/** A zeroed array that lives until the enclosing `scoped` returns. */
export function allocate<Array extends HeapArray>(type: ArrayType<Array>, length: number): Array {
  const [start, used] = [top, untouched]
  const array = allocateToFill(type, length)
  if (start < used) clear!(start, Math.min(top, used) - start)
  return array
}

/** The same with whatever the memory last held, for a caller that writes every element. */
export function allocateToFill<Array extends HeapArray>(
  type: ArrayType<Array>,
  length: number,
): Array {
  const start = top
  const end = start + Math.ceil((length * type.BYTES_PER_ELEMENT) / ALIGNMENT) * ALIGNMENT
  reserve(end)
  const array = new type(heapMemory().buffer, start, length)
  top = end
  untouched = Math.max(untouched, end)
  return array
}

export function copyToHeap<Array extends HeapArray>(
  type: ArrayType<Array>,
  values: ArrayLike<number>,
): Array {
  const array = allocateToFill(type, values.length)
  array.set(values)
  return array
}

/** Returns a function that frees whatever has been allocated since. */
export function markHeap(): () => void {
  const mark = top
  return () => void (top = mark)
}

export function scoped<Result>(work: () => Result): Result {
  const free = markHeap()
  try {
    return work()
  } finally {
    free()
  }
}

/** WebAssembly memory never shrinks, so a large one is dropped whole. Says whether it was. */
export function releaseHeap(): boolean {
  if (top > ALIGNMENT || untouched < WORTH_KEEPING) return false
  memory = clear = undefined
  untouched = top
  return true
}

/** Grows the memory to at least this size. */
export function reserve(bytes: number): void {
  const pages = heapMemory().buffer.byteLength / PAGE
  const needed = Math.ceil(bytes / PAGE)
  if (needed <= pages) return
  try {
    heapMemory().grow(Math.max(needed, Math.min(MOST_PAGES, pages + 1024)) - pages)
  } catch {
    throw new NetoutError({
      kind: 'memory',
      reason: `This analysis needs at least ${(bytes / 2 ** 30).toFixed(1)} GB of working memory, which is more than Netout can get.`,
      remedy: 'Ask for fewer communities or dimensions, or analyse a part of the network.',
    })
  }
}
