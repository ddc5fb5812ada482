// The npm package, installed into an empty folder as a user would.
import { expect, test } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { NODE, ROOT, startServing } from './support/command'

const NOT_COPIED = ['.git', 'node_modules', 'dist', 'test-results']
const { npm_execpath: npmEntry } = process.env
const NPM = npmEntry ? [NODE, npmEntry] : ['npm']
/** npm finds the Node for a package's build and command on the path. */
const env = { ...process.env, PATH: dirname(NODE) + delimiter + process.env.PATH }

let scratch
test.beforeEach(() => (scratch = fs.mkdtempSync(join(tmpdir(), 'netout-install-'))))
test.afterEach(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }))

function run(cwd, [command, ...args]) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

/** The files as they stand, committed or not. */
function copyOfClone() {
  const copy = join(scratch, 'clone')
  const filter = (path) => !NOT_COPIED.includes(relative(ROOT, path))
  fs.cpSync(ROOT, copy, { recursive: true, filter })
  return copy
}

const SOURCES = {
  'a tarball'() {
    const copy = copyOfClone()
    // It is built already, and npm 10 would build it again even with --ignore-scripts.
    run(copy, [...NPM, 'pkg', 'delete', 'scripts.prepare'])
    return join(copy, run(copy, [...NPM, 'pack', '--silent']).trim())
  },
  'a git URL'() {
    const repository = copyOfClone()
    const git = ['git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid']
    for (const step of ['init', 'add .', 'commit --no-gpg-sign -m Test']) {
      run(repository, [...git, ...step.split(' ')])
    }
    return `git+${pathToFileURL(repository)}`
  },
}

for (const [name, makeSource] of Object.entries(SOURCES)) {
  test(`installed from ${name}, it analyses and serves, and brings nothing else`, async () => {
    test.setTimeout(600_000)
    const source = makeSource()
    const project = join(scratch, 'мой проект 研究')
    fs.mkdirSync(project)
    fs.writeFileSync(join(project, 'package.json'), '{}')
    run(project, [...NPM, 'install', '--prefer-offline', '--no-audit', '--no-fund', source])

    const modules = join(project, 'node_modules')
    expect(fs.readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['netout'])
    const files = fs.readdirSync(join(modules, 'netout'), { recursive: true })
    expect(files).toEqual(expect.arrayContaining(['LICENSE', 'THIRD-PARTY-NOTICES.md']))
    expect(files.filter((file) => /^(tests|src-|node_modules)|\.ts$/.test(file))).toEqual([])

    const analyze = 'exec --offline -- netout analyze --example school --json --out'.split(' ')
    expect(JSON.parse(run(project, [...NPM, ...analyze, 'итог 1.csv'])).ari).toBeGreaterThan(0.9)
    expect(fs.readFileSync(join(project, 'итог 1.csv'), 'utf8')).toMatch(/^id,community/)

    const { url, stop } = await startServing(['serve'], {}, join(modules, 'netout/out/main/cli.js'))
    const [, script] = /src="(.+?\.js)"/.exec(await (await fetch(url)).text())
    expect((await fetch(new URL(script, url))).status).toBe(200)
    await stop()
  })
}

test('every bundled package has its notice; `npm run notices` writes them', () => {
  const notices = fs.readFileSync(join(ROOT, 'THIRD-PARTY-NOTICES.md'), 'utf8')
  const bundled = ['main', 'renderer'].flatMap((part) =>
    JSON.parse(fs.readFileSync(join(ROOT, 'out', part, 'licenses.json'), 'utf8')),
  )
  expect(bundled.map(({ name }) => name)).toContain('echarts')
  expect(bundled.filter(({ name }) => !notices.includes(`\n## ${name} (`))).toEqual([])
})
