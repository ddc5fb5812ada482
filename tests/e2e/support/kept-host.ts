// Starting the app, and warming its engine, takes as long as many a test. So a worker's tests share one.
import { expect, type TestInfo } from '@playwright/test'
import type { RunningHost } from './hosts'
import { button } from './window'

/** Hands each test a host on its welcome screen, with a fresh page and nothing remembered. */
export class KeptHost {
  private host?: RunningHost

  async take(start: () => Promise<RunningHost>): Promise<RunningHost> {
    return (this.host ??= await start())
  }

  /** After a failure the host may be in any state, and is ended. */
  async giveBack({ status }: TestInfo) {
    if (status !== 'passed') return this.stop()
    const { page, forgetFiles } = this.host
    for (const dialog = page.getByRole('dialog'); await dialog.count();) {
      await page.keyboard.press('Escape')
    }
    await page.getByRole('radio', { name: 'Workbench' }).check()
    const [close, discard] = [button(page, 'Close data'), button(page, 'Don’t save')]
    if (await close.isVisible()) {
      await close.click()
      await expect(discard.or(button(page, 'Open folder'))).toBeVisible()
      if (await discard.isVisible()) await discard.click()
      await expect(close).toBeHidden()
    }
    forgetFiles?.()
    await page.evaluate(() => localStorage.clear())
    await page.reload()
  }

  async stop() {
    await this.host?.stop()
    this.host = undefined
  }
}
