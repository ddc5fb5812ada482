import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { findProgram } from './command'

/** Windows on one display take the pointer and the focus from each other, so each worker has its own. */
export const hasOwnDisplay = process.platform === 'linux' && Boolean(findProgram('Xvfb'))

export const hasDisplay =
  hasOwnDisplay ||
  process.platform !== 'linux' ||
  Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

let started: Promise<void> | undefined

/** Every program that this worker starts from now on opens its windows there. */
export const useOwnDisplay = () => hasOwnDisplay && (started ??= startDisplay())

async function startDisplay() {
  const flags = '-displayfd 1 -screen 0 1600x1000x24 -nolisten tcp -noreset'.split(' ')
  const server = spawn('Xvfb', flags, { stdio: ['ignore', 'pipe', 'ignore'] })
  process.once('exit', () => server.kill())
  const [number] = await once(server.stdout, 'data')
  Object.assign(process.env, { DISPLAY: `:${parseInt(number)}`, XDG_SESSION_TYPE: 'x11' })
  delete process.env.WAYLAND_DISPLAY
}
