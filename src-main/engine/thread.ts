import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { HostMessage, Reply } from './dispatcher'
import type { Grant } from './grants'

export interface Connection {
  send(bytes: Uint8Array): void
  /** Cancels the window's jobs; the data and the finished runs stay. */
  close(): void
}

/** The host's end of the engine's thread. It only relays, so it is never busy. */
export class EngineThread {
  private readonly worker: Worker
  private readonly clients = new Map<number, (bytes: Uint8Array) => void>()
  private lastClient = 0

  constructor(onStopped: () => void, recoveryFolder?: string) {
    this.worker = new Worker(join(__dirname, 'engine.js'), { workerData: { recoveryFolder } })
    this.worker.on('message', ({ client, bytes }: Reply) => this.clients.get(client)?.(bytes))
    this.worker.on('error', (error) => console.error('The engine stopped:', error))
    this.worker.on('exit', onStopped)
  }

  grant(grant: Grant): void {
    this.post({ type: 'grant', grant })
  }

  connect(onReply: (bytes: Uint8Array) => void): Connection {
    const client = ++this.lastClient
    this.clients.set(client, onReply)
    return {
      send: (bytes) => this.post({ type: 'message', client, bytes }),
      close: () => {
        this.clients.delete(client)
        this.post({ type: 'leave', client })
      },
    }
  }

  private post(message: HostMessage): void {
    this.worker.postMessage(message)
  }
}
