// Runs the window's requests on one synchronous thread. A job never returns to the event loop, so
// its ticks poll for messages: queries are answered there and then, other jobs wait their turn.
// Between jobs it works on the layouts that windows have asked for.
import {
  decodeMessage,
  encodeMessage,
  type EngineMessage,
  type WindowMessage,
} from '@core/api/protocol'
import { requests, type RequestName } from '@core/api/requests'
import { NetoutError, toProblem, usageError } from '@core/base/errors'
import { Job, type Progress } from '@core/base/job'
import { z } from 'zod'
import type { Grant } from './grants'
import type { Handlers } from './handler'
import { Recovery } from './recovery'
import { Session } from './session'
import { validate } from './validate'

/** From the host, which is trusted. Only `bytes` comes from a window. */
export type HostMessage =
  | { type: 'grant'; grant: Grant }
  | { type: 'message'; client: number; bytes: Uint8Array }
  | { type: 'leave'; client: number }

export interface Reply {
  client: number
  bytes: Uint8Array
}

export interface HostPort {
  post(reply: Reply): void
  /** The next waiting message, if any. */
  poll(): HostMessage | undefined
}

interface Call {
  client: number
  id: number
  name: string
  input: unknown
  cancelled?: boolean
}

const windowMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('call'), id: z.number(), name: z.string(), input: z.unknown() }),
  z.object({ type: z.literal('cancel'), id: z.number() }),
])

/** Jobs too quick to be kept waiting by the recovery file, and too small to endanger the engine. */
const EDITS: string[] = [
  'nameRun',
  'showScale',
  'deleteRun',
  'markSaved',
  'close',
] satisfies RequestName[]

const isRequest = (name: string): name is RequestName => Object.hasOwn(requests, name)
const cancellation = () => new NetoutError({ kind: 'cancelled', reason: 'Cancelled.' })

function readMessage(bytes: Uint8Array): WindowMessage | null {
  try {
    return windowMessage.parse(decodeMessage(bytes))
  } catch {
    return null
  }
}

export class Dispatcher {
  private readonly session = new Session()
  private waiting: Call[] = []
  private running: Call | undefined

  constructor(
    private readonly port: HostPort,
    private readonly handlers: Handlers<typeof requests>,
    private readonly pollMilliseconds = 30,
  ) {}

  keepRecoveryIn(folder: string): void {
    this.session.recovery = new Recovery(folder)
  }

  /** Returns once no job is left, and no layout is wanted. */
  receive(message: HostMessage): void {
    this.accept(message)
    this.runJobs()
    while (this.session.easel.hasWork) {
      this.session.easel.work(this.session.requireDataset(), () => this.hasJobWaiting())
      this.runJobs()
    }
  }

  private hasJobWaiting(): boolean {
    this.acceptWaitingMessages()
    return this.waiting.length > 0
  }

  private runJobs(): void {
    while ((this.running = this.waiting.shift())) {
      this.answer(this.running, new Job(this.listenerFor(this.running)))
      this.updateRecovery()
    }
  }

  /** Runs once a job's result is sent. It answers queries meanwhile, and starts again after an edit. */
  private updateRecovery(): void {
    const { session } = this
    const job = new Job(() => {
      this.acceptWaitingMessages()
      if (EDITS.includes(this.waiting[0]?.name)) throw cancellation()
    })
    try {
      session.recovery?.keep(session.project(), session.hasUnsavedWork(), job)
    } catch (error) {
      if (toProblem(error).kind !== 'cancelled') console.warn('No recovery file was kept:', error)
    }
  }

  private acceptWaitingMessages(): void {
    for (let next = this.port.poll(); next; next = this.port.poll()) this.accept(next)
  }

  private accept(incoming: HostMessage): void {
    if (incoming.type === 'grant') return this.session.files.add(incoming.grant)
    const { client } = incoming
    if (incoming.type === 'leave') return this.cancel((call) => call.client === client)

    const message = readMessage(incoming.bytes)
    // Without an id there is nobody to answer.
    if (!message) return
    if (message.type === 'cancel') {
      return this.cancel((call) => call.client === client && call.id === message.id)
    }
    const call = { ...message, client }
    if (isRequest(call.name) && requests[call.name].kind === 'job') this.waiting.push(call)
    else this.answer(call, new Job())
  }

  private cancel(matches: (call: Call) => boolean): void {
    if (this.running && matches(this.running)) this.running.cancelled = true
    for (const call of this.waiting.filter(matches)) this.fail(call, cancellation())
    this.waiting = this.waiting.filter((call) => !matches(call))
  }

  private listenerFor(call: Call): (progress: Progress) => void {
    let due = 0
    return (progress) => {
      if (performance.now() >= due) {
        this.post(call, { type: 'progress', id: call.id, progress })
        this.acceptWaitingMessages()
        due = performance.now() + this.pollMilliseconds
      }
      if (call.cancelled) throw cancellation()
    }
  }

  private answer(call: Call, job: Job): void {
    try {
      const { id, name } = call
      if (!isRequest(name)) throw usageError(`There is no request “${name}”.`, 'Reload the window.')
      const input = validate(requests[name].input, call.input)
      const output = this.handlers[name](input as never, this.session, job)
      this.post(call, { type: 'result', id, output })
    } catch (error) {
      this.fail(call, error)
    }
  }

  private fail(call: Call, error: unknown): void {
    this.post(call, { type: 'problem', id: call.id, problem: toProblem(error) })
  }

  private post({ client }: Call, message: EngineMessage): void {
    this.port.post({ client, bytes: encodeMessage(message) })
  }
}
