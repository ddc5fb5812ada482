import { defineConfig } from '@playwright/test'

// A *.node.spec.ts needs no window and a *.desktop.spec.ts needs Electron; the rest run in both hosts.
const WINDOWLESS = '**/*.node.spec.ts'

export default defineConfig({
  testDir: 'tests/e2e',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'node', testMatch: WINDOWLESS },
    { name: 'electron', testIgnore: WINDOWLESS },
    { name: 'chromium', testIgnore: [WINDOWLESS, '**/*.desktop.spec.ts'] },
  ],
})
