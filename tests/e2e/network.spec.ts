import { readFileSync } from 'node:fs'
import { expect, test } from './support'
import { ANALYSIS, button, expectPainted, region, showView } from './support/window'

test('the network drills down to members and neighbours, comes back, and is saved', async ({
  page,
  saveNext,
}) => {
  await button(page, /^School/).click()
  await expect(region(page, 'Finding')).toContainText('reveals 3 communities', ANALYSIS)
  await showView(page, 'Network')
  const figure = page.getByRole('figure')
  const drawing = figure.getByRole('img', { name: /Arrow keys/ })

  await page.getByRole('radio', { name: 'Overview' }).click()
  await expect(figure).toContainText('Showing all 3 communities')
  await page.getByLabel('Look inside a community').selectOption('2')
  await expect(figure).toContainText(/Inside Community 2.*Showing all \d+ members/)
  await expectPainted(figure)

  // The best linked member lies in the middle.
  await drawing.hover()
  await expect(page.getByRole('tooltip')).toContainText(/\d+ links · Community 2/)
  const [, links] = /(\d+) links ·/.exec(await page.getByRole('tooltip').innerText())
  await drawing.click()
  await button(page, 'Show neighbours').click()
  await expect(figure).toContainText(`Showing all ${links} neighbours`)

  await button(page, 'Whole network').click()
  await expect(figure).toContainText('Showing all 3 communities')
  const search = page.getByRole('combobox', { name: 'Find a node' })
  await search.fill('17')
  await expect(page.getByRole('listbox').getByRole('option').first()).toContainText('17')
  await search.press('Enter')
  await expect(figure).toContainText(/Neighbours of \S*17.*neighbours and/)

  const saved = await saveNext(() => button(page, 'Save the network as PNG').click())
  await expect(page.getByRole('status')).toContainText('Saved')
  const png = readFileSync(saved)
  expect(png.toString('latin1', 1, 4)).toBe('PNG')
  expect(png.readUInt32BE(16)).toBeGreaterThan(2.9 * (await drawing.boundingBox()).width)
})
