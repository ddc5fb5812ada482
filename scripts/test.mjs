// `npm test [-- --no-skips]`: sets up, runs every check, and ends by saying what did not run.
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { npm, readJson, ROOT, run, setUp } from './setup.mjs'

const DOWNLOAD_MILLISECONDS = 300_000

const reports = mkdtempSync(join(tmpdir(), 'netout-reports-'))
process.on('exit', () => rmSync(reports, { recursive: true, force: true }))
const [unitReport, e2eReport] = ['unit.json', 'e2e.json'].map((name) => join(reports, name))

/** A failure shows later, as skipped desktop tests. */
function fetchElectron() {
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) return
  const installer = join(ROOT, 'node_modules', 'electron', 'install.js')
  run([process.execPath, installer], { stdio: 'ignore', timeout: DOWNLOAD_MILLISECONDS })
}

function withDisplay(command) {
  if (process.platform !== 'linux' || process.env.DISPLAY) return command
  const xvfb = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1000x24']
  return run([...xvfb, 'true'], { stdio: 'ignore' }).status === 0 ? [...xvfb, ...command] : command
}

function skippedUnitTests({ testResults }) {
  return testResults
    .flatMap((file) => file.assertionResults)
    .filter(({ status }) => status !== 'passed' && status !== 'failed')
    .map(({ fullName }) => `[unit] ${fullName}`)
}

function skippedEndToEndTests({ suites = [], specs = [] }) {
  const here = specs.flatMap(({ title, tests }) =>
    tests
      .filter(({ status }) => status === 'skipped')
      .map(({ projectName, annotations }) => {
        return `[${projectName}] ${title} (${annotations[0]?.description ?? 'no reason given'})`
      }),
  )
  return [...here, ...suites.flatMap(skippedEndToEndTests)]
}

setUp()
fetchElectron()

const script = (name, ...args) => npm('run', name, '--', ...args)
const checks = {
  lint: script('lint'),
  types: script('typecheck'),
  'unit tests': script(
    'test:unit',
    '--reporter=default',
    '--reporter=json',
    `--outputFile.json=${unitReport}`,
  ),
  'end-to-end tests': withDisplay(script('test:e2e', '--reporter=list,json')),
}
const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: e2eReport }
const failed = Object.keys(checks).filter((name) => run(checks[name], { env }).status !== 0)

const skipped = [
  ...(existsSync(unitReport) ? skippedUnitTests(readJson(unitReport)) : ['all unit tests']),
  ...(existsSync(e2eReport) ? skippedEndToEndTests(readJson(e2eReport)) : ['all end-to-end tests']),
]
if (skipped.length > 0) {
  console.log(['\nThese tests did not run:', ...skipped].join('\n  '))
  if (process.argv.includes('--no-skips')) failed.push('skips are not allowed')
}

if (failed.length > 0) console.log(`\nFailed: ${failed.join(', ')}.`)
else console.log(skipped.length > 0 ? '\nEverything that ran passed.' : '\nEverything passed.')
process.exitCode = failed.length > 0 ? 1 : 0
