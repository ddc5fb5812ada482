import { spawn, spawnSync } from 'node:child_process'
import { EventEmitter } from 'node:events'
import { beforeEach, expect, test, vi } from 'vitest'
import { runDesktop } from '../../../src-main/cli/launch'

vi.mock('node:child_process')

beforeEach(() => {
  vi.stubEnv('DISPLAY', ':0')
  vi.spyOn(console, 'error').mockImplementation(() => {})
  return () => void (vi.unstubAllEnvs(), vi.resetAllMocks())
})

function abortWith(log) {
  spawnSync.mockReturnValue({ status: 0, stdout: process.execPath })
  spawn.mockImplementation(() => {
    const child = Object.assign(new EventEmitter(), { stderr: new EventEmitter() })
    setImmediate(() => {
      child.stderr.emit('data', log)
      child.emit('close', null, 'SIGTRAP')
    })
    return child
  })
}

test.each([
  [
    'FATAL:setuid_sandbox_host.cc(158)] The SUID sandbox helper binary was found, but is not configured correctly.\n#0 0x55',
    /sandbox/,
    /chmod 4755 ".*chrome-sandbox"/,
  ],
  [
    'electron: error while loading shared libraries: libnss3.so: cannot open shared object file',
    /library libnss3\.so$/,
    /Install/,
  ],
  ['ERROR:ozone_platform_x11.cc(240)] Missing X server or $DISPLAY', /no display/, /ssh -L/],
  ['first\nSegmentation fault\n', /\(Segmentation fault\)/, /npm install/],
])('an Electron that says “%s” gets a cause and a remedy', async (log, cause, remedy) => {
  abortWith(log)
  expect(await runDesktop([])).toEqual({
    cause: expect.stringMatching(cause),
    remedy: expect.stringMatching(remedy),
  })
})

test('the download is told to use the proxy, and its failure names the setting', async () => {
  vi.stubEnv('HTTPS_PROXY', 'http://proxy.invalid')
  spawnSync.mockReturnValue({ status: 1 })
  expect((await runDesktop([])).remedy).toContain('HTTPS_PROXY')
  expect(spawnSync.mock.calls[0][2].env.ELECTRON_GET_USE_PROXY).toBeTruthy()
})
