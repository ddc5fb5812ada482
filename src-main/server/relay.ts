import type { HostEvent } from '@core/api/host'
import type { FileRef } from '@core/api/requests/define'
import { randomUUID } from 'node:crypto'
import type { WebSocket } from 'ws'
import type { Grant } from '../engine/grants'
import { EngineThread } from '../engine/thread'

/** Joins pages to the engine's thread. After the thread stops, the next use starts another. */
export class Relay {
  private thread: EngineThread | null = null
  private readonly sockets = new Set<WebSocket>()

  constructor(private readonly recoveryFolder: string) {}

  grant({ path, name, access }: Omit<Grant, 'token'>): FileRef {
    const token = randomUUID()
    this.engine().grant({ token, name, path, access })
    return { token, name }
  }

  attach(socket: WebSocket): void {
    const connection = this.engine().connect((bytes) => socket.send(bytes))
    this.sockets.add(socket)
    socket.on('message', (bytes: Buffer) => connection.send(bytes))
    socket.on('error', () => socket.terminate())
    socket.on('close', () => {
      this.sockets.delete(socket)
      connection.close()
    })
  }

  tell(event: HostEvent): void {
    for (const socket of this.sockets) socket.send(JSON.stringify(event))
  }

  private engine(): EngineThread {
    return (this.thread ??= new EngineThread(() => {
      this.thread = null
      this.tell({ type: 'engine-stopped' })
      for (const socket of this.sockets) socket.close()
    }, this.recoveryFolder))
  }
}
