import { copyFileSync, readdirSync, readFileSync } from 'node:fs'
import { expect, test } from './support'
import { expectAccessible } from './support/axe'
import { enginePid, startElectron } from './support/hosts'
import { expectResult, runByKeyboard, saveQuestion, writeCliques } from './support/project'
import { button } from './support/window'

const quit = (host) => host.inMain(({ app }) => void setTimeout(() => app.quit()))
const clickMenu = (host, id) =>
  host.inMain(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), id)
const recoveryFiles = () =>
  readdirSync(test.info().outputPath('profile', 'recovery'), { recursive: true }).join()
const expectWorkKept = () => expect.poll(recoveryFiles).toContain('unsaved.netout')

test('quitting asks, and the next start remembers the window, theme and files', async ({
  host,
  page,
  dropFiles,
}) => {
  await dropFiles([writeCliques()])
  await runByKeyboard(page)
  await clickMenu(host, 'theme')
  await host.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1100, 700))
  await quit(host)
  await button(saveQuestion(page), 'Cancel').click()
  await expectResult(page)
  await quit(host)
  await expect(saveQuestion(page)).toBeVisible()
  await Promise.all([
    page.waitForEvent('close'),
    button(page, 'Don’t save').evaluate((answer) => void setTimeout(() => answer.click(), 100)),
  ])
  await expect.poll(recoveryFiles).toBe('')

  const next = await startElectron(test.info(), [])
  const size = await next.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())
  expect(size).toEqual([1100, 700])
  await expect(next.page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await button(next.page, /^cliques.csv/).click()
  await expect(next.page).toHaveTitle('cliques — Netout')
  await next.stop()
})

test('a killed engine comes back with its runs, and Save still knows its file', async ({
  host,
  page,
  dropFiles,
}) => {
  const path = test.info().outputPath('work.netout')
  copyFileSync('tests/fixtures/version-1.netout', path)
  await dropFiles([path])
  await expectResult(page)
  await clickMenu(host, 'run')
  await expectWorkKept()
  process.kill(await enginePid(host), 'SIGKILL')
  await expect(page.getByRole('alert')).toContainText('restored your data and 2 finished runs')
  await expectResult(page)
  await expect(page).toHaveTitle('• work.netout — Netout')
  await clickMenu(host, 'save')
  await expect(page).toHaveTitle('work.netout — Netout')
  expect(readFileSync(path, 'latin1')).toContain('runs/1/scales/0/community')
})

test('unsaved work is offered back after the app is killed', async ({ host, page, dropFiles }) => {
  await dropFiles([writeCliques()])
  await runByKeyboard(page)
  await expectWorkKept()
  const crashed = recoveryFiles().split(',')[0]
  const pid = await host.inMain(() => process.pid)
  await Promise.all([page.waitForEvent('close'), process.kill(pid, 'SIGKILL')])
  await expect.poll(() => isRunning(pid)).toBe(false)

  const next = await startElectron(test.info(), [])
  await expect(next.page.getByRole('dialog')).toContainText('Restore your unsaved work?')
  await expectAccessible(next.page)
  await button(next.page, 'Restore').click()
  await expectResult(next.page)
  await expect(next.page).toHaveTitle('• cliques — Netout')
  await expect.poll(recoveryFiles).not.toContain(crashed)
  await expectWorkKept()
  await next.stop()
})

function isRunning(pid) {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}
