// Compiles the AssemblyScript kernels and embeds them in a module, so that no host has a file to find.
import asc from 'assemblyscript/asc'
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const linalg = new URL('../src-core/linalg/', import.meta.url)
const flags = [
  ['assembly/index.ts', '--baseDir', fileURLToPath(linalg), '--outFile', 'kernels.wasm'],
  ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd,threads'],
  ['--importMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536'],
]

let binary
const { error, stderr } = await asc.main(flags.flat(), {
  writeFile: (_name, contents) => void (binary = contents),
})
if (error) {
  console.error(stderr.toString())
  process.exit(1)
}
const base64 = Buffer.from(binary).toString('base64')
writeFileSync(new URL('binary.generated.ts', linalg), `export default '${base64}'\n`)
