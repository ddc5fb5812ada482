import { LEFT_OUT_REASONS } from '@core/analysis/run'
import { graphFromEdges } from '@core/graph/builder'
import { expect, it } from 'vitest'
import { cliqueEdges, datasetOf, homogeneous, planted, range, run } from '../../support/models'

// Cliques of 30 and 20, then a lone edge and an isolated node.
const edges = [...cliqueEdges(range(30)), ...cliqueEdges(range(50).slice(30)), [50, 51]]
const z = range(53).map((i) => (i === 3 || i === 4 ? -1 : i % 2))
const untidy = datasetOf(graphFromEdges(53, edges), {
  z,
  constant: z.map(() => 0),
  serial: Float64Array.from(range(53)),
})
const reasons = ({ leftOut }) => [3, 50, 52].map((node) => LEFT_OUT_REASONS[leftOut[node]])

it('accounts for every node, and numbers communities by falling size', () => {
  const result = run(untidy, { netOut: ['z'], communities: 2 })
  expect(result.summary.nodes).toEqual({
    analysed: 50,
    isolated: 1,
    smallComponent: 2,
    missingCovariate: 0,
  })
  expect(result.summary.covariate).toMatchObject({ levels: ['z0', 'z1', '(missing)'], missing: 2 })
  expect(reasons(result)).toEqual(['', 'small component', 'isolated'])
  expect([...result.community]).toEqual(range(53).map((i) => (i < 30 ? 1 : i < 50 ? 2 : 0)))
  expect(result.confidence[52]).toBeNaN()
})

it('leaves out nodes with no covariate, and keeps small components, on request', () => {
  const result = run(untidy, { netOut: ['z'], communities: 2, missing: 'drop', minComponent: 2 })
  expect(reasons(result)).toEqual(['missing covariate', '', 'isolated'])
})

it('explains a covariate that cannot be netted out', () => {
  expect(() => run(untidy, { netOut: ['constant'] })).toThrow(/constant/)
  expect(() => run(untidy, { netOut: ['serial'] })).toThrow(/serial.*bins/s)
  expect(() => run(untidy, { bins: [{ column: 'serial', cuts: [9] }] })).toThrow(/not used/)
})

it('gives the same result for the same seed', () => {
  const dataset = planted({ nodes: 400, levels: 2, blockMatrix: homogeneous(0.14, 0.1), beta: 0.1 })
  const [first, again] = range(2).map(() => run(dataset, { netOut: ['z'], seed: 7 }))
  expect(again.community).toEqual(first.community)
  expect(again.confidence).toEqual(first.confidence)
})

it('averages an outcome’s numbers, unless they are said to be categories', () => {
  const { graph, columns } = planted({
    nodes: 200,
    levels: 2,
    blockMatrix: homogeneous(0.5, 0.1),
    beta: 0,
  })
  // Both blocks average 2, though they share no code.
  const code = Float64Array.from(columns[1].codes, (block, i) => (block ? 2 : 1 + 2 * (i % 2)))
  const tested = (outcomeAs) =>
    run(datasetOf(graph, { code }), { outcome: 'code', outcomeAs }).summary.outcome
  expect(tested(undefined).effectSize.value).toBeLessThan(0.05)
  expect(tested('categories')).toMatchObject({
    categories: ['1', '2', '3'],
    effectSize: { value: expect.closeTo(1) },
  })
})
