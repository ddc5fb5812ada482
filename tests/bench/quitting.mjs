// Starts the built app and ends it at once, again and again: `node tests/bench/quitting.mjs [LAUNCHES]`.
import electron from 'electron'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { loadavg, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const QUITTER = join(ROOT, 'tests', 'bench', 'quitting', 'quit.cjs')
const PATIENCE_MILLISECONDS = 60_000

/** As a user can, from the menu, the title bar or the system; and as the tests do. */
const WAYS = ['quit', 'close', 'signal', 'exit']
const MOMENTS = ['window', 'page', 'script', 'fork', 'engine']
const PAUSES = [0, 10, 30, 100, 300].flatMap((delay) => [700, 0].map((stall) => ({ delay, stall })))
const PLANS = PAUSES.flatMap((pause) =>
  MOMENTS.flatMap((moment) => WAYS.map((way) => ({ way, moment, ...pause }))),
)

/** Gives what went wrong, if anything did. */
async function launch(plan) {
  const profile = mkdtempSync(join(tmpdir(), 'netout-quitting-'))
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const child = spawn(electron, [...switches, `--user-data-dir=${profile}`, '-r', QUITTER, ROOT], {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, NETOUT_QUIT: JSON.stringify(plan) },
  })
  let log = ''
  child.stderr.on('data', (text) => (log += text))
  let hung = false
  const watchdog = setTimeout(() => {
    hung = true
    child.kill('SIGKILL')
    child.stderr.destroy()
  }, PATIENCE_MILLISECONDS)
  // The app's other processes share the pipe, so this waits for them too.
  const [code, signal] = await once(child, 'close')
  clearTimeout(watchdog)
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
  if (hung) return `hung\n${log}`
  if (code !== 0) return `ended with ${code ?? signal}\n${log}`
  return log.includes('Uncaught') ? `threw\n${log}` : undefined
}

const launches = Number(process.argv[2] ?? PLANS.length)
let [faults, longest] = [0, 0]
for (let i = 0; i < launches; i++) {
  const plan = PLANS[i % PLANS.length]
  const started = performance.now()
  const fault = await launch(plan)
  longest = Math.max(longest, performance.now() - started)
  if (fault) faults++
  console.log(`${i + 1}. ${JSON.stringify(plan)} ${fault ?? 'ended'}`)
}
console.log(
  `${launches} launches, ${faults} faults. The longest took ${(longest / 1000).toFixed(1)} s,`,
  `at a load average of ${loadavg()[2].toFixed(1)}.`,
)
process.exitCode = faults > 0 ? 1 : 0
