import { writeFileSync } from 'node:fs'
import { expect, test } from './support'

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

test('a killed engine is announced and replaced', async ({ host, page, dropFiles }) => {
  const edges = test.info().outputPath('triangle.csv')
  writeFileSync(edges, 'source,target\na,b\nb,c\nc,a\n')
  await dropFiles([edges])
  await expect(page.getByText('triangle').first()).toBeVisible()

  await host.inMain(({ app }) => {
    const isEngine = ({ name, serviceName }) => [name, serviceName].includes('Netout engine')
    process.kill(app.getAppMetrics().find(isEngine).pid, 'SIGKILL')
  })
  await expect(page.getByText(/engine.*stopped/i).first()).toBeVisible()
  await expect(page.getByText('triangle')).toHaveCount(0)

  await dropFiles([edges])
  await expect(page.getByText('triangle').first()).toBeVisible()
})
