import { _electron, chromium, test, type Browser, type Page, type TestInfo } from '@playwright/test'
import { existsSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { findProgram, ROOT, startServing } from './command'
import { hasDisplay, useOwnDisplay } from './display'

type Click = () => Promise<unknown>

export interface RunningHost {
  page: Page
  /** Answers the file dialog that `click` opens. */
  choose(paths: string[], click: Click): Promise<void>
  /** Accepts the save that `click` starts, and gives the file's path once it is whole. */
  save(click: Click): Promise<string>
  /** Desktop only: runs `action` in Electron's main process. */
  inMain?(action: (electron, argument) => unknown, argument?: unknown): Promise<unknown>
  /** Desktop only: what the app's processes have written to standard error. */
  log?(): string
  /** Desktop only. */
  hasEnded?(): boolean
  /** Desktop only: clears the recent files and the last folder. */
  forgetFiles?(): void
  stop(): Promise<unknown>
}

const VIEWPORT = { width: 1440, height: 900 }

const saveCounts = new WeakMap<TestInfo, number>()

/** Numbered from 1 in each test, however many tests the host has served. */
function nextSavePath(name: string): string {
  const info = test.info()
  saveCounts.set(info, (saveCounts.get(info) ?? 0) + 1)
  return info.outputPath(`${saveCounts.get(info)}-${name}`)
}

function findChromium() {
  const installed = ['chromium', 'chromium-browser', 'google-chrome'].map(findProgram)
  return [...installed, chromium.executablePath()].find((path) => path && existsSync(path))
}

/** One to a worker, which Playwright closes with it. Each page has a profile of its own. */
let browser: Browser | undefined

export async function startChromium(files: string[]): Promise<RunningHost> {
  const executablePath = findChromium()
  test.skip(!executablePath, 'no Chromium: install it, or run "npx playwright install chromium"')
  browser ??= await chromium.launch({ executablePath })
  const server = await startServing(['serve', ...files])
  const page = await browser.newPage({ viewport: VIEWPORT })
  await page.goto(server.url)
  return {
    page,
    async choose(paths, click) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click()])
      await chooser.setFiles(paths)
    },
    async save(click) {
      const [download] = await Promise.all([page.waitForEvent('download'), click()])
      const path = nextSavePath(download.suggestedFilename())
      await download.saveAs(path)
      return path
    },
    stop: () => Promise.all([page.close(), server.stop()]),
  }
}

const hasElectron =
  Boolean(process.env.ELECTRON_OVERRIDE_DIST_PATH) ||
  existsSync(join(ROOT, 'node_modules/electron/path.txt'))

export const canRunElectron = hasElectron && hasDisplay

export function requireElectron() {
  test.skip(!hasElectron, 'no Electron: run "npx install-electron"')
  test.skip(!hasDisplay, 'no display or Xvfb')
}

/** On Linux, Chromium's sandbox needs user namespaces and no root, as the GitHub workflows have. */
const CAN_SANDBOX = process.platform !== 'linux' || Boolean(process.env.GITHUB_ACTIONS)

export const electronSwitches = (info: TestInfo) => [
  ...(CAN_SANDBOX ? [] : ['--no-sandbox']),
  `--user-data-dir=${info.outputPath('profile')}`,
]

/** The checkout's build or, given its `executablePath`, a packaged app. */
export async function startElectron(
  info: TestInfo,
  files: string[],
  executablePath?: string,
): Promise<RunningHost> {
  requireElectron()
  await useOwnDisplay()
  const app = await _electron.launch({
    executablePath,
    chromiumSandbox: CAN_SANDBOX,
    cwd: executablePath && dirname(executablePath),
    args: [...electronSwitches(info), ...(executablePath ? [] : [ROOT]), ...files],
  })
  let log = ''
  const child = app.process()
  child.stderr.on('data', (text) => (log += text))
  const page = await app.firstWindow()
  await page.waitForLoadState()

  // On older Electrons Playwright cannot find the module, in `evaluate` or in `close`.
  const inMain: RunningHost['inMain'] = (action, argument) =>
    app.evaluate(
      `(${action})((process.getBuiltinModule?.('module').createRequire(process.execPath) ??
        ((name) => process.mainModule.require(name)))('electron'), ${JSON.stringify(argument)})`,
    )

  // Native dialogs cannot be driven, so they are given their answers.
  const answerDialog = (method: string, answer: object) =>
    inMain(
      ({ dialog }, [method, answer]) => {
        dialog[method] = async () => ({ canceled: false, ...answer })
      },
      [method, answer],
    )

  return {
    page,
    async choose(filePaths, click) {
      await answerDialog('showOpenDialog', { filePaths })
      await click()
    },
    async save(click) {
      const filePath = nextSavePath('saved.csv')
      await answerDialog('showSaveDialog', { filePath })
      await click()
      await test.expect.poll(() => existsSync(filePath), basename(filePath)).toBe(true)
      return filePath
    },
    inMain,
    forgetFiles: () => rmSync(info.outputPath('profile', 'preferences.json'), { force: true }),
    log: () => log,
    hasEnded: () => child.exitCode !== null,
    async stop() {
      if (page.isClosed()) return
      // Exiting asks nothing about unsaved work. Playwright's `close` would ask Electron to quit as
      // well, and the two together can leave it running.
      await Promise.all([
        app.waitForEvent('close'),
        inMain(({ app }) => void setTimeout(() => app.exit())),
      ])
    },
  }
}

export const enginePid = (host: RunningHost) =>
  host.inMain(({ app }) => {
    const isEngine = ({ name, serviceName }) => [name, serviceName].includes('Netout engine')
    return app.getAppMetrics().find(isEngine).pid
  })
