import { Random } from '@core/base/random'
import { commandLine } from '@core/wording/command'
import { expect, test } from 'vitest'
import { range } from '../../support/models'
import { startEngine } from './support'

/** Halls, clubs and bands are crossed, and each multiplies the chance of a link. */
function crossedNetwork() {
  const random = new Random(1)
  const nodes = range(180).map((i) => [i % 2, i % 3, Math.floor(i / 6) % 2])
  const rate = (i, j) =>
    [2, 10, 4].reduce((rate, by, c) => rate * (nodes[i][c] === nodes[j][c] ? by : 1), 0.01)
  const edges = nodes.flatMap((_, i) =>
    range(i).flatMap((j) => (random.next() < rate(i, j) ? [[i, j]] : [])),
  )
  return { edges, rows: nodes.map(([hall, club, band], i) => [i, hall, club, band]) }
}

test('netting out the kept clubs shows the bands, and a project keeps the column', () => {
  const { ask, grant } = startEngine()
  const { edges, rows } = crossedNetwork()
  const files = [
    grant('edges.csv', 'read', ['source,target', ...edges].join('\n')),
    grant('nodes.csv', 'read', ['id,hall,club,band', ...rows].join('\n')),
  ]
  ask('open', { files })
  const runId = ask('analyze', { options: { netOut: ['hall'], communities: 3 } }).id
  expect(ask('suggestedNames', { runId }).sort()).toEqual(['club 0', 'club 1', 'club 2'])

  ask('nameRun', { runId, names: { run: '', communities: ['Same', 'Same'] } })
  const { column, dataset } = ask('keepCommunities', { runId })
  expect(dataset.columns.at(-1)).toMatchObject({ name: column, levels: 3 })
  expect(ask('keepCommunities', { runId }).dataset).toEqual(dataset)
  const [{ traits }] = ask('portraits', { runId, communities: [{ number: 1 }] })
  expect(traits.map(({ column }) => column)).toEqual(['club'])
  const { summary } = ask('analyze', { options: { netOut: ['hall', column], truth: 'band' } })
  expect(summary.truth.ari).toBeGreaterThan(0.8)

  ask('nameNodesBy', { column: 'band' })
  ask('saveProject', { file: grant('work.netout', 'write') })
  ask('close')
  const opened = ask('openProject', { file: grant('work.netout', 'read') })
  expect(ask('nameColumn')).toBe('band')
  const [above, below] = opened.records.map((record) =>
    commandLine(opened.dataset, record.summary.options, 'posix', 'work.netout'),
  )
  expect(above).toContain('analyze edges.csv --nodes nodes.csv --net-out hall')
  expect(below).toContain('analyze work.netout --net-out hall --net-out layer_1')
})
