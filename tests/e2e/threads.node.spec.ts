import { expect, test } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { additiveCells, writeBlockModel, writeSocialModel } from '../support/graph-files'
import { ROOT } from './support/command'

/** Loaded before the command, since files would also be alike if no thread ever started. */
const ANNOUNCE_THREADS = `process.on('worker', (worker) => {
  worker.on('online', () => console.error('thread online'))
})`

const CASES = {
  auto: {
    write: (folder) => writeSocialModel(folder, { nodes: 12_000, edges: 500_000 }),
    flags: ['--communities', '8'],
  },
  'algorithm-2': {
    write: (folder) =>
      writeBlockModel(folder, {
        nodes: 4000,
        levels: 2,
        probabilities: additiveCells({ within: 0.135, between: 0.1, beta: 0.2, levels: 2 }),
      }),
    flags: ['--blocks', '4', '--dimension', '3'],
  },
}

for (const [method, { write, flags }] of Object.entries(CASES)) {
  test(`${method} writes the same bytes on 1, 2 and 4 threads`, () => {
    const folder = test.info().outputPath()
    const { edges, nodes, truth } = write(folder)
    const preload = join(folder, 'announce.cjs')
    writeFileSync(preload, ANNOUNCE_THREADS)
    const command = ['--require', preload, join(ROOT, 'out/main/cli.js'), 'analyze', edges]
    command.push('--nodes', nodes, '--nodes', truth, '--net-out', 'z', '--truth', 'truth')
    command.push('--method', method, '--json', ...flags)

    const [alone, ...helped] = [1, 2, 4].map((threads) => {
      const out = join(folder, `${threads}.csv`)
      const args = [...command, '--threads', String(threads), '--out', out]
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
      expect(status, stderr).toBe(0)
      expect(stderr).not.toContain('A helping thread stopped')
      expect(JSON.parse(stdout).ari).toBeGreaterThan(0.8)
      return { file: readFileSync(out), online: stderr.split('thread online').length - 1 }
    })
    expect(helped.map(({ online }) => online - alone.online)).toEqual([1, 3])
    expect(helped.map(({ file }) => file.equals(alone.file))).toEqual([true, true])
  })
}
