import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dirname } from 'node:path'
import { expect, ROOT, test } from './support'
import { electronSwitches } from './support/hosts'
import { expectResult } from './support/project'

test('the page has no Node, inline script, new window or permission', async ({ page }) => {
  const abilities = await page.evaluate(async () => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'ran = true' }))
    return {
      node: 'require' in window || 'process' in window,
      inlineScript: 'ran' in window,
      newWindow: window.open(location.href) !== null,
      notifications: (await Notification.requestPermission()) === 'granted',
    }
  })
  expect(abilities).toEqual({
    node: false,
    inlineScript: false,
    newWindow: false,
    notifications: false,
  })
})

test('a server hears nothing of a request or a navigation, from the page or its session', async ({
  host,
  page,
}) => {
  const heard = []
  const server = createServer((request, response) => response.end(heard.push(request.url) && ''))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const address = `http://127.0.0.1:${server.address().port}/`

  const fetched = await page.evaluate(
    (url) => fetch(url, { mode: 'no-cors' }).catch(String),
    address,
  )
  expect(fetched).toContain('Failed to fetch')
  const inSession = await host.inMain(
    ({ net }, url) => net.fetch(url).then(() => 'sent', String),
    address,
  )
  expect(inSession).toContain('ERR_BLOCKED_BY_CLIENT')
  const navigation = await host.inMain(({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    void webContents.executeJavaScript(`location.href = '${url}'`)
    return new Promise((resolve) =>
      webContents.once('will-navigate', (event) =>
        resolve(event.defaultPrevented && webContents.getURL()),
      ),
    )
  }, address)
  expect(navigation).toBe('netout://app/')

  await fetch(`${address}control`)
  server.close()
  expect(heard).toEqual(['/control'])
})

test('a second start hands its project to the first, and ends', async ({ host, page }, info) => {
  const path = info.outputPath('моя работа.netout')
  copyFileSync('tests/fixtures/version-1.netout', path)
  await page.getByRole('heading', { name: /^Find the communities/ }).waitFor()
  const electron = await host.inMain(() => process.execPath)
  const second = spawn(electron, [...electronSwitches(info), ROOT, 'моя работа.netout'], {
    cwd: dirname(path),
    stdio: 'ignore',
  })
  expect(await once(second, 'exit')).toEqual([0, null])
  await expectResult(page)
  await expect(page).toHaveTitle('моя работа.netout — Netout')
})

test('a message that arrives after its window has gone is dropped', async ({ host, page }) => {
  // Playwright takes a last window's end for the app's, so the answer comes through the log.
  await host.inMain(({ app, BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows()
    const { ipc } = window.webContents
    setTimeout(() => {
      const before = ipc.emit('unsaved', {}, false)
      app.removeAllListeners('window-all-closed').on('window-all-closed', () => {})
      window.destroy()
      const after = ipc.emit('unsaved', {}, false)
      process.stderr.write(`heard ${before}, then ${after}\n`, () => app.exit())
    }, 500)
  })
  await expect.poll(host.log).toContain('heard true, then false')
  await expect.poll(() => page.isClosed()).toBe(true)
})

test('an uncaught error on the way out does not keep the app from ending', async ({ host }) => {
  await host.inMain(({ app, BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].once('closed', () => {
      throw new Error('thrown on the way out')
    })
    setTimeout(() => app.quit(), 500)
  })
  await expect.poll(host.log).toContain('Uncaught: Error: thrown on the way out')
  await expect.poll(host.hasEnded).toBe(true)
})
