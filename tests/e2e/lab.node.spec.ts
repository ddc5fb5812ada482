import { expect, test } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { netout } from './support/command'

function json(line, ...more) {
  const { status, stdout, stderr } = netout(...line.split(' '), ...more, '--json')
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout)
}

test('chernoff gives the paper’s ratios, and names an impossible probability', () => {
  const rankOne = json('chernoff --model rank-one --p 0.3 --q 0.668 --beta 0.49')
  expect(rankOne.ratio).toBeCloseTo(1.100334, 5)
  const four = json('chernoff --model homogeneous --a 0.3 --b 0.1 --beta 0.05 --communities 4')
  expect(four.ratio).toBeCloseTo(0.137615, 5)

  const refused = netout('chernoff', '--a', '0.9', '--beta', '0.2')
  expect(refused.status).toBe(2)
  expect(refused.stderr).toContain('block 1 and block 1 at one level is 1.1')
})

test('a sweep writes a row for each value and method', () => {
  const out = test.info().outputPath('sweep.csv')
  const { points } = json('simulate --nodes 200 --sweep a --values 0.1,0.5 --trials 2 --out', out)
  // With a = b there are no blocks to find.
  for (const { ari } of points[0].scores) expect(ari.mean).toBeLessThan(0.05)
  expect(points[1].scores.at(-1).ari.mean).toBe(1)
  expect(readFileSync(out, 'utf8').trim().split('\n')).toHaveLength(1 + 2 * 4)
})

test('shards in separate folders merge into what one batch finds', () => {
  const folder = (name) => test.info().outputPath(name)
  for (const seed of [1, 2, 3]) {
    json(`simulate --nodes 200 --seed ${seed} --out`, join(folder('study'), `sub-${seed}`))
  }
  const batch = (out, ...more) =>
    json('batch --net-out covariate --truth block --out', folder(out), folder('study'), ...more)
  const scores = ({ networks }) => networks.map(({ name, runs }) => [name, runs[0].ari])

  expect(batch('a', '--shard', '1/2').networks).toHaveLength(2)
  expect(batch('b', '--shard', '2/2').networks).toHaveLength(1)
  const merged = json('batch --merge --out', folder('merged'), folder('a'), folder('b'))
  expect(scores(merged)).toEqual(scores(batch('whole')))
  const summary = readFileSync(join(folder('merged'), 'summary.csv'), 'utf8')
  expect(summary.trim().split('\n')).toHaveLength(1 + 3)
})
