import { decodeMessage, encodeMessage } from '@core/api/protocol'
import { NetoutError } from '@core/base/errors'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { Dispatcher } from '../../../src-main/engine/dispatcher'
import { handlers } from '../../../src-main/engine/handlers'

export const fromWindow = (message, client = 1) => ({
  type: 'message',
  client,
  bytes: encodeMessage(message),
})

/** For `startEngine`: report progress, and look for a Cancel, far more often than the app does. */
export const AT_EVERY_TICK = 0

/** The real engine behind its message port, with a folder of its own that lasts for the test. */
export function startEngine(pollMilliseconds?) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'netout test é '))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  const inbox = []
  let hear
  let lastId = 0
  const port = { post: ({ bytes }) => hear(decodeMessage(bytes)), poll: () => inbox.shift() }
  const dispatcher = new Dispatcher(port, handlers, pollMilliseconds)

  /** Gives the result or throws the problem. `onProgress` may call `cancel`. */
  function ask(name, input = {}, onProgress?) {
    const id = ++lastId
    const cancel = () => inbox.push(fromWindow({ type: 'cancel', id }))
    let outcome
    hear = (reply) =>
      reply.type === 'progress' ? onProgress?.(reply.progress, cancel) : (outcome = reply)
    dispatcher.receive(fromWindow({ type: 'call', id, name, input }))
    if (outcome.problem) throw new NetoutError(outcome.problem)
    return outcome.output
  }

  function grant(name, access, content?) {
    const file = { token: access + name, name }
    const path = join(folder, name)
    if (content !== undefined) fs.writeFileSync(path, content)
    dispatcher.receive({ type: 'grant', grant: { ...file, path, access } })
    return file
  }

  return { ask, grant, folder }
}
