import { expect } from '@playwright/test'
import axe from 'axe-core'

/** Fails on anything that axe rates serious or critical in the page as it now stands. */
export async function expectAccessible(page) {
  if (await page.evaluate('!window.axe')) await page.evaluate(axe.source)
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })')
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([])
}
