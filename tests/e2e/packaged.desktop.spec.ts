// The folder build, packed as for a release and driven from outside the checkout.
import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses'
import { expect, test } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { additiveCells, writeBlockModel } from '../support/graph-files'
import { findProgram, netout, ROOT } from './support/command'
import { enginePid, requireElectron, startElectron } from './support/hosts'
import { ANALYSIS, button, region, showView } from './support/window'

const EXECUTABLES = {
  linux: 'netout',
  darwin: 'Netout.app/Contents/MacOS/Netout',
  win32: 'Netout.exe',
}

let folder, executable, releasedFuses, host

test.beforeAll(async () => {
  requireElectron()
  test.setTimeout(600_000)
  folder = mkdtempSync(join(tmpdir(), 'netout пакет 包 '))
  const builder = join(ROOT, 'node_modules/electron-builder/cli.js')
  const flags = [
    '--dir',
    '--config',
    'electron-builder.config.mjs',
    `-c.directories.output=${folder}`,
  ]
  const packing = spawnSync(process.execPath, [builder, ...flags], { cwd: ROOT, encoding: 'utf8' })
  expect(packing.status, packing.stdout + packing.stderr).toBe(0)
  const packed = readdirSync(folder).find((name) => /unpacked$|^mac/.test(name))
  executable = join(folder, packed, EXECUTABLES[process.platform])

  releasedFuses = await getCurrentFuseWire(executable)
  // Playwright comes in through the inspector.
  await flipFuses(executable, {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: true,
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  })
})

test.afterEach(() => host?.stop())
test.afterAll(() => folder && rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))

const countThreads = (pid) =>
  process.platform === 'linux' ? readdirSync(`/proc/${pid}/task`).length : NaN

async function exportTable() {
  await button(host.page, 'Export…').click()
  return readFileSync(await host.save(() => button(host.page, /^Export$/).click()))
}

test('its fuses are hardened', () => {
  const isOn = (name) => releasedFuses[FuseV1Options[name]] === '1'.charCodeAt(0)
  const expected = {
    RunAsNode: false,
    EnableNodeOptionsEnvironmentVariable: false,
    EnableNodeCliInspectArguments: false,
    EnableEmbeddedAsarIntegrityValidation: true,
    OnlyLoadAppFromAsar: true,
  }
  expect(Object.keys(expected).map(isOn)).toEqual(Object.values(expected))
})

test('it is the command too, with no display and no Node', () => {
  const resources = process.platform === 'darwin' ? '../../Resources' : '../resources'
  const launcher = join(executable, resources, 'bin', 'netout')
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' }
  const shell = process.platform === 'win32'
  const installed = (...words) =>
    spawnSync(shell ? `"${launcher}"` : launcher, words, {
      env,
      shell,
      cwd: folder,
      encoding: 'utf8',
    })

  // Chromium has a --type of its own.
  const analysis = 'analyze --example school --method algorithm-2 --type=a=numeric'.split(' ')
  const run = installed(...analysis, '--out', 'work.netout', '--json')
  expect(run.status, run.stderr).toBe(0)
  expect(JSON.parse(run.stdout).nodes).toBe(600)
  expect(installed('export', 'work.netout', '--out', 'installed.csv').status).toBe(0)
  netout(...analysis, '--out', join(folder, 'built.csv'))
  expect(readFileSync(join(folder, 'installed.csv'))).toEqual(
    readFileSync(join(folder, 'built.csv')),
  )
  expect(installed('--help')).toMatchObject({ status: 0, stdout: netout('--help').stdout })
  expect(installed('inspect', 'absent.csv').status).toBe(1)
  if (process.platform === 'linux') expect(installed('serve').stderr).toContain('no display')
})

test('it runs an example, then a file on many threads, and exports what the command does', async () => {
  const { edges, nodes } = writeBlockModel(mkdtempSync(join(folder, 'données ')), {
    nodes: 4000,
    levels: 2,
    probabilities: additiveCells({ within: 0.135, between: 0.1, beta: 0.2, levels: 2 }),
  })
  host = await startElectron(test.info(), [], executable)
  const { page } = host
  expect(await host.inMain(({ app }) => app.getAppPath())).toMatch(/app\.asar$/)
  await button(page, /^School/).click()
  await expect(region(page, 'Finding')).toContainText('3 communities', ANALYSIS)

  await host.choose([edges, nodes], () => button(page, 'Open…').click())
  await button(page, 'Net out z').waitFor(ANALYSIS)
  await page.getByLabel('Covariate', { exact: true }).selectOption('z')
  await page.getByLabel('Method', { exact: true }).selectOption('algorithm-2')
  await button(page, 'Advanced').click()
  await page.getByRole('textbox', { name: 'Communities' }).fill('2')
  async function runOn(threads) {
    await page.getByLabel('Threads').fill(String(threads))
    await page.getByLabel('Seed').fill(String(threads))
    await button(page, 'Find communities').click()
    await expect(region(page, 'This run')).toContainText(`Seed${threads}`, ANALYSIS)
    return countThreads(await enginePid(host))
  }
  // Drawing has already started up to eight threads, the most that are used unasked.
  const [alone, helped] = [await runOn(1), await runOn(11)]
  if (process.platform === 'linux') expect(helped - alone).toBeGreaterThanOrEqual(3)

  const out = test.info().outputPath('command.csv')
  const flags = '--net-out z --method algorithm-2 --communities 2 --seed 11 --threads 1'.split(' ')
  netout('analyze', edges, '--nodes', nodes, ...flags, '--out', out)
  expect((await exportTable()).equals(readFileSync(out))).toBe(true)
  // Checked last, since a thread may still be loading the kernels when so short a run ends.
  expect(host.log()).not.toContain('A helping thread stopped')
})

test('from launch to export, none of its processes addresses another machine', async () => {
  test.skip(!findProgram('strace'), 'no strace, which only Linux has')
  const [traced, trace] = ['traced', 'trace.txt'].map((name) => join(folder, name))
  const strace = `strace -f -qq --seccomp-bpf -e trace=%network -o '${trace}'`
  writeFileSync(traced, `#!/bin/sh\nexec ${strace} '${executable}' "$@"\n`, { mode: 0o755 })

  host = await startElectron(test.info(), [], traced)
  await button(host.page, /^School/).click()
  await expect(region(host.page, 'Finding')).toBeVisible(ANALYSIS)
  for (const view of ['Network', 'Embedding', 'Nodes', 'Model', 'Runs', 'Communities']) {
    await showView(host.page, view)
  }
  await host.page.getByLabel('Name of community 1').pressSequentially('A mispeled name ')
  expect((await exportTable()).length).toBeGreaterThan(1000)
  await host.stop()

  // Playwright's own connections come in on loopback, and show that the trace sees sockets.
  const calls = readFileSync(trace, 'utf8')
    .split('\n')
    .filter((call) => /sa_family=AF_INET/.test(call))
  const isLoopback = (call) => /"(127\.0\.0\.1|::1)"/.test(call)
  expect(calls.filter((call) => /accept/.test(call) && isLoopback(call))).not.toEqual([])
  expect(calls.filter((call) => /connect|send/.test(call) || !isLoopback(call))).toEqual([])
})
