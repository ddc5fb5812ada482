import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'

export const ROOT = resolve(__dirname, '../../..')
const ENTRY = resolve(ROOT, 'out/main/cli.js')

/** Runs the built command to its end. */
export const netout = (...args: string[]) =>
  spawnSync(process.execPath, [ENTRY, ...args], { encoding: 'utf8' })

/** Starts the built command and waits for the address that it serves. */
export async function startServing(args = ['serve'], env = {}) {
  const child = spawn(process.execPath, [ENTRY, ...args], { env: { ...process.env, ...env } })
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
