// The fixtures with which one spec drives both the desktop app and the browser.
import { test as base, expect } from '@playwright/test'
import { skipSharedData } from '../../support/shared-data'
import { startChromium, startElectron, type RunningHost } from './hosts'

interface Fixtures {
  /** Files named on the command line; set with `test.use`. */
  launch: { files: string[] }
  host: RunningHost
  /** Picks `paths` in the dialog that `click` opens; by default, that of the Open button. */
  openFiles(paths: string[], click?: () => Promise<unknown>): Promise<void>
  dropFiles(paths: string[]): Promise<void>
  saveNext: RunningHost['save']
}

export const test = base.extend<Fixtures>({
  launch: [{ files: [] }, { option: true }],

  host: async ({ launch }, use, info) => {
    if (info.tags.includes('@data')) requireData()
    const start = info.project.name === 'electron' ? startElectron : startChromium
    const host = await start(info, launch.files)
    // Without a graphics card, animation takes much of the time that the engine could have had.
    if (!info.tags.includes('@motion')) await host.page.emulateMedia({ reducedMotion: 'reduce' })
    const errors = []
    host.page.on('pageerror', (error) => errors.push(error.stack))
    await use(host)
    await host.stop()
    expect(errors, 'uncaught errors in the window').toEqual([])
  },

  page: ({ host }, use) => use(host.page),

  openFiles: ({ host, page }, use) => {
    const clickOpen = () => page.getByRole('button', { name: /^Open/ }).first().click()
    return use((paths, click = clickOpen) => host.choose(paths, click))
  },

  dropFiles: ({ page }, use) =>
    use(async (files) => {
      await page.getByRole('button').first().waitFor()
      const devtools = await page.context().newCDPSession(page)
      const data = { items: [], files, dragOperationsMask: 1 }
      // With data loaded, the right half opens a network and the left adds tables.
      const x = await page.evaluate(() => 0.75 * innerWidth)
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
        await devtools.send('Input.dispatchDragEvent', { type, x, y: 400, data })
      }
    }),

  saveNext: ({ host }, use) => use(host.save),
})

/** For a whole file. Inside a test it would come after the launch, so tag that @data. */
export const requireData = () => test.skip(skipSharedData, 'there is no ../shared/data')

export { expect }
export { sharedData } from '../../support/shared-data'
export { netout, ROOT } from './command'
