import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { Grants } from '../../../src-main/engine/grants'

let folder, files
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'netout test é '))
  files = new Grants()
})
afterEach(() => fs.rmSync(folder, { recursive: true }))

function grant(name, access, content?) {
  const file = { token: access + name, name, path: join(folder, name), access }
  if (content !== undefined) fs.writeFileSync(file.path, content)
  files.add(file)
  return file
}

const readAll = (source) => Buffer.concat(Array.from(source.chunks(), (part) => Buffer.from(part)))

test.each([0, 5, 2 ** 20, 2 ** 21 + 7])('a file of %i bytes is read whole, twice', (size) => {
  const content = Buffer.alloc(size, 'abcdefg')
  const [source] = files.read(grant('edges', 'read', content))
  expect([readAll(source).equals(content), readAll(source).equals(content)]).toEqual([true, true])
})

test('a missing file and a file that changes are each explained', () => {
  expect(() => files.read(grant('absent.csv', 'read'))).toThrow(/absent.csv: There is no such/)
  const file = grant('edges.csv', 'read', 'a,b\n')
  const [source] = files.read(file)
  fs.appendFileSync(file.path, 'b,c\n')
  expect(() => readAll(source)).toThrow(/edges.csv: The file changed/)
})

test('a grant to read is not a grant to write, nor the reverse', () => {
  expect(() => files.write(grant('a', 'read', 'x'), ['y'])).toThrow(/no permission to write/)
  expect(() => files.read(grant('b', 'write', 'x'))).toThrow(/no permission to read/)
})

test('text and bytes are written in order', () => {
  const file = grant('out', 'write', 'old')
  files.write(file, ['é', Uint8Array.of(65), 'x'.repeat(70_000), 'z'])
  expect(fs.readFileSync(file.path, 'utf8')).toBe(`éA${'x'.repeat(70_000)}z`)
})

test('a write that fails halfway leaves the old file and nothing else', () => {
  function* failing() {
    yield 'x'.repeat(100_000)
    throw Object.assign(new Error(), { code: 'ENOSPC', syscall: 'write' })
  }
  const file = grant('out', 'write', 'old')
  expect(() => files.write(file, failing())).toThrow(/disk is full/)
  expect(fs.readFileSync(file.path, 'utf8')).toBe('old')
  expect(fs.readdirSync(folder)).toEqual(['out'])
})

test('an input is never written over, under any name', () => {
  const input = grant('edges.csv', 'read', 'a,b')
  fs.linkSync(input.path, join(folder, 'alias.csv'))
  for (const name of ['edges.csv', 'alias.csv']) {
    expect(() => files.write(grant(name, 'write'), ['x'])).toThrow(/never writes over/)
  }
  expect(fs.readFileSync(input.path, 'utf8')).toBe('a,b')
})

/** As Windows does while another program holds the file. */
function refuseRenames(platform, times) {
  const { renameSync } = fs
  const spies = [
    vi.spyOn(process, 'platform', 'get').mockReturnValue(platform),
    vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
      if (times-- > 0) throw Object.assign(new Error(), { code: 'EPERM', syscall: 'rename' })
      renameSync(from, to)
    }),
  ]
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()))
}

test('a file that a virus scanner holds for a moment is written', () => {
  const file = grant('out', 'write', 'old')
  refuseRenames('win32', 2)
  files.write(file, ['new'])
  expect(fs.readFileSync(file.path, 'utf8')).toBe('new')
})

test.each([
  ['win32', 'It is open in another program.'],
  ['linux', 'Permission was denied.'],
])('on %s, a rename that stays refused says “%s” and keeps the file', (platform, reason) => {
  const file = grant('out', 'write', 'old')
  refuseRenames(platform, Infinity)
  expect(() => files.write(file, ['new'])).toThrow(reason)
  expect([fs.readdirSync(folder), fs.readFileSync(file.path, 'utf8')]).toEqual([['out'], 'old'])
})
