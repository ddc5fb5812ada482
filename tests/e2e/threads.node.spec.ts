import { expect, test } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { additiveCells, writeBlockModel, writeSocialModel } from '../support/graph-files'
import { NODE, ROOT } from './support/command'

const WATCH_HELPERS = join(__dirname, 'support/watch-helpers.cjs')

/** Large enough for the refinement's and the mixture's kernels to be shared out, besides the products. */
const CASES = {
  auto: {
    write: (folder) => writeSocialModel(folder, { nodes: 30_000, edges: 600_000 }),
    flags: ['--communities', '8'],
  },
  'algorithm-2': {
    write: (folder) =>
      writeBlockModel(folder, {
        nodes: 4000,
        levels: 2,
        probabilities: additiveCells({ within: 0.135, between: 0.1, beta: 0.2, levels: 2 }),
      }),
    flags: ['--blocks', '4', '--dimension', '20'],
  },
}

for (const [method, { write, flags }] of Object.entries(CASES)) {
  test(`${method} writes the same bytes on 1, 2 and 4 threads`, () => {
    const folder = test.info().outputPath()
    const { edges, nodes, truth } = write(folder)
    const command = ['--require', WATCH_HELPERS, join(ROOT, 'out/main/cli.js'), 'analyze', edges]
    command.push('--nodes', nodes, '--nodes', truth, '--net-out', 'z', '--truth', 'truth')
    command.push('--method', method, '--json', ...flags)

    const [alone, ...helped] = [1, 2, 4].map((threads) => {
      const out = join(folder, `${threads}.csv`)
      const args = [...command, '--threads', String(threads), '--out', out]
      const { status, stdout, stderr } = spawnSync(NODE, args, { encoding: 'utf8' })
      expect(status, stderr).toBe(0)
      expect(stderr).not.toContain('A helping thread stopped')
      expect(stderr).toContain(`${threads - 1} threads helped`)
      const { ari, run } = JSON.parse(stdout)
      expect(ari).toBeGreaterThan(0.8)
      // The run's figures are not rounded, so they show a difference that the labels would hide.
      return { table: readFileSync(out), figures: { ...run, options: null, seconds: null } }
    })
    for (const { table, figures } of helped) {
      expect(figures).toEqual(alone.figures)
      expect(table.equals(alone.table)).toBe(true)
    }
  })
}

test('the layout is the same on 1 and 3 threads', () => {
  const folder = test.info().outputPath()
  const { edges, nodes } = writeSocialModel(folder, { nodes: 2000, edges: 20_000 })
  const command = ['--require', WATCH_HELPERS, join(ROOT, 'out/main/cli.js'), 'analyze', edges]
  command.push('--nodes', nodes, '--net-out', 'z', '--communities', '2', '--with-layout')
  const [alone, helped] = [1, 3].map((threads) => {
    const out = join(folder, `${threads}.csv`)
    const args = [...command, '--threads', String(threads), '--out', out]
    const { status, stderr } = spawnSync(NODE, args, { encoding: 'utf8' })
    expect(status, stderr).toBe(0)
    expect(stderr).toContain(`${threads - 1} threads helped`)
    return readFileSync(out, 'utf8')
  })
  expect(alone).toContain('layout_x')
  expect(helped).toBe(alone)
})
