// The clone itself, as Windows treats it.
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

test('Git with CRLF turned on checks out sources as LF, and fixtures byte for byte', () => {
  const clone = fs.mkdtempSync(join(tmpdir(), 'netout-checkout-'))
  onTestFinished(() => fs.rmSync(clone, { recursive: true, force: true }))
  const files = ['package.json', '.ci/run', 'tests/fixtures/pitfalls/bom-crlf.csv']
  for (const file of [...files, '.gitattributes', 'tests/fixtures/.gitattributes']) {
    fs.cpSync(file, join(clone, file))
  }
  for (const step of ['init', 'add .', 'checkout-index --all --prefix=fresh/']) {
    const args = ['-c', 'core.autocrlf=true', ...step.split(' ')]
    execFileSync('git', args, { cwd: clone, stdio: 'pipe' })
  }
  const fresh = files.map((file) => fs.readFileSync(join(clone, 'fresh', file), 'latin1'))
  expect(fresh.map((text) => text.includes('\r\n'))).toEqual([false, false, true])
  expect(fresh[2]).toBe(fs.readFileSync(files[2], 'latin1'))
})

test('flags that npm kept for itself are reported, and nothing is run without them', () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/start.mjs', 'analyze', 'dorm'], {
    encoding: 'utf8',
    env: { ...process.env, npm_config_net_out: 'true' },
  })
  expect([status, stderr]).toEqual([2, expect.stringMatching(/--net-out[^]*npm\.cmd start --/)])
})
