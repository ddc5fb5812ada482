import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { diagnose, NO_DISPLAY, NO_DOWNLOAD, NO_PACKAGE, type Obstacle } from './obstacles'

const APP_FOLDER = join(__dirname, '..', '..')
const DOWNLOAD_MILLISECONDS = 300_000
/** A failure later than this is a crash, not a failure to start. */
const START_MILLISECONDS = 15_000

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

function hasElectronPackage(): boolean {
  try {
    return Boolean(createRequire(__filename).resolve('electron'))
  } catch {
    return false
  }
}

/** Electron's package downloads its binary when first loaded; a child keeps that quiet and bounded. */
function findElectron(): string | undefined {
  const { env } = process
  const { status, stdout } = spawnSync(process.execPath, ['-p', 'require("electron")'], {
    cwd: APP_FOLDER,
    // The download ignores a proxy unless told to use it.
    env: { ELECTRON_GET_USE_PROXY: env.HTTPS_PROXY ?? env.https_proxy, ...env },
    encoding: 'utf8',
    timeout: DOWNLOAD_MILLISECONDS,
  })
  const path = status === 0 ? stdout.trim().split('\n').at(-1) : undefined
  return path && existsSync(path) ? path : undefined
}

/** Runs the desktop app until it closes. Gives the obstacle if it could not start, otherwise null. */
export async function runDesktop(paths: string[]): Promise<Obstacle | null> {
  if (!hasDisplay()) return NO_DISPLAY
  if (!hasElectronPackage()) return NO_PACKAGE
  console.error('Starting Netout. The first start downloads Electron.')
  const electron = findElectron()
  if (!electron) return NO_DOWNLOAD

  // Chromium refuses to run its sandbox as root.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const started = performance.now()
  const child = spawn(electron, [...switches, APP_FOLDER, ...paths], {
    stdio: ['ignore', 'inherit', 'pipe'],
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  })
  process.once('SIGTERM', () => child.kill())
  let log = ''
  child.stderr.on('data', (text) => (log = (log + text).slice(-4000)))
  const [code] = await once(child, 'close').catch((error) => [(log = error.message)])
  if (code === 0 || child.killed) return null

  if (performance.now() - started < START_MILLISECONDS) return diagnose(log, electron)
  console.error(`${log}Netout closed unexpectedly.`)
  process.exitCode = 1
  return null
}
