// Times the layouts as a window sees them, through the built engine and its threads.
import { decodeMessage, encodeMessage } from '@core/api/protocol'
import { on } from 'node:events'
import { basename, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'

/** Seconds to the first positions and to the end of the plain layout, then to the end of the netted one. */
export async function timeLayouts(paths) {
  const engine = new Worker(resolve('out', 'main', 'engine.js'))
  async function ask(name, input) {
    const bytes = encodeMessage({ type: 'call', id: 1, name, input })
    const replies = on(engine, 'message')
    engine.postMessage({ type: 'message', client: 1, bytes })
    for await (const [reply] of replies) {
      const { type, output, problem } = decodeMessage(reply.bytes)
      if (problem) throw new Error(problem.reason)
      if (type === 'result') return output
    }
  }

  async function watch(input, pause) {
    const started = performance.now()
    const seconds = () => (performance.now() - started) / 1000
    for (let first; ; await setTimeout(pause)) {
      const drawing = await ask('layout', input)
      if (drawing) first ??= seconds()
      if (drawing?.progress === 1) return { first, last: seconds() }
    }
  }

  try {
    const files = paths.map((path) => ({ token: path, name: basename(path) }))
    for (const file of files) {
      engine.postMessage({ type: 'grant', grant: { ...file, path: file.token, access: 'read' } })
    }
    const { nodes } = await ask('open', { files })
    // About as often as the window looks.
    const pause = 150 + nodes / 500
    const plain = await watch({}, pause)
    const run = await ask('analyze', { options: { netOut: ['z'], communities: 4 } })
    const netted = await watch({ runId: run.id }, pause)
    return { nodes, first: plain.first, plain: plain.last, netted: netted.last }
  } finally {
    await engine.terminate()
  }
}
