// Loaded before the command, in each of its threads. A short job can end before a helping thread is
// ready, so the others are slowed until it has run a chunk. At exit, prints how many have.
const threads = require('node:worker_threads')

const [STARTED, HELPED] = [0, 1]
const PAUSE_MILLISECONDS = 100

if (threads.isMainThread) {
  threads.setEnvironmentData('counts', new Int32Array(new SharedArrayBuffer(8)))
  process.on('exit', () => console.error(`${Atomics.load(counts, HELPED)} threads helped`))
}
const counts = threads.getEnvironmentData('counts')
let isCounted = threads.isMainThread

function beforeChunk() {
  if (!isCounted) {
    isCounted = true
    Atomics.add(counts, HELPED, 1)
    Atomics.notify(counts, HELPED)
  }
  const helped = Atomics.load(counts, HELPED)
  if (helped < Atomics.load(counts, STARTED)) {
    Atomics.wait(counts, HELPED, helped, PAUSE_MILLISECONDS)
  }
}

threads.Worker = class extends threads.Worker {
  constructor(...parameters) {
    super(...parameters)
    Atomics.add(counts, STARTED, 1)
  }
}

WebAssembly.Instance = class extends WebAssembly.Instance {
  get exports() {
    const watch =
      (kernel) =>
      (...parameters) => {
        beforeChunk()
        return kernel(...parameters)
      }
    const kernels = Object.entries(super.exports)
    return Object.fromEntries(kernels.map(([name, kernel]) => [name, watch(kernel)]))
  }
}
