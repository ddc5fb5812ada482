import { provideThreads } from '@core/kernels/threads'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'

/** The kernels wait on memory more than they compute, so more threads than this gain little. */
const MOST_BY_DEFAULT = 8

export function provideKernelThreads(): void {
  provideThreads({
    count: Math.min(MOST_BY_DEFAULT, availableParallelism()),
    start(parts, rank) {
      const worker = new Worker(join(__dirname, 'kernel-worker.js'), {
        workerData: { parts, rank },
      })
      // The other threads take the chunks of one that never starts.
      worker.on('error', (error) => console.error('A helping thread stopped:', error)).unref()
    },
  })
}
