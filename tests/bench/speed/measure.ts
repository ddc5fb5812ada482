// Runs a program as a whole process, and scores the file it wrote.
import { agreement } from '@core/base/agreement'
import { spawnSync } from 'node:child_process'
import { createReadStream, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

const succeeds = (command, ...args) => spawnSync(command, args, { stdio: 'ignore' }).status === 0

const TIME = ['/usr/bin/time', 'gtime'].find((time) => {
  return succeeds(time, '-f', '%M', process.execPath, '--version')
})

export const measuresMemory = TIME !== undefined

export function findPython() {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ['/usr/bin/python3', 'python3']
  return candidates.find((python) =>
    succeeds(python, '-c', 'import igraph, pandas, scipy, sklearn'),
  )
}

/** Seconds, peak resident megabytes and output; or null, having said why, if the program fails. */
export function measure(label, command, folder, env = process.env) {
  const peak = join(folder, 'peak.txt')
  const [program, ...args] = TIME ? [TIME, '-f', '%M', '-o', peak, ...command] : command
  const started = performance.now()
  const result = spawnSync(program, args, { env, encoding: 'utf8', maxBuffer: Infinity })
  const seconds = (performance.now() - started) / 1000
  if (result.status !== 0) {
    const ending = result.error?.message ?? result.signal ?? `status ${result.status}`
    console.error(`${label} failed (${ending}).\n${result.stderr ?? ''}`)
    process.exitCode = 1
    return null
  }
  console.error(`${label} took ${seconds.toFixed(2)} s.`)
  const megabytes = TIME && Number(readFileSync(peak, 'utf8')) / 1024
  return { seconds, megabytes, stdout: result.stdout }
}

/** The second column of a CSV file, as a code for each id; the ids are whole numbers. */
async function readLabels(path) {
  const codes = new Map()
  let labels = new Int32Array(0)
  for await (const line of createInterface({ input: createReadStream(path) })) {
    const [id, label] = line.split(',', 2)
    const node = Number.parseInt(id)
    if (Number.isNaN(node)) continue
    if (node >= labels.length) labels = resized(labels, 2 * node + 1)
    if (!codes.has(label)) codes.set(label, codes.size)
    labels[node] = codes.get(label)
  }
  return labels
}

function resized(labels, length) {
  const copy = new Int32Array(length).fill(-1)
  copy.set(labels.subarray(0, length))
  return copy
}

/** Over every node with a truth: those that a program left out count as one more community. */
export async function adjustedRand(foundFile, truthFile) {
  const truth = await readLabels(truthFile)
  const found = resized(await readLabels(foundFile), truth.length).map((label) => label + 1)
  const known = (_, node) => truth[node] >= 0
  return agreement(found.filter(known), truth.filter(known)).ari
}
