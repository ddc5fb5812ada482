import { readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, sep } from 'node:path'
import { defineConfig } from 'vitest/config'

/** For `npm run check`: the building blocks, and one path from a file through an analysis to an export. */
const QUICK = [
  '{base,kernels,graph,linalg,mixture,wording}/*',
  'formats/{delimited,node-table}',
  'search/{score,chain}',
  'analysis/{analyze,scales}',
  'engine/{dispatcher,files}',
  'export/data',
  'project/saving',
  'renderer/stores',
  'cli/flags',
]

/** A file that mocks, allocates on the kernels' heap or sets their threads could disturb the next. */
const CHANGES_SHARED_STATE = /\b(vi\.|allocate\(|copyToHeap\(|kernels\/threads')/

const FILES = readdirSync(join(import.meta.dirname, 'tests/unit'), { recursive: true })
  .map((file) => `tests/unit/${file}`.replaceAll(sep, '/'))
  .filter((file) => file.endsWith('.test.ts'))

const needsIsolation = (file: string) =>
  CHANGES_SHARED_STATE.test(readFileSync(join(import.meta.dirname, file), 'utf8'))

const project = (name: string, isolate: boolean, patterns: string[]) => ({
  resolve: { alias: { '@core': join(import.meta.dirname, 'src-core') } },
  test: {
    name,
    isolate,
    include: patterns.map((files) => `tests/unit/${files}.test.ts`),
    exclude: FILES.filter((file) => needsIsolation(file) !== isolate),
    testTimeout: 240_000,
  },
})

export default defineConfig(({ mode }) => {
  const patterns = mode === 'quick' ? QUICK : ['**/*']
  return {
    test: {
      // Files that share a process load and optimise the core once for them all.
      projects: [project('alone', true, patterns), project('together', false, patterns)],
      // The default leaves one core idle, which on two is half of them.
      maxWorkers: availableParallelism(),
    },
  }
})
