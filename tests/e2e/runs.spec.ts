import { writeFileSync } from 'node:fs'
import { expect, test } from './support'
import { expectResult, writeCliques } from './support/project'
import { openAnalysedSchool } from './support/school'
import { ANALYSIS, button, region, showView } from './support/window'

/** A column that cuts across the cliques. */
function writeSides() {
  const rows = [...Array(12).keys()].flatMap((i) => [...'ab'].map((k) => `${k}${i},s${i % 2}`))
  const path = test.info().outputPath('sides.csv')
  writeFileSync(path, ['id,side', ...rows].join('\n'))
  return path
}

test('a community is named and listed, and its nodes sorted, filtered and inspected', async ({
  page,
  dropFiles,
}) => {
  await openAnalysedSchool(page, dropFiles)
  await showView(page, 'Communities')
  await page.getByLabel('Name of community 2').fill('<b>Choir</b>')
  await button(page, 'Inspect community 2').click()
  await expect(page.getByLabel('Name this community')).toHaveValue('<b>Choir</b>')

  await button(page, 'List these nodes').click()
  const table = region(page, 'Node table')
  await expect(page.getByText('200 of 600 nodes')).toBeVisible()
  await expect(table.getByRole('row').nth(1)).toContainText('<b>Choir</b>')
  await page.getByLabel('Only the selection').uncheck()
  await table.getByRole('button', { name: 'Id', exact: true }).click()
  await table.evaluate((box) => box.scrollTo({ top: box.scrollHeight }))
  await expect(table.getByRole('row').last()).toContainText('pupil-600')
  await page.getByLabel('Filter nodes').fill('pupil-017')
  await expect(table.getByRole('row')).toHaveCount(2)
  await button(page, 'pupil-017').click()
  await expect(region(page, 'Node')).toContainText('pupil-017')
})

test('runs are compared, renamed and deleted, and the edits undone', async ({ page }) => {
  await button(page, /School/).click()
  await expect(page.getByRole('tab', { name: 'Finding' })).toBeVisible(ANALYSIS)
  await showView(page, 'Runs')
  await button(page, 'Find communities').click()
  await showView(page, 'Runs')
  const history = page.getByRole('list', { name: 'Run history' })
  await expect(history.getByRole('listitem')).toHaveCount(2, ANALYSIS)
  await expect(region(page, 'Two runs compared')).toContainText('ARI 1.00')

  await page.getByLabel('Name of run 1').fill('First try')
  await page.keyboard.press('Enter')
  const first = history.getByRole('listitem', { name: 'First try' })
  await first.getByRole('button', { name: 'Copy as command' }).click()
  await expect(first).toContainText(' analyze --example school --net-out grade')
  await expect(page.getByText(/^Copied/)).toBeVisible()
  await first.getByLabel('Shell').selectOption('cmd')
  await expect(page.getByText('Copied, for cmd.')).toBeVisible()
  await first.getByRole('button', { name: 'Delete' }).click()
  await expect(history.getByRole('listitem')).toHaveCount(1)
  await button(page, 'Undo deleting a run').click()
  await button(page, 'Undo renaming a run').click()
  await expect(page.getByLabel('Name of run 1')).toHaveValue('')
})

test('every method is run and tabulated', async ({ page, dropFiles }) => {
  await dropFiles([writeCliques(), writeSides()])
  await button(page, 'Net out side').click()
  await expectResult(page)
  await showView(page, 'Runs')
  await button(page, 'Run all methods').click()
  await expect(region(page, 'All methods').getByRole('row')).toHaveCount(12, ANALYSIS)
})
