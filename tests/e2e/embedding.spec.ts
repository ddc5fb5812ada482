import { readFileSync } from 'node:fs'
import { expect, test } from './support'
import { openAnalysedSchool } from './support/school'
import { ANALYSIS, button, expectPainted, showView } from './support/window'

test.beforeEach(({ page, dropFiles }) => openAnalysedSchool(page, dropFiles))

async function showEmbedding(page) {
  await showView(page, 'Embedding')
  const figure = page.getByRole('figure', { name: 'Netted embedding' })
  await expectPainted(figure)
  return figure
}

async function drag(page, box, corners) {
  for (const [index, [x, y]] of corners.entries()) {
    await page.mouse.move(box.x + x * box.width, box.y + y * box.height, { steps: 3 })
    if (index === 0) await page.mouse.down()
  }
  await page.mouse.up()
}

test('a lasso and a box over the two halves share out every node', async ({ page }) => {
  const figure = await showEmbedding(page)
  const count = async (pattern) =>
    Number((await figure.textContent()).match(pattern)[1].replace(',', ''))
  const box = await figure.getByRole('application').boundingBox()

  await drag(page, box, [
    [0.01, 0.005],
    [0.5, 0.005],
    [0.5, 0.99],
    [0.01, 0.99],
  ])
  await expect(figure).toContainText('selected')
  const left = await count(/([\d,]+) selected/)
  await page.keyboard.press('Escape')
  await expect(figure).not.toContainText('selected')

  await page.getByRole('radio', { name: 'Box' }).click()
  await drag(page, box, [
    [0.5, 0.005],
    [0.999, 0.99],
  ])
  await expect(figure).toContainText('selected')
  const right = await count(/([\d,]+) selected/)
  expect(Math.min(left, right)).toBeGreaterThan(0)
  expect(left + right).toBe(await count(/All ([\d,]+)/))
})

test('a figure is saved as SVG and PNG @browser', async ({ page, saveNext }) => {
  const figure = await showEmbedding(page)
  const save = async (format) => {
    await button(figure, 'Save figure').click()
    const path = await saveNext(() => page.getByRole('menuitem', { name: format }).click())
    return readFileSync(path)
  }
  const svg = String(await save('SVG'))
  for (const part of ['Netted embedding', 'Dimension', '<circle', '<path']) {
    expect(svg).toContain(part)
  }
  const png = await save('PNG')
  expect(png.toString('latin1', 1, 4)).toBe('PNG')
  expect(png.readUInt32BE(16)).toBeGreaterThan(1500)
})

test('a click on the scree sets the dimension of the next run', async ({ page }) => {
  await page.getByLabel('Method', { exact: true }).selectOption('algorithm-2')
  await button(page, 'Find communities').click()
  await expect(page.getByText('Added to the chance of a link').first()).toBeVisible(ANALYSIS)
  await showView(page, 'Model')
  const scree = page.getByRole('figure', { name: 'Scree before netting out' })
  await scree.getByRole('img').click()
  await expect(scree.getByRole('textbox')).toHaveValue(/^\d+$/)
  const dimension = await scree.getByRole('textbox').inputValue()
  await expect(scree).not.toContainText(`${dimension} eigenvalues kept`)
  await button(scree, 'Run again').click()
  await expect(scree).toContainText(`${dimension} eigenvalues kept`, ANALYSIS)
})
