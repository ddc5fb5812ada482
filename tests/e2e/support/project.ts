import { expect, test } from '@playwright/test'
import { writeFileSync } from 'node:fs'
import { ANALYSIS, button, region } from './window'

export const saveQuestion = (page) => page.getByRole('dialog', { name: 'Save your work?' })

/** An edge list of two cliques joined by one edge. */
export function writeCliques() {
  const rows = ['source,target', 'a0,b0']
  for (let i = 0; i < 12; i++) {
    for (let j = 0; j < i; j++) rows.push(`a${i},a${j}`, `b${i},b${j}`)
  }
  const path = test.info().outputPath('cliques.csv')
  writeFileSync(path, rows.join('\n'))
  return path
}

export const expectResult = (page) =>
  expect(region(page, 'Finding')).toContainText('2 communities', ANALYSIS)

export async function runByKeyboard(page) {
  await expect(button(page, 'Find communities')).toBeEnabled()
  await expect(page).toHaveTitle('cliques — Netout')
  await page.keyboard.press('ControlOrMeta+Enter')
  await expectResult(page)
  await expect(page).toHaveTitle('• cliques — Netout')
}
