// `node scripts/run-typescript.mjs FILE [ARGUMENT...]`: bundles a script that uses the core, and runs it.
import { join, parse } from 'node:path'
import { build } from 'vite'
import { ROOT, run, setUp } from './setup.mjs'

const [entry, ...rest] = process.argv.slice(2)
const outDir = join(ROOT, 'out', 'scripts')
const file = `${parse(entry).name}.mjs`

setUp()
await build({
  configFile: false,
  logLevel: 'error',
  resolve: { alias: { '@core': join(ROOT, 'src-core') } },
  build: {
    ssr: entry,
    outDir,
    emptyOutDir: false,
    rollupOptions: { output: { entryFileNames: file } },
  },
})
process.exit(run([process.execPath, join(outDir, file), ...rest]).status ?? 1)
