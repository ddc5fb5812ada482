import type { FileRef } from '@core/api/requests/define'
import { MessageChannelMain, utilityProcess, type MessagePortMain } from 'electron'
import { randomUUID } from 'node:crypto'
import { basename, join } from 'node:path'
import type { Access, Grant } from '../engine/grants'
import type { UtilityMessage } from './utility'

/** The utility process that holds the engine. After it stops, the next use starts another. */
export class EngineProcess {
  private child: Electron.UtilityProcess | null = null
  private readonly unconfirmed = new Map<string, () => void>()

  /** A new engine is given them again, so that Save still knows its file. */
  private readonly grants = new Map<string, Grant>()

  constructor(
    private readonly recoveryFolder: string | undefined,
    private readonly onStopped: () => void,
  ) {}

  pathsOf(files: FileRef[]): string[] {
    return files.flatMap(({ token }) => this.grants.get(token)?.path ?? [])
  }

  connect(): MessagePortMain {
    const { port1, port2 } = new MessageChannelMain()
    this.post({ type: 'connect' }, [port1])
    return port2
  }

  /** Waits for the engine to have the grant, or the window's request could overtake it. */
  async grant(path: string, access: Access): Promise<FileRef> {
    const file = { token: randomUUID(), name: basename(path) }
    const grant = { ...file, path, access }
    await new Promise<void>((confirm) => {
      this.unconfirmed.set(file.token, confirm)
      this.post({ type: 'grant', grant })
    })
    this.unconfirmed.delete(file.token)
    this.grants.set(file.token, grant)
    return file
  }

  private post(message: UtilityMessage, ports: MessagePortMain[] = []): void {
    this.child ??= this.start()
    this.child.postMessage(message, ports)
  }

  private start(): Electron.UtilityProcess {
    const entry = join(__dirname, 'utility.js')
    const operands = this.recoveryFolder ? [this.recoveryFolder] : []
    const child = utilityProcess.fork(entry, operands, { serviceName: 'Netout engine' })
    child.on('message', (token: string) => this.unconfirmed.get(token)?.())
    child.once('exit', () => {
      this.child = null
      this.unconfirmed.forEach((confirm) => confirm())
      this.onStopped()
    })
    for (const grant of this.grants.values()) child.postMessage({ type: 'grant', grant })
    return child
  }
}
