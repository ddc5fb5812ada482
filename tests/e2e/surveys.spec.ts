import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Random } from '../../src-core/base/random'
import { expect, ROOT, test } from './support'
import { expectAccessible } from './support/axe'
import { ANALYSIS, button, importDialog, region } from './support/window'

const range = (length) => Array.from({ length }, (_, i) => i)
const ordinary = (name) => join(ROOT, 'tests/fixtures/ordinary', name)
const confirm = (page) => button(importDialog(page), /^Open$/).click()
const expectCounts = (page, nodes, edges) =>
  expect(region(page, 'Data')).toContainText(`Nodes${nodes}Edges${edges}Isolated`)

function writeCsv(name, rows) {
  const path = test.info().outputPath(name)
  writeFileSync(path, rows.join('\n'))
  return path
}

/** Sixty regions in three systems, which correlate at about 0.5 within and 0 between. */
function correlations() {
  const random = new Random(1)
  const lower = range(60).map((i) =>
    range(i).map((j) => (i % 3 === j % 3 ? 0.5 : 0) + 0.4 * (random.next() - 0.5)),
  )
  return range(60).map((i) => range(60).map((j) => (i === j ? 1 : (lower[i][j] ?? lower[j][i]))))
}

test('a correlation matrix loses its negative entries, and is thinned to its strongest pairs', async ({
  page,
  dropFiles,
}) => {
  const matrix = correlations()
  await dropFiles([writeCsv('resting-state.csv', matrix)])
  const dialog = importDialog(page)
  await expect(dialog.getByRole('note')).toContainText('negative')
  await confirm(page)
  const positive = (matrix.flat().filter((r) => r > 0).length - 60) / 2
  await expectCounts(page, 60, positive.toLocaleString('en-US'))
  await expect(region(page, 'Import report')).toContainText(/Negative/)

  await button(page, 'Import settings…').click()
  await dialog.getByLabel('Pairs to keep').selectOption('Strongest 20%')
  await confirm(page)
  await expectCounts(page, 60, (0.2 * 60 * 59) / 2)
  await button(page, 'Find communities').click()
  await expect(region(page, 'Finding')).toContainText('3 communities', ANALYSIS)
})

test('the columns of a nomination sheet can be picked, and the rest describe the respondent', async ({
  page,
  dropFiles,
}) => {
  const pupil = (i) => 101 + (i % 40)
  const rows = range(40).map((i) => [
    ...[pupil(i), i % 2 ? 'girl' : 'boy', 11 + (i % 3)],
    ...[pupil(i + 1), pupil(i + 2), i % 4 ? '' : pupil(i + 7)],
  ])
  const header = ['pupil', 'gender', 'age', 'friend1', 'friend2', 'friend3']
  await dropFiles([writeCsv('class-survey.csv', [header, ...rows])])
  await expectCounts(page, 40, 90)
  await expect(page.getByRole('row', { name: /^gender/ })).toBeVisible()

  await button(page, 'Import settings…').click()
  const third = importDialog(page).getByLabel('friend3 names others')
  await expect(third).toBeChecked()
  await expectAccessible(page)
  await third.uncheck()
  await confirm(page)
  await expectCounts(page, 40, 80)
})

test('two readings that are close are both shown', async ({ page, dropFiles }) => {
  await dropFiles([writeCsv('contacts.csv', ['0,2,0', '2,0,3', '0,3,0'])])
  const readings = page.getByRole('radiogroup', { name: 'Ways to read this file' })
  await readings.getByRole('radio', { name: /^Edge list/ }).check()
  await expectAccessible(page)
  await confirm(page)
  await expectCounts(page, 3, 1)
})

test('a stack of matrices opens as one subject, or as a cohort @browser', async ({
  page,
  host,
  dropFiles,
}) => {
  const stack = ordinary('subjects-stack-3d.mat')
  await dropFiles([stack])
  await importDialog(page).getByLabel('Matrix to open').selectOption('Number 2')
  await confirm(page)
  await expectCounts(page, 8, 11)

  await page.getByRole('radio', { name: 'Cohort' }).click()
  await host.choose([stack], () => button(page, /stack of matrices/).click())
  await expect(region(page, 'Networks')).toContainText('3 networks')
})
