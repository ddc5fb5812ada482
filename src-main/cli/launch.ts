import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const APP_FOLDER = join(__dirname, '..', '..')
const DOWNLOAD_MILLISECONDS = 300_000
/** A failure later than this is a crash, not a failure to start. */
const START_MILLISECONDS = 15_000

const hasDisplay = () =>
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
  const { status, stdout } = spawnSync(process.execPath, ['-p', 'require("electron")'], {
    cwd: APP_FOLDER,
    encoding: 'utf8',
    timeout: DOWNLOAD_MILLISECONDS,
  })
  const path = status === 0 ? stdout.trim().split('\n').at(-1) : undefined
  return path && existsSync(path) ? path : undefined
}

/** Runs the desktop app until it closes. Gives the reason if it could not start, otherwise null. */
export async function runDesktop(paths: string[]): Promise<string | null> {
  if (!hasDisplay()) return 'there is no display'
  if (!hasElectronPackage()) return 'the npm package “electron” is not installed beside Netout'
  console.error('Starting Netout. The first start downloads Electron.')
  const electron = findElectron()
  if (!electron) return 'Electron could not be downloaded'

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

  if (performance.now() - started < START_MILLISECONDS) {
    return `Electron did not start (${log.trim().split('\n').at(-1) || 'it gave no reason'})`
  }
  console.error(`${log}Netout closed unexpectedly.`)
  process.exitCode = 1
  return null
}
