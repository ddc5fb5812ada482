import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { groupIntoBands } from '@core/graph/bands'
import { expect, test } from 'vitest'

const listed = ({ ends, weights, undirected }) =>
  Array.from(undirected, (flag, i) => [ends[2 * i], ends[2 * i + 1], weights[i], flag])

test.each([100, 5000, 2 ** 20, 3e6])('edges among %d nodes are only put in order', (nodes) => {
  const random = new Random(nodes)
  const edges = {
    ends: Uint32Array.from({ length: 4000 }, () => random.below(nodes)),
    weights: Float32Array.from({ length: 2000 }, () => random.next()),
    undirected: Uint8Array.from({ length: 2000 }, () => random.below(2)),
  }
  const given = listed(edges)
  groupIntoBands(edges, nodes, new Job())
  expect(listed(edges).sort()).toEqual(given.sort())

  const widestBand = Math.max(4096, nodes / 128)
  const lower = listed(edges).map(([u, v]) => Math.min(u, v))
  expect(lower.filter((node, i) => node <= lower[i - 1] - widestBand)).toEqual([])
})
