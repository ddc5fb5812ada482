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
