// What `npm start` and `npm test` do first. Uses only Node, since nothing may be installed yet.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** The command line of the npm that started this script, which needs no shell on any system. */
export function npm(...args) {
  const { npm_execpath: entry } = process.env
  return entry ? [process.execPath, entry, ...args] : ['npm', ...args]
}

export const script = (name, ...args) => npm('run', name, '--', ...args)

export function run([command, ...args], options = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options })
}

/** Runs the named commands side by side, and gives the names of those that failed. */
export async function failuresOf(commands) {
  const outcomes = Object.entries(commands).map(async ([name, [command, ...args]]) => {
    const [status] = await once(spawn(command, args, { cwd: ROOT, stdio: 'inherit' }), 'close')
    return status === 0 ? [] : [name]
  })
  return (await Promise.all(outcomes)).flat()
}

function quietly(activity, command) {
  console.error(`${activity}…`)
  const { status, output, error } = run(command, { stdio: 'pipe', maxBuffer: Infinity })
  if (status === 0) return
  console.error(`${error?.message ?? output.join('')}\n${activity} failed.`)
  process.exit(1)
}

function isInstalled() {
  const { packages } = readJson(join(ROOT, 'package-lock.json'))
  return Object.entries(packages).every(([folder, { version, optional }]) => {
    if (folder === '') return true
    const manifest = join(ROOT, folder, 'package.json')
    return existsSync(manifest) ? readJson(manifest).version === version : optional
  })
}

export function setUp(build = 'build') {
  if (!isInstalled()) {
    const flags = ['--include=dev', '--ignore-scripts', '--no-save', '--no-audit', '--no-fund']
    quietly('Installing dependencies', npm('install', ...flags))
  }
  quietly('Building', script(build))
}
