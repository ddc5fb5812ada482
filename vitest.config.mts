import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

/** For `npm run check`: the building blocks, and one path from a file through an analysis to an export. */
const QUICK = [
  '{base,graph,linalg,mixture,wording}/*',
  'formats/{delimited,node-table}',
  'search/{score,chain}',
  'analysis/{analyze,scales}',
  'engine/{dispatcher,files}',
  'export/data',
  'project/saving',
  'renderer/stores',
  'cli/flags',
]

export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@core': fileURLToPath(new URL('src-core', import.meta.url)) } },
  test: {
    include: (mode === 'quick' ? QUICK : ['**/*']).map((files) => `tests/unit/${files}.test.ts`),
    testTimeout: 120_000,
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: availableParallelism(),
  },
}))
