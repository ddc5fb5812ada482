// `npm test [-- --no-skips]`: sets up, runs every check, and ends by saying what did not run.
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { failuresOf, readJson, ROOT, run, script, setUp } from './setup.mjs'
import { skippedEndToEndTests, skippedUnitTests } from './skips.mjs'

const DOWNLOAD_MILLISECONDS = 300_000

const reports = mkdtempSync(join(tmpdir(), 'netout-reports-'))
process.on('exit', () => rmSync(reports, { recursive: true, force: true }))
const [unitReport, e2eReport] = ['unit.json', 'e2e.json'].map((name) => join(reports, name))
process.env.PLAYWRIGHT_JSON_OUTPUT_FILE = e2eReport

function fetchElectron() {
  const { env } = process
  if (env.ELECTRON_OVERRIDE_DIST_PATH) return
  const installer = join(ROOT, 'node_modules', 'electron', 'install.js')
  const { status } = run([process.execPath, installer], {
    stdio: 'ignore',
    timeout: DOWNLOAD_MILLISECONDS,
    // The download ignores a proxy unless told to use it.
    env: { ELECTRON_GET_USE_PROXY: env.HTTPS_PROXY ?? env.https_proxy, ...env },
  })
  if (status === 0) return
  console.error('Electron could not be downloaded, so its tests will not run.')
  console.error('“npx install-electron” shows why. Behind a proxy, set HTTPS_PROXY.')
}

setUp()
fetchElectron()

const unitFlags = ['--reporter=default', '--reporter=json', `--outputFile.json=${unitReport}`]
const failed = [
  // Side by side, each fills the others' waits. The windows' tests have deadlines, and run alone.
  ...(await failuresOf({
    lint: script('lint'),
    types: script('typecheck'),
    'unit tests': script('test:unit', ...unitFlags),
  })),
  ...(await failuresOf({ 'end-to-end tests': script('test:e2e', '--reporter=list,json') })),
]

const skipsIn = (report, read, all) =>
  existsSync(report) ? read(readJson(report)) : [{ title: all }]
const skipped = [
  ...skipsIn(unitReport, skippedUnitTests, 'all unit tests'),
  ...skipsIn(e2eReport, skippedEndToEndTests, 'all end-to-end tests'),
]
if (skipped.length > 0) {
  console.log(['\nThese tests did not run:', ...skipped.map(({ title }) => title)].join('\n  '))
}
// The real networks are not ours to distribute, so a clone on its own cannot be asked for them.
const standsAlone = !existsSync(join(ROOT, '..', 'shared'))
const isExcused = ({ needsData }) => needsData && standsAlone
if (process.argv.includes('--no-skips') && !skipped.every(isExcused)) {
  failed.push('skips are not allowed')
}

if (failed.length > 0) console.log(`\nFailed: ${failed.join(', ')}.`)
else console.log(skipped.length > 0 ? '\nEverything that ran passed.' : '\nEverything passed.')
process.exitCode = failed.length > 0 ? 1 : 0
