import { readFileSync } from 'node:fs'
import { expect, requireData, sharedData, test } from './support'
import { expectAccessible } from './support/axe'
import { expectClassYears } from './support/caltech'
import { ANALYSIS, button, region, showView } from './support/window'

const CALTECH = sharedData('campus/Caltech36.gml')

requireData()
test.beforeEach(async ({ dropFiles }) => {
  await dropFiles([CALTECH])
})

test('a newcomer nets out dormitories, sees class years, and leaves with a figure and a table @motion', async ({
  page,
  saveNext,
}) => {
  await expect(page.getByText('dorm shapes this network most')).toBeVisible(ANALYSIS)
  await expect(page.getByRole('note').filter({ hasText: 'unknown' })).toContainText(
    'dorm (172 nodes)',
  )
  await button(page, 'Net out dorm').click()
  // The coarsest scale sets only one class year apart.
  await page.getByRole('radiogroup', { name: 'Scale' }).getByRole('radio').last().click(ANALYSIS)
  await expect(region(page, 'Finding')).toContainText(/communities that \w+ match year/)

  const flow = page.getByRole('figure', { name: 'Where the nodes went' })
  const chart = flow.getByRole('img', { name: /^Flow/ })
  // The first band runs from the top of one side to the top of the other.
  await chart.locator('path').first().click()
  await expect(flow.getByLabel('Band', { exact: true }).locator(':checked')).toContainText(
    '1 to 1:',
  )

  const drawing = page.getByRole('figure', { name: /^The network/ })
  await drawing.getByRole('radio', { name: 'year' }).click()
  await expect(page.getByLabel('Colour by').locator(':checked')).toHaveText('year')
  await expect(drawing.getByRole('list', { name: 'Legend' })).toContainText('2008')

  await button(flow, 'Save figure').click()
  const figure = await saveNext(() => page.getByRole('menuitem', { name: /SVG/ }).click())
  expect(readFileSync(figure, 'utf8')).toMatch(/^<svg[^]*year 2008/)
  await button(page, 'Export…').click()
  const table = await saveNext(() => button(page, /^Export$/).click())
  expectClassYears(table, CALTECH)
})

test('a warning’s button treats 0 as unknown, and runs again', async ({ page }) => {
  await button(page, 'Net out dorm').click()
  const finding = region(page, 'Finding')
  await expect(finding.getByRole('listitem').first()).toHaveText(
    /^Two nodes in the same dorm are [\d.]+ times likelier to be linked\.$/,
    ANALYSIS,
  )
  await expect(finding.getByText(/ARI/)).toBeHidden()
  await button(finding, 'Show the details').click()
  await expect(finding.getByText(/ARI/)).toBeVisible()

  await button(page, 'Treat 0 as unknown').click()
  await button(page, 'Don’t save').click()
  await expect(region(page, 'Finding')).toContainText('Nodes with no value count', ANALYSIS)
  await expect(button(page, 'Treat 0 as unknown')).toBeHidden()
})

test('axe finds nothing serious in any view or dialog, light or dark', async ({ page }) => {
  await expect(button(page, 'Net out dorm')).toBeEnabled(ANALYSIS)
  await button(page, 'Advanced').click()
  await expectAccessible(page)
  await button(page, 'Import settings…').click()
  await expect(page.getByRole('dialog').getByRole('table')).toBeVisible()
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await page.getByLabel('Outcome', { exact: true }).selectOption('gender')
  await button(page, 'Net out dorm').click()
  await expect(region(page, 'Finding')).toBeVisible(ANALYSIS)

  for (const theme of ['dark', 'light']) {
    await button(page, `Use ${theme} theme`).click()
    for (const view of [
      'Finding',
      'Network',
      'Embedding',
      'Nodes',
      'Model',
      'Runs',
      'Communities',
    ]) {
      await showView(page, view)
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
      await expectAccessible(page)
    }
    await button(page, 'Inspect community 1').click()
    await button(page, 'Export…').click()
    await expectAccessible(page)
    await page.keyboard.press('Escape')
  }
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
