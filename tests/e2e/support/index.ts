// The fixtures with which one spec drives both the desktop app and the browser.
import { test as base, expect } from '@playwright/test'
import { skipSharedData } from '../../support/shared-data'
import { startChromium, startElectron, type RunningHost } from './hosts'
import { KeptHost } from './kept-host'

interface Fixtures {
  /** Files named on the command line; set with `test.use`. */
  launch: { files: string[] }
  host: RunningHost
  /** Picks `paths` in the dialog that `click` opens; by default, that of the Open button. */
  openFiles(paths: string[], click?: () => Promise<unknown>): Promise<void>
  dropFiles(paths: string[]): Promise<void>
  saveNext: RunningHost['save']
}

export const test = base.extend<Fixtures, { kept: KeptHost }>({
  launch: [{ files: [] }, { option: true }],

  kept: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const kept = new KeptHost()
      await use(kept)
      await kept.stop()
    },
    { scope: 'worker' },
  ],

  host: async ({ launch, kept }, use, info) => {
    if (info.tags.includes('@data')) requireData()
    const start = () =>
      info.project.name === 'electron'
        ? startElectron(info, launch.files)
        : startChromium(launch.files)
    const isOwn = launch.files.length > 0 || info.file.endsWith('.desktop.spec.ts')
    // A second window on the display would take the focus.
    if (isOwn) await kept.stop()
    const host = await (isOwn ? start() : kept.take(start))
    // Without a graphics card, animation takes much of the time that the engine could have had.
    const reducedMotion = info.tags.includes('@motion') ? 'no-preference' : 'reduce'
    await host.page.emulateMedia({ reducedMotion })
    const errors = []
    const note = (error) => errors.push(error.stack)
    host.page.on('pageerror', note)
    await use(host)
    await (isOwn ? host.stop() : kept.giveBack(info))
    host.page.off('pageerror', note)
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
