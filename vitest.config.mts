import { readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, sep } from 'node:path'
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

/** A file that mocks, or takes hold of the kernels' heap or threads, could disturb the next. */
const CHANGES_SHARED_STATE = /\bvi\.|linalg\/(heap|threads)'/

const FILES = readdirSync(join(import.meta.dirname, 'tests/unit'), { recursive: true })
  .map((file) => `tests/unit/${file}`.replaceAll(sep, '/'))
  .filter((file) => file.endsWith('.test.ts'))

const needsIsolation = (file: string) =>
  CHANGES_SHARED_STATE.test(readFileSync(join(import.meta.dirname, file), 'utf8'))

/** The other files share a process, so that the core is loaded and optimised once for them all. */
const project = (name: string, isolate: boolean) => ({
  extends: true as const,
  test: { name, isolate, exclude: FILES.filter((file) => needsIsolation(file) !== isolate) },
})

export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@core': fileURLToPath(new URL('src-core', import.meta.url)) } },
  test: {
    include: (mode === 'quick' ? QUICK : ['**/*']).map((files) => `tests/unit/${files}.test.ts`),
    testTimeout: 120_000,
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: availableParallelism(),
    projects: [project('alone', true), project('together', false)],
  },
}))
