import { expect, test } from './support'
import { enginePid } from './support/hosts'
import { expectFirstRunKept, startLongRun } from './support/long-run'

test('an engine killed mid-run is reported and restarted, with the data and the finished run', async ({
  host,
  page,
}) => {
  await startLongRun(page)
  process.kill(await enginePid(host), 'SIGKILL')
  await expect(page.getByRole('alert')).toContainText('The engine stopped')
  await expect(page.getByRole('alert')).toContainText('restored your data and 1 finished run')
  await expectFirstRunKept(page)
})

test('a page that is killed mid-run comes back with the finished run', async ({ host, page }) => {
  await startLongRun(page)
  // Playwright cannot follow a page through a crash.
  const inPage = (script) =>
    host.inMain(
      ({ BrowserWindow }, script) =>
        BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(script),
      script,
    )
  await host.inMain(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    process.kill(webContents.getOSProcessId(), 'SIGKILL')
    return new Promise((resolve) => webContents.once('did-finish-load', () => resolve(null)))
  })
  await expect
    .poll(() => inPage('document.body.innerText'))
    .toContain('Netting out grade reveals 3')
})
