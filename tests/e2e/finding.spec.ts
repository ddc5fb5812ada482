import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, ROOT, test } from './support'
import { ANALYSIS, button, expectPainted, region } from './support/window'

const CALTECH = join(ROOT, '../shared/data/campus/Caltech36.gml')

test.beforeEach(async ({ dropFiles }) => {
  test.skip(!existsSync(CALTECH), 'the Caltech network is not in ../shared/data')
  await dropFiles([CALTECH])
})

test('one click nets out the strongest column, and the finding names what appears', async ({
  page,
}) => {
  await expect(page.getByText('dorm shapes this network most')).toBeVisible(ANALYSIS)
  await expect(page.getByRole('note').filter({ hasText: 'unknown' })).toContainText(
    'dorm (172 nodes)',
  )
  await button(page, 'Net out dorm').click()
  await expect(region(page, 'Finding')).toContainText(/communities that \w+ match year/, ANALYSIS)

  const flow = page.getByRole('figure', { name: 'Where the nodes went' })
  await expectPainted(flow)
  const chart = flow.getByRole('img', { name: /^Flow/ })
  const { width } = await chart.boundingBox()
  await chart.click({ position: { x: width / 2, y: 12 } })
  await expect(flow.getByLabel('Band', { exact: true }).locator(':checked')).toContainText(
    '1 to 1:',
  )

  await button(page, 'Show year in the plots').click()
  await expect(page.getByLabel('Colour by').locator(':checked')).toHaveText('year')
})

test('cuts follow the pointer, the keyboard and the typed text', async ({ page }) => {
  await page.getByLabel('Covariate', { exact: true }).selectOption('major_index')
  await page.getByRole('radio', { name: 'Cut points' }).click()
  const typed = page.getByLabel('Cut at')
  const cut = page.getByRole('slider', { name: 'Cut 1' })
  await typed.fill('100')
  await expect(cut).toHaveAttribute('aria-valuenow', '100')
  await cut.press('ArrowRight')
  await expect(typed).toHaveValue('105')

  const { x, y } = await cut.boundingBox()
  await cut.hover()
  await page.mouse.down()
  await page.mouse.move(x + 60, y + 30)
  await page.mouse.up()
  await expect(typed).toHaveValue(/^1[4-7][05]$/)
  await page.mouse.click(x - 40, y + 30)
  await expect(typed).toHaveValue(/^\d\d, 1\d\d$/)
  await page.keyboard.press('Delete')
  await expect(typed).toHaveValue(/^1\d\d$/)
})
