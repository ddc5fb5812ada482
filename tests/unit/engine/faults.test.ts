import { allocate, scoped } from '@core/kernels/heap'
import fs from 'node:fs'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Session } from '../../../src-main/engine/session'
import { AT_EVERY_TICK, startEngine } from './support'

const NOBODY = 65534
const EDGES = 'from,to\na,b\nb,c\nc,a\n'

function startWithRun(pollMilliseconds?) {
  const engine = startEngine(pollMilliseconds)
  engine.ask('openSimulation', { settings: { nodes: 200 } })
  const { id } = engine.ask('analyze', { options: { netOut: ['covariate'] } })
  const writes = {
    exportRun: (file) => engine.ask('exportRun', { runId: id, file, options: { format: 'csv' } }),
    saveProject: (file) => engine.ask('saveProject', { file }),
    saveFile: (file) => engine.ask('saveFile', { file, text: '<svg/>', encoding: 'utf8' }),
  }
  return { ...engine, writes }
}

function failWith(call, code) {
  const spy = vi.spyOn(fs, call).mockImplementation(() => {
    throw Object.assign(new Error(code), { code, syscall: call })
  })
  onTestFinished(() => spy.mockRestore())
  return () => spy.mockRestore()
}

/** Windows ignores a folder's mode, and so does root, which steps down meanwhile. */
function lock(folder) {
  if (process.platform === 'win32') return failWith('openSync', 'EPERM')
  const isRoot = process.geteuid() === 0
  fs.chmodSync(folder, 0o555)
  if (isRoot) process.seteuid(NOBODY)
  return () => {
    if (isRoot) process.seteuid(0)
    fs.chmodSync(folder, 0o755)
  }
}

const OBSTACLES = {
  'Permission was denied.': lock,
  'The disk is full.': () => failWith('fsyncSync', 'ENOSPC'),
}

test.each(Object.keys(OBSTACLES))('“%s” keeps the old file, and a second try works', (reason) => {
  const { grant, folder, writes } = startWithRun()
  for (const write of Object.values(writes)) {
    const file = grant('result', 'write', 'old')
    const content = () => fs.readFileSync(join(folder, 'result'), 'utf8')
    const clear = OBSTACLES[reason](folder)
    try {
      expect(() => write(file)).toThrow(reason)
    } finally {
      clear()
    }
    expect([fs.readdirSync(folder), content()]).toEqual([['result'], 'old'])
    write(file)
    expect(content()).not.toBe('old')
  }
})

test.each([
  ['vanishes', (path) => fs.rmSync(path, { force: true }), 'There is no such file'],
  ['changes', (path) => fs.appendFileSync(path, 'c,d\n'), 'The file changed'],
])('an input that %s while it is read leaves the data and runs', (_name, disturb, reason) => {
  const { ask, grant, folder } = startWithRun(AT_EVERY_TICK)
  const before = [ask('dataset'), ask('runs')]
  const files = [grant('edges.csv', 'read', EDGES)]
  expect(() => ask('open', { files }, () => disturb(join(folder, 'edges.csv')))).toThrow(
    `edges.csv: ${reason}`,
  )
  expect([ask('dataset'), ask('runs')]).toEqual(before)
})

test('runs are numbered from 1 for each data set, though their ids go on', () => {
  const { ask } = startWithRun()
  ask('openSimulation', { settings: { nodes: 40 } })
  const [first] = [1, 2].map((seed) => ask('analyze', { options: { method: 'leiden', seed } }))
  expect(first).toMatchObject({ id: 2, number: 1 })
  expect(ask('deleteRun', { runId: first.id, deleted: true })).toMatchObject([{ id: 3, number: 2 }])
})

test('once read, an input is not needed to run or export', () => {
  const { ask, grant, folder } = startEngine()
  ask('open', { files: [grant('edges.csv', 'read', EDGES)] })
  fs.rmSync(join(folder, 'edges.csv'))
  const { id } = ask('analyze', { options: {} })
  ask('exportRun', { runId: id, file: grant('out.csv', 'write'), options: { format: 'csv' } })
  expect(fs.readFileSync(join(folder, 'out.csv'), 'utf8')).toMatch(/\na,1,.*\nb,1,.*\nc,1,/s)
})

test('after sixteen rounds of open, run and close, the engine holds none of them', async () => {
  setFlagsFromString('--expose-gc')
  const collectGarbage = runInNewContext('gc')
  const held = []
  const { addRun } = Session.prototype
  Session.prototype.addRun = function (run) {
    held.push(new WeakRef(run), new WeakRef(this.dataset), new WeakRef(this.dataset.graph))
    return addRun.call(this, run)
  }
  onTestFinished(() => void (Session.prototype.addRun = addRun))

  const { ask } = startEngine()
  const heapTop = () => scoped(() => allocate(Uint8Array, 1).byteOffset)
  const emptyHeap = heapTop()
  const externalBytes = []
  for (let round = 0; round < 16; round++) {
    ask('openSimulation', { settings: { nodes: 400 } })
    const { id: runId } = ask('analyze', { options: { netOut: ['covariate'], communities: 2 } })
    ask('finding', { runId })
    ask('nodeTable', { runId, columns: ['id'], query: {}, start: 0, count: 10 })
    ask('close')
    // A WeakRef keeps its target until the current task ends.
    await new Promise((resolve) => setImmediate(resolve))
    collectGarbage()
    externalBytes.push(process.memoryUsage().external)
  }
  expect(held).toHaveLength(48)
  // V8's background compiler can hold the last round's objects for a moment.
  await vi.waitFor(() => {
    collectGarbage()
    expect(held.filter((reference) => reference.deref()).length).toBe(0)
    // Keeping each network would add 2.4 MB.
    expect(process.memoryUsage().external - externalBytes[3]).toBeLessThan(6e5)
  }, 20_000)
  expect(heapTop()).toBe(emptyHeap)
})
