// The entry of the engine's thread.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads'
import { Dispatcher } from './dispatcher'
import { handlers } from './handlers'
import { provideKernelThreads } from './kernel-threads'

provideKernelThreads()
const port = parentPort!
const dispatcher = new Dispatcher(
  { post: (reply) => port.postMessage(reply), poll: () => receiveMessageOnPort(port)?.message },
  handlers,
)
if (workerData?.recoveryFolder) dispatcher.keepRecoveryIn(workerData.recoveryFolder)
port.on('message', (message) => dispatcher.receive(message))
