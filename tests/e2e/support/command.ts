import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'

export const ROOT = resolve(__dirname, '../../..')
/** The Node that a user of the command has, which may be older than the one that runs the tests. */
export const NODE = process.env.NETOUT_TEST_NODE ?? process.execPath
const ENTRY = resolve(ROOT, 'out/main/cli.js')

export const findProgram = (name: string) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync)

/** Runs the built command to its end. */
export const netout = (...args: string[]) => spawnSync(NODE, [ENTRY, ...args], { encoding: 'utf8' })

/** Starts the built command and waits for the address that it serves. */
export async function startServing(args = ['serve'], env = {}, entry = ENTRY) {
  const child = spawn(NODE, [entry, ...args], { env: { ...process.env, ...env } })
  const closed = once(child, 'close')
  let output = ''
  child.stderr.on('data', (text) => (output += text))
  const url = await new Promise<string>((found, fail) => {
    child.stdout.on('data', (text) => {
      const address = /http:\S+(?=\n)/.exec((output += text))
      if (address) found(address[0])
    })
    void closed.then(() => fail(new Error(`netout stopped: ${output}`)))
  })
  async function stop() {
    child.kill()
    await closed
    return output
  }
  return { url, stop }
}
