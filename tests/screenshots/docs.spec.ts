// Takes the pictures in docs/images again: `npm run screenshots`.
import { join } from 'node:path'
import { expect, ROOT, test } from '../e2e/support'
import { ANALYSIS, button, region, showView } from '../e2e/support/window'

/** Canvases paint over several frames after their data has come. */
const PAINTING_MILLISECONDS = 1500

test('the pictures of the docs @motion', async ({ host, page }) => {
  async function take(name) {
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
    await page.mouse.move(0, 0)
    await page.waitForTimeout(PAINTING_MILLISECONDS)
    await page.screenshot({ path: join(ROOT, 'docs', 'images', `${name}.png`) })
  }

  await host.inMain(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].setContentSize(1280, 760),
  )
  await button(page, /^School/).click()
  await expect(region(page, 'Finding')).toContainText('3 communities', ANALYSIS)
  await take('finding')
  await showView(page, 'Columns')
  await take('columns')

  await showView(page, 'Communities')
  for (const number of [1, 2, 3]) {
    const row = page.getByRole('row').filter({ has: button(page, `Inspect community ${number}`) })
    await expect(row).toContainText(/Chess|Drama|Football/)
    const [club] = /Chess|Drama|Football/.exec(await row.innerText())
    await page.getByLabel(`Name of community ${number}`).fill(club)
    await page.keyboard.press('Enter')
  }
  await showView(page, 'Network')
  await page.getByLabel('Colour by').selectOption({ label: 'grade' })
  await take('network')
  await showView(page, 'Embedding')
  await page.getByLabel('Colour by').selectOption({ label: 'Community' })
  await button(page.getByRole('list', { name: 'Legend' }), 'Drama').click()
  await take('embedding')
  await button(page, 'Export…').click()
  await take('export')
  await page.keyboard.press('Escape')

  await button(page, 'Close data').click()
  await button(page, 'Don’t save').click()
  await button(page, /^Villages/).click()
  await expect(page.getByRole('complementary', { name: 'Inspector' })).toContainText(
    'Halves',
    ANALYSIS,
  )
  await showView(page, 'Model')
  await take('distance')

  await page.getByRole('radio', { name: 'Lab' }).click()
  await take('lab')
})
