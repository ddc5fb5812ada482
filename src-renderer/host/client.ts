import type { CallOptions, Host, HostEvent } from '@core/api/host'
import {
  decodeMessage,
  encodeMessage,
  type EngineMessage,
  type WindowMessage,
} from '@core/api/protocol'
import { NetoutError } from '@core/base/errors'

type Send = (bytes: Uint8Array<ArrayBuffer>) => void

interface PendingCall extends CallOptions {
  resolve(output: unknown): void
  reject(error: NetoutError): void
}

/** Matches the engine's replies to the window's calls, over whichever channel `open` gives. */
export class EngineClient {
  private readonly pending = new Map<number, PendingCall>()
  private readonly listeners = new Set<(event: HostEvent) => void>()
  private readonly unheard: HostEvent[] = []
  private channel: Promise<Send> | null = null
  private lastId = 0

  constructor(private readonly open: () => Promise<Send>) {}

  /** A cancelled call settles only when the engine says how it ended: it may have just finished. */
  readonly call: Host['call'] = (name, input, { onProgress, signal } = {}) => {
    const id = ++this.lastId
    const cancel = () => this.send({ type: 'cancel', id })
    return new Promise<never>((resolve, reject) => {
      if (signal?.aborted) throw new NetoutError({ kind: 'cancelled', reason: 'Cancelled.' })
      this.send({ type: 'call', id, name, input })
      this.pending.set(id, { resolve, reject, onProgress })
      signal?.addEventListener('abort', cancel)
    }).finally(() => {
      this.pending.delete(id)
      signal?.removeEventListener('abort', cancel)
    })
  }

  readonly listen: Host['listen'] = (listener) => {
    this.listeners.add(listener)
    this.unheard.splice(0).forEach((event) => listener(event))
    return () => this.listeners.delete(listener)
  }

  connect(): Promise<Send> {
    return (this.channel ??= this.open())
  }

  receive(bytes: Uint8Array): void {
    const message = decodeMessage(bytes) as EngineMessage
    const call = this.pending.get(message.id)
    if (message.type === 'progress') call?.onProgress?.(message.progress)
    else if (message.type === 'result') call?.resolve(message.output)
    else call?.reject(new NetoutError(message.problem))
  }

  announce(event: HostEvent): void {
    if (event.type === 'engine-stopped') {
      this.disconnect('The engine stopped, perhaps for lack of memory.', 'Open the data again.')
    }
    if (this.listeners.size === 0) this.unheard.push(event)
    this.listeners.forEach((listener) => listener(event))
  }

  /** Fails the calls under way. The next call opens a new channel. */
  disconnect(reason: string, remedy: string): void {
    this.channel = null
    const error = new NetoutError({ kind: 'internal', reason, remedy })
    this.pending.forEach((call) => call.reject(error))
  }

  private send(message: WindowMessage): void {
    const bytes = encodeMessage(message)
    void this.connect().then((send) => send(bytes))
  }
}
