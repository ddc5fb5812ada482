import { Job } from '@core/base/job'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { projectHandlers } from '../../../src-main/engine/handlers/project'
import { Recovery } from '../../../src-main/engine/recovery'
import { Session } from '../../../src-main/engine/session'

const ORIGINAL = fs.readFileSync('tests/fixtures/version-1.netout')
let folder, session, file

const ask = (name, input = {}) => projectHandlers[name](input, session, new Job())
const keep = (job = new Job()) =>
  session.recovery.keep(session.project(), session.hasUnsavedWork(), job)

function grant(name, access, content?) {
  const path = join(folder, name)
  if (content) fs.writeFileSync(path, content)
  session.files.add({ token: name + access, name, path, access })
  return { token: name + access, name }
}

function rename(name) {
  const [[id, run]] = session.runs
  session.runs.set(id, { ...run, names: { ...run.names, run: name } })
}

function startEngine() {
  session = Object.assign(new Session(), { recovery: new Recovery(folder) })
}

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'netout-test-'))
  startEngine()
  file = grant('work', 'read', ORIGINAL)
  ask('openProject', { file })
})

afterEach(() => {
  vi.restoreAllMocks()
  fs.rmSync(folder, { recursive: true })
})

test('a change is unsaved until it is undone or saved over the opened project', () => {
  rename('Second try')
  expect(ask('project')).toEqual({ file, unsaved: true })
  rename('First try')
  expect(ask('project').unsaved).toBe(false)
  rename('Third try')
  ask('saveProject', { file })
  expect(ask('project').unsaved).toBe(false)
  expect(ask('openProject', { file }).records[0].names.run).toBe('Third try')
})

test('a disk that fills mid-save leaves the old file whole and the work unsaved', () => {
  rename('Second try')
  const { writeFileSync } = fs
  let writes = 0
  vi.spyOn(fs, 'writeFileSync').mockImplementation((...operands) => {
    if (++writes < 20) return writeFileSync(...operands)
    throw Object.assign(new Error(), { code: 'ENOSPC', syscall: 'write' })
  })
  expect(() => ask('saveProject', { file })).toThrow('The disk is full.')
  expect(fs.readFileSync(join(folder, 'work'))).toEqual(ORIGINAL)
  expect(fs.readdirSync(folder)).toEqual(['work'])
  expect(ask('project').unsaved).toBe(true)
})

test('a project never replaces a data file that was opened', () => {
  for (const edges of [grant('edges.csv', 'read', 'a,b\n'), grant('edges.csv', 'write')]) {
    expect(() => ask('saveProject', { file: edges })).toThrow('never writes over')
  }
})

test('a project is known by its content, and opens only by itself', () => {
  const edges = grant('edges.csv', 'read', 'a,b\n')
  expect(ask('findProject', { files: [file] })).toEqual(file)
  expect(ask('findProject', { files: [edges] })).toBeNull()
  expect(() => ask('findProject', { files: [edges, file] })).toThrow('Open it by itself')
})

test('a new engine resumes from the last recovery file that was finished', () => {
  rename('Kept')
  keep()
  rename('Interrupted')
  const interrupted = new Job(() => expect.unreachable('stopped'))
  expect(() => keep(interrupted)).toThrow('stopped')
  expect(ask('isRecoverable')).toBe(false)
  startEngine()
  expect(ask('resume', { file }).records[0].names.run).toBe('Kept')
  expect(ask('project')).toEqual({ file, unsaved: true })
})

test('saved work is not offered as lost, and closed data does not come back', () => {
  rename('Second try')
  keep()
  ask('saveProject', { file })
  keep()
  expect(fs.readdirSync(folder).sort()).toEqual(['saved.netout', 'work'])
  session.load(null)
  keep()
  expect(ask('resume', { file: null })).toBeNull()
})
