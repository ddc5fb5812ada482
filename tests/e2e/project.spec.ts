import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { expect, test } from './support'
import { expectAccessible } from './support/axe'
import { expectResult, runByKeyboard, saveQuestion, writeCliques } from './support/project'
import { button } from './support/window'

test('work is asked about, saved, and reopened without its sources', async ({
  page,
  dropFiles,
  saveNext,
}) => {
  const edges = writeCliques()
  await dropFiles([edges])
  await runByKeyboard(page)

  await button(page, 'Close data').click()
  await expect(saveQuestion(page)).toBeVisible()
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await expectResult(page)

  await dropFiles([edges])
  await button(page, 'Replace').click()
  await button(saveQuestion(page), 'Cancel').click()
  await expectResult(page)

  await button(page, 'Close data').click()
  const saved = await saveNext(() => button(saveQuestion(page), /^Save/).click())
  await expect(page).toHaveTitle('Netout')
  rmSync(edges)
  await dropFiles([saved])
  await expectResult(page)
  await expect(page).toHaveTitle(/^1-.* — Netout/)

  const cut = test.info().outputPath('cut.netout')
  writeFileSync(cut, readFileSync(saved).subarray(0, -9))
  await dropFiles([cut])
  await expect(page.getByRole('alert')).toContainText('This project is damaged: it ends too early')
  await expectResult(page)

  await page.keyboard.press('ControlOrMeta+7')
  await expect(page.getByRole('tab', { name: 'Runs' })).toHaveAttribute('aria-selected', 'true')
})

test.describe('a project named on the command line', () => {
  test.use({ launch: { files: ['tests/fixtures/version-1.netout'] } })
  test('opens with its results', ({ page }) => expectResult(page))
})
