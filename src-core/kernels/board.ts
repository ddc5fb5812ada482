// Where the engine's thread posts a kernel call, and every thread takes chunks of it until none is left.
import { kernelModule } from './module'

const KERNELS = [
  'adjacencyProduct',
  'weightedProduct',
  'scaleRows',
  'levelSums',
  'addLevelRows',
  'panelDots',
  'panelMix',
  'mixtureStep',
  'nearestCentres',
  'nearerCentre',
  'drawLabels',
  'applyLabels',
  'countMembers',
  'chooseMoves',
  'applyMoves',
  'dropEmptyLabels',
  'mergeRows',
  'packRows',
  'weighByAgreement',
  'sumByGroup',
  'diagonalise',
  'linksByLabel',
  'markLayers',
  'copyLayer',
  'moveNodes',
  'rescalePairs',
  'drawPairs',
  'groupByBand',
  'finishRows',
  'readNumberedRows',
  'lookUpNumbers',
] as const

export type KernelName = (typeof KERNELS)[number]
type Kernel = (...parameters: number[]) => void

/** All that a thread needs; it survives being posted to one. */
export interface BoardParts {
  module: WebAssembly.Module
  memory: WebAssembly.Memory
  slots: Int32Array
  /** How much of the memory to touch before helping. */
  coldBytes?: number
}

export interface Call {
  name: KernelName
  rows: number
  chunks: number
  /** Chunk c's own area starts at `areas + c·stride`, in bytes. */
  areas: number
  stride: number
  parameters: number[]
}

// UNCLAIMED is written last and counts down, so a thread that claims a chunk sees the whole call.
const [
  UNCLAIMED,
  UNFINISHED,
  FAILED,
  HELPERS,
  PAGES,
  KERNEL,
  ROWS,
  CHUNKS,
  AREAS,
  STRIDE,
  COUNT,
  FIRST,
] = [0, 16, 17, 32, 33, 34, 35, 36, 37, 38, 39, 40]
const SLOTS = 64
const DISMISSED = -1
/** Calls come in quick runs, and waking a sleeping thread takes longer than most of them. */
const SPINS = 20_000
const PAGE = 2 ** 16
const SYSTEM_PAGE = 4096

export class Board {
  private readonly kernels: Kernel[]
  private readonly slots: Int32Array

  constructor(readonly parts: BoardParts) {
    const { exports } = new WebAssembly.Instance(parts.module, { env: { memory: parts.memory } })
    this.kernels = KERNELS.map((name) => exports[name] as Kernel)
    this.slots = parts.slots
  }

  static over(memory: WebAssembly.Memory): Board {
    return new Board({
      module: kernelModule(),
      memory,
      slots: new Int32Array(new SharedArrayBuffer(4 * SLOTS)),
    })
  }

  /** Returns when every chunk is done, by this thread or by the first `helpers` of the others. */
  run({ name, rows, chunks, areas, stride, parameters }: Call, helpers: number): void {
    const { slots } = this
    const kernel = KERNELS.indexOf(name)
    if (chunks === 1) return this.kernels[kernel](0, rows, areas, ...parameters)

    const pages = this.parts.memory.buffer.byteLength / PAGE
    slots.set(
      [helpers, pages, kernel, rows, chunks, areas, stride, parameters.length, ...parameters],
      HELPERS,
    )
    Atomics.store(slots, UNFINISHED, chunks)
    Atomics.store(slots, UNCLAIMED, chunks)
    if (helpers > 0) Atomics.notify(slots, UNCLAIMED)
    while (this.claim());
    for (let left; (left = Atomics.load(slots, UNFINISHED)) > 0;) this.waitWhile(UNFINISHED, left)
    if (Atomics.exchange(slots, FAILED, 0)) throw new Error(`The ${name} kernel failed.`)
  }

  /** A helping thread's whole life. */
  help(rank: number): void {
    const { slots } = this
    const cold = new Uint8Array(this.parts.memory.buffer, 0, this.parts.coldBytes ?? 0)
    // An atomic OR with 0 maps the page, yet cannot overwrite another thread's value.
    for (let at = 0; at < cold.length; at += SYSTEM_PAGE) Atomics.or(cold, at, 0)
    for (let unclaimed; (unclaimed = Atomics.load(slots, UNCLAIMED)) !== DISMISSED;) {
      if (rank >= slots[HELPERS]) Atomics.wait(slots, UNCLAIMED, unclaimed)
      else if (!this.claim()) this.waitWhile(UNCLAIMED, 0)
    }
  }

  dismiss(): void {
    Atomics.store(this.slots, UNCLAIMED, DISMISSED)
    Atomics.notify(this.slots, UNCLAIMED)
  }

  private pagesSeen = 0

  /** False when no chunk is left. */
  private claim(): boolean {
    const { slots } = this
    const unclaimed = Atomics.load(slots, UNCLAIMED)
    if (unclaimed <= 0) return false
    if (Atomics.compareExchange(slots, UNCLAIMED, unclaimed, unclaimed - 1) !== unclaimed) {
      return true
    }
    try {
      // A thread learns late that another grew the memory, unless it asks.
      if (this.pagesSeen < slots[PAGES]) this.pagesSeen = this.parts.memory.grow(0)
      const chunk = slots[CHUNKS] - unclaimed
      const boundary = (index: number) => Math.floor((slots[ROWS] * index) / slots[CHUNKS])
      const area = slots[AREAS] + chunk * slots[STRIDE]
      const parameters = slots.subarray(FIRST, FIRST + slots[COUNT])
      this.kernels[slots[KERNEL]](boundary(chunk), boundary(chunk + 1), area, ...parameters)
    } catch {
      Atomics.store(slots, FAILED, 1)
    }
    if (Atomics.sub(slots, UNFINISHED, 1) === 1) Atomics.notify(slots, UNFINISHED)
    return true
  }

  private waitWhile(slot: number, value: number): void {
    for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(this.slots, slot) !== value) return
    Atomics.wait(this.slots, slot, value)
  }
}
