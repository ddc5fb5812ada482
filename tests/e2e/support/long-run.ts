import { expect } from '@playwright/test'
import { ANALYSIS, button, region, showView } from './window'

/** Leaves the school with one finished run, and a second that would take minutes. */
export async function startLongRun(page) {
  await button(page, /^School/).click()
  await expect(region(page, 'Finding')).toBeVisible(ANALYSIS)
  await page.getByLabel('Method', { exact: true }).selectOption('algorithm-2')
  await button(page, 'Advanced').click()
  await page.getByLabel('First dimension').fill('60')
  await page.getByLabel('Blocks').fill('30, 36, 42, 48, 54, 60, 66, 72, 78, 84, 90')
  await button(page, 'Find communities').click()
  await expect(page.getByText('Fitting Gaussian mixtures')).toBeVisible(ANALYSIS)
}

export async function expectFirstRunKept(page) {
  await expect(region(page, 'Finding')).toContainText('Netting out grade reveals 3', ANALYSIS)
  await expect(page.getByRole('progressbar')).toBeHidden()
  await button(page, 'Find communities').click()
  await showView(page, 'Runs')
  const history = page.getByRole('list', { name: 'Run history' }).getByRole('listitem')
  await expect(history).toContainText(['Automatic', 'Automatic'], ANALYSIS)
  await expect(history).toHaveCount(2)
}
