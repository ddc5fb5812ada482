import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from './support'
import { expectAccessible } from './support/axe'
import { openAnalysedSchool } from './support/school'
import { ANALYSIS, button, expectPainted, showView } from './support/window'

const drawingOf = (page) => page.getByRole('figure', { name: /^The network/ })
const pixelsOf = (figure) =>
  figure
    .locator('canvas')
    .first()
    .evaluate((canvas) => canvas.toDataURL())

/** A ring of 12 named nodes; the first five stand far to the west of the others. */
function writeRing() {
  const nodes = Array.from({ length: 12 }, (_, node) => node)
  const row = (node) => [node, `Person ${node}`, node < 5 ? node : 100 + node, node % 4]
  return Object.entries({
    'edges.csv': ['source,target', ...nodes.map((node) => `${node},${(node + 1) % 12}`)],
    'nodes.csv': ['id,name,x,y', ...nodes.map(row)],
  }).map(([name, lines]) => {
    const path = test.info().outputPath(name)
    writeFileSync(path, lines.join('\n'))
    return path
  })
}

test('a network is drawn before any run, and can be placed, lassoed, searched and saved', async ({
  page,
  openFiles,
  saveNext,
}) => {
  await openFiles(writeRing())
  const figure = drawingOf(page)
  await expect(figure).toContainText('Showing all 12 nodes and all 12 links')
  await page.getByLabel('Arrange by').selectOption({ label: 'x and y' })
  await expect(figure).toContainText(/at their places.*Showing all 12 nodes/)
  await button(figure, 'Explore').click()

  await figure.getByRole('radio', { name: 'Lasso' }).click()
  const { x, y, width, height } = await figure.getByRole('application').boundingBox()
  await page.mouse.move(x + 2, y + 2)
  await page.mouse.down()
  await page.mouse.move(x + width / 2, y + 2)
  await page.mouse.move(x + width / 2, y + height - 2)
  await page.mouse.move(x + 2, y + height - 2)
  await page.mouse.up()
  await expect(figure).toContainText('5 selected nodes in view, with all 4 links among them')

  await page.getByRole('combobox', { name: 'Find a node' }).fill('Person 7')
  await page.getByRole('listbox').getByRole('option').click()
  await expect(figure).toContainText('Person 7 and its 2 neighbours')
  await expectAccessible(page)

  const save = (format) => saveNext(() => page.getByRole('menuitem', { name: format }).click())
  await button(page, 'Save the drawing').click()
  await page.getByRole('menuitemradio', { name: 'The selected nodes' }).click()
  const svg = readFileSync(await save('SVG'), 'utf8')
  expect(svg).toContain('Person 7')
  await button(page, 'Save the drawing').click()
  const png = readFileSync(await save('PNG'))
  expect(png.toString('latin1', 1, 4)).toBe('PNG')
  expect(png.readUInt32BE(16)).toBeGreaterThan(1800)
})

test('the slider moves the nodes, and the drawing shares its selection', async ({
  page,
  dropFiles,
}) => {
  await openAnalysedSchool(page, dropFiles)
  const figure = drawingOf(page)
  const slider = figure.getByRole('slider', { name: 'Netting out' })
  await expect(figure).toContainText('Showing all', ANALYSIS)
  expect(await slider.inputValue(), 'with reduced motion, it does not play').toBe('1')
  await expectPainted(figure)
  const after = await pixelsOf(figure)
  await slider.press('ArrowLeft')
  await expect(slider).toHaveValue('0.9')
  await slider.press('Home')
  await expect(slider).toHaveAttribute('aria-valuetext', 'Before')
  await expect.poll(() => pixelsOf(figure)).not.toBe(after)

  await figure.getByRole('radio', { name: 'grade' }).click()
  await expect(page.getByLabel('Colour by').locator(':checked')).toHaveText('grade')
  await figure.getByRole('radio', { name: 'Communities' }).click()
  await figure.getByRole('list', { name: 'Legend' }).getByRole('button', { name: /^2$/ }).click()
  await expect(figure).toContainText(/\d+ nodes selected/)
  const [, members] = /(\d+) nodes selected/.exec(await figure.innerText())
  await showView(page, 'Embedding')
  await expect(page.getByRole('figure')).toContainText(`${members} selected`)

  await button(page, 'Draw its members').click()
  await expect(figure).toContainText(/\d+ selected nodes in view/)
  await button(page, 'Fit').click()
  await expect(figure).toContainText(`${members} selected nodes in view`)
  await page.keyboard.press('Escape')
  await expect(figure).toContainText('Showing all')
  await figure.getByRole('application').press('+')
  await expect(figure).toContainText(/\d+ nodes in view, with/)
})
