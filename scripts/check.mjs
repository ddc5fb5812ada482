// `npm run check`: types, lint and the quick unit tests. What has not changed is not checked again.
import { failuresOf, npm, script, setUp } from './setup.mjs'

const cached = (tool, ...args) =>
  npm('exec', '--no', '--', tool, '--cache', '--cache-location', `out/cache/${tool}`, ...args)

setUp('build:kernels')
const failed = await failuresOf({
  types: script('typecheck', '--incremental', '--tsBuildInfoFile', 'out/cache/types'),
  lint: cached('eslint', '.'),
  formatting: cached('prettier', '--check', '.'),
  'unit tests': script('test:unit', '--mode=quick', '--reporter=dot'),
})
console.log(failed.length > 0 ? `\nFailed: ${failed.join(', ')}.` : '\nThe quick checks passed.')
process.exitCode = failed.length > 0 ? 1 : 0
