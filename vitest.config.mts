import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

/** These run whole analyses by the dozen, and take five sixths of the time. */
const SLOW = [
  'tests/unit/{methods,cohort}/**',
  'tests/unit/engine/{cancel,degenerate,faults}.test.ts',
  'tests/unit/project/file.test.ts',
]

export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@core': fileURLToPath(new URL('src-core', import.meta.url)) } },
  test: {
    include: ['tests/unit/**/*.test.ts'],
    exclude: mode === 'quick' ? SLOW : [],
    testTimeout: 120_000,
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: availableParallelism(),
  },
}))
