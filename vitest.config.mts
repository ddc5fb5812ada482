import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { alias: { '@core': fileURLToPath(new URL('src-core', import.meta.url)) } },
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000 },
})
