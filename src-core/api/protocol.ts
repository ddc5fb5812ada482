// What passes between the window and the engine. The hosts relay the encoded bytes unread.
import type { Problem } from '../base/errors'
import type { Progress } from '../base/job'
import type { Desktop, HostEvent } from './host'
import type { FileRef } from './requests/define'

/** How deep either host looks into a chosen folder. */
export const MOST_FOLDER_DEPTH = 3

export type WindowMessage =
  { type: 'call'; id: number; name: string; input: unknown } | { type: 'cancel'; id: number }

export type EngineMessage =
  | { type: 'progress'; id: number; progress: Progress }
  | { type: 'result'; id: number; output: unknown }
  | { type: 'problem'; id: number; problem: Problem }

/** What the desktop's preload offers the page, as `window.netout`. */
export interface DesktopBridge {
  desktop: Desktop
  /** Asks for a port to the engine, which arrives as the window message 'engine-port'. */
  connect(): void
  onEvent(listener: (event: HostEvent) => void): void
  chooseFiles(): Promise<FileRef[]>
  chooseFolder(): Promise<FileRef[]>
  chooseResultsFolder(): Promise<FileRef | null>
  adoptDropped(files: File[]): Promise<FileRef[]>
  chooseDestination(suggestedName: string): Promise<FileRef | null>
}

const ARRAYS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
}

/** Stands in the JSON for a value that JSON cannot hold. */
type Placeholder =
  { $netout: 'number'; text: string } | { $netout: keyof typeof ARRAYS; start: number; end: number }

const LENGTH_BYTES = 4

/** The length of the JSON, the JSON, then the bytes of each typed array in it. */
export function encodeMessage(message: WindowMessage | EngineMessage): Uint8Array<ArrayBuffer> {
  const arrays: { start: number; bytes: Uint8Array }[] = []
  let end = 0
  const json = JSON.stringify(message, (_key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) {
      return { $netout: 'number', text: String(value) }
    }
    if (!ArrayBuffer.isView(value)) return value
    const start = end
    end += value.byteLength
    arrays.push({ start, bytes: new Uint8Array(value.buffer, value.byteOffset, value.byteLength) })
    return { $netout: value.constructor.name, start, end }
  })

  const text = new TextEncoder().encode(json)
  const base = LENGTH_BYTES + text.length
  const encoded = new Uint8Array(base + end)
  new DataView(encoded.buffer).setUint32(0, text.length)
  encoded.set(text, LENGTH_BYTES)
  for (const { start, bytes } of arrays) encoded.set(bytes, base + start)
  return encoded
}

export function decodeMessage(encoded: Uint8Array): unknown {
  const base = LENGTH_BYTES + new DataView(encoded.buffer, encoded.byteOffset).getUint32(0)
  const json = new TextDecoder().decode(encoded.subarray(LENGTH_BYTES, base))
  return JSON.parse(json, (_key, value) => {
    if (typeof value?.$netout !== 'string') return value
    const placeholder: Placeholder = value
    if (placeholder.$netout === 'number') return Number(placeholder.text)
    // Copying aligns the array and gives it a buffer of its own.
    const bytes = new Uint8Array(encoded.subarray(base + placeholder.start, base + placeholder.end))
    return new ARRAYS[placeholder.$netout](bytes.buffer)
  })
}
