import { defineConfig } from '@playwright/test'
import { hasOwnDisplay } from './tests/e2e/support/display'
import { canRunElectron } from './tests/e2e/support/hosts'

// A *.node.spec.ts needs no window and a *.desktop.spec.ts needs Electron. The rest run in Electron,
// and again in Chromium where the hosts differ: in taking files, saving them and drawing.
const WINDOWLESS = '**/*.node.spec.ts'
const DIFFERS_BY_HOST = /\b(export|journey|like-the-command|network|project)\.spec|@browser/

export default defineConfig({
  testDir: 'tests/e2e',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  // One more than the cores of a small machine, since a window's test spends some of its time waiting.
  workers: 3,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'electron', testIgnore: WINDOWLESS, workers: hasOwnDisplay ? 2 : 1 },
    { name: 'node', testMatch: WINDOWLESS },
    {
      name: 'chromium',
      testIgnore: [WINDOWLESS, '**/*.desktop.spec.ts'],
      grep: canRunElectron && !process.env.NETOUT_BOTH_HOSTS ? DIFFERS_BY_HOST : undefined,
    },
  ],
})
