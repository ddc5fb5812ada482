// The entry of the utility process: it joins the window's port to the engine's thread.
import type { Grant } from '../engine/grants'
import { EngineThread } from '../engine/thread'

export type UtilityMessage = { type: 'connect' } | { type: 'grant'; grant: Grant }

// The main process sees the exit, tells the window and starts another.
const exit = () => process.exit(1)
const engine = new EngineThread(exit, process.argv[2])
process.on('unhandledRejection', exit)

process.parentPort.on('message', ({ data, ports: [port] }) => {
  const message: UtilityMessage = data
  if (message.type === 'grant') {
    engine.grant(message.grant)
    process.parentPort.postMessage(message.grant.token)
    return
  }
  const connection = engine.connect((bytes) => port.postMessage(bytes))
  port.on('message', (event) => connection.send(event.data))
  port.on('close', connection.close)
  port.start()
})
