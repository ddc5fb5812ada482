// Compiles the AssemblyScript kernels and embeds them in a module, so that no host has a file to find.
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './setup.mjs'

const kernels = join(ROOT, 'src-core', 'kernels')
const target = join(kernels, 'binary.generated.ts')
const flags = [
  ['assembly/index.ts', '--baseDir', kernels, '--outFile', 'kernels.wasm'],
  ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd,threads'],
  ['--importMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536'],
]

// The compiler takes seconds, so the module records a digest of all that it was made from.
const inputs = [
  'scripts/build-kernels.mjs',
  'node_modules/assemblyscript/package.json',
  ...readdirSync(join(kernels, 'assembly'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `src-core/kernels/assembly/${name}`),
]
const digest = createHash('sha256')
for (const path of inputs) digest.update(path).update(readFileSync(join(ROOT, path)))
const heading = `// ${digest.digest('hex')}\n`
if (existsSync(target) && readFileSync(target, 'utf8').startsWith(heading)) process.exit(0)

const { default: asc } = await import('assemblyscript/asc')
let binary
const { error, stderr } = await asc.main(flags.flat(), {
  writeFile: (_name, contents) => void (binary = contents),
})
if (error) {
  console.error(stderr.toString())
  process.exit(1)
}
const base64 = Buffer.from(binary).toString('base64')
writeFileSync(target, `${heading}export default '${base64}'\n`)
