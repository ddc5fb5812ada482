import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { resolve } from 'node:path'

const alias = { '@core': resolve('src-core') }

// Chunks sit beside the entries, so that `__dirname` is the same folder in all of them.
const output = {
  format: 'cjs',
  entryFileNames: '[name].js',
  chunkFileNames: '[name]-[hash].js',
} as const

// `npm run notices` reads these lists of what was bundled.
const license = { fileName: 'licenses.json' }

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      target: 'node18',
      license,
      rollupOptions: {
        input: {
          cli: 'src-main/cli/main.ts',
          desktop: 'src-main/desktop/main.ts',
          installed: 'src-main/installed.ts',
          utility: 'src-main/desktop/utility.ts',
          engine: 'src-main/engine/worker.ts',
          'kernel-worker': 'src-main/engine/kernel-worker.ts',
        },
        // Optional native speed-ups of `ws`, which works without them.
        external: ['bufferutil', 'utf-8-validate'],
        output,
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      target: 'node18',
      rollupOptions: { input: { preload: 'src-main/desktop/preload.ts' }, output },
    },
  },
  renderer: {
    root: 'src-renderer',
    resolve: { alias },
    plugins: [vue()],
    build: {
      target: 'chrome114',
      license,
      minify: true,
      // Everything loads from the local disk, where one large file is quickest.
      chunkSizeWarningLimit: 4000,
      rollupOptions: { input: resolve('src-renderer/index.html') },
    },
  },
})
