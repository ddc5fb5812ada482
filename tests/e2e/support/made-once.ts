import { test } from '@playwright/test'
import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs'
import { join } from 'node:path'

/** A folder that `fill` writes for the first test to ask. Playwright clears it before every run. */
export function madeOnce(name: string, fill: (folder: string) => void): string {
  const { outputDir } = test.info().project
  const folder = join(outputDir, name)
  if (existsSync(folder)) return folder
  mkdirSync(outputDir, { recursive: true })
  const draft = mkdtempSync(`${folder}-`)
  fill(draft)
  try {
    renameSync(draft, folder)
  } catch (error) {
    // Another worker may have finished first.
    if (!existsSync(folder)) throw error
  }
  return folder
}
