import { compareMethods } from '@core/analysis/compare'
import { prepare } from '@core/analysis/prepare'
import { textOf } from '@core/base/caution'
import { Job } from '@core/base/job'
import { openDataset } from '@core/formats/open'
import { graphFromEdges } from '@core/graph/builder'
import { scoped } from '@core/kernels/heap'
import { StepMemory } from '@core/methods/memory'
import { analysisOptions } from '@core/methods/options'
import { expect, test } from 'vitest'
import { cliqueEdges, datasetOf, range, run } from '../../support/models'
import { source } from '../formats/sources'

// Node 0 is isolated.
const graph = graphFromEdges(7, cliqueEdges(range(7).slice(1)))
const numbers = (...values) => Float64Array.from(values)
const dataset = {
  ...datasetOf(graph, {
    x: numbers(9, 1, 1, 1, 2, 3, NaN),
    y: numbers(9, 5, 5, 6, 5, 5, 5),
    flat: numbers(0, 4, 4, 4, 4, 4, 4),
    lat: numbers(0, 10, 20, 30, 40, 50, 60),
    lon: numbers(0, 10, 20, 30, 40, 50, 120),
    metres: numbers(0, 1, 2, 3, 4, 5, 4000),
    z: [0, 0, 0, 0, 1, 1, 1],
  }),
  otherNetworks: [
    {
      name: 'kin.csv',
      graph: graphFromEdges(7, [
        [0, 1],
        [2, 3],
      ]),
    },
    { name: 'apart.csv', graph: graphFromEdges(7, [[0, 1]]) },
    { name: 'same.csv', graph },
  ],
}
const prepared = (options, memory = new StepMemory()) =>
  scoped(() => prepare(dataset, analysisOptions.parse(options), new Job(), memory))

test('a task holds its pair covariates over the analysed nodes, and counts ties and gaps', () => {
  const { task, pairs, warnings } = prepared({ netOutDistance: ['x', 'y'], netOutLinks: 'kin.csv' })
  const [distance, kin] = task.pairCovariates
  expect([...distance.coordinates[0]]).toEqual([1, 1, 1, 2, 3, NaN])
  expect([...kin.graph.offsets]).toEqual([0, 0, 1, 2, 2, 2, 2])
  expect(pairs).toMatchObject([
    { name: 'distance in x, y', unit: 'units of x, y', missing: 1, tied: 2 },
    { name: 'kin.csv', kind: 'links', missing: 4 },
  ])
  expect(warnings.map(textOf)).toEqual([
    expect.stringMatching(/missing for 1 of the nodes \(17%\)/),
  ])
})

test('dropping missing values drops nodes with no place', () => {
  const { scope, pairs } = prepared({ netOutDistance: ['x'], missing: 'drop' })
  expect([...scope.nodes]).toEqual([1, 2, 3, 4, 5])
  expect(pairs[0].missing).toBe(0)
})

test.each([
  [{ netOutDistance: ['x'], netOutPlace: ['lat', 'lon'] }, /cannot both/],
  [{ netOutDistance: ['x', 'x'] }, /“x” is given twice/],
  [{ netOutDistance: ['z'] }, /“z” holds text, such as “z0”/],
  [{ netOutDistance: ['flat'] }, /same value of “flat”/],
  [{ netOutPlace: ['lon', 'lat'] }, /“lon” runs from 0 to 120.*swapped.*lat,lon/],
  [{ netOutPlace: ['metres', 'lat'] }, /between −90 and 90\. Give decimal degrees/],
  [{ netOutPlace: ['lat', 'metres'] }, /“metres” runs from 0 to 4000, but a longitude/],
  [{ netOutLinks: 'kn.csv' }, /no second network named “kn.csv”.*kin.csv/],
  [{ netOutLinks: 'apart.csv' }, /links no two of the analysed nodes/],
  [{ netOutLinks: 'same.csv' }, /the very links/],
  [
    { netOutDistance: ['x'], method: 'algorithm-2' },
    /cannot net out a distance. Use auto or degree-c/,
  ],
  [{ netOutLinks: 'kin.csv', method: 'refined' }, /cannot net out a second network/],
  [{ directed: true, method: 'sca' }, /“SCA” cannot keep the direction/],
])('%j is refused', (options, message) => {
  expect(() => prepared(options)).toThrow(message)
})

test('a constant column beside others only warns', () => {
  expect(prepared({ netOutDistance: ['y', 'flat'] }).warnings.join()).toMatch(/“flat” has a single/)
})

test('a method that nets nothing out warns, and one that cannot has a problem in its row', () => {
  const { summary } = run(dataset, { netOutDistance: ['y'], method: 'leiden' })
  expect(summary.pairCovariates).toBeUndefined()
  const options = analysisOptions.parse({ netOutDistance: ['y'] })
  const [leiden, refined] = compareMethods(dataset, ['leiden', 'refined'], options, new Job())
  expect(leiden.warnings).toEqual([expect.stringMatching(/difference in y is ignored/)])
  expect(refined.problem.reason).toMatch(/cannot net out/)
})

test('a netted step is remembered for its pair covariates, but not seeded by them', () => {
  const memory = new StepMemory()
  const stepsOf = (options) => {
    const { step, plainStep } = prepared(options, memory).task
    const draw = (random) => ({ drawn: random.next() })
    return { netted: step('fit', draw), plain: plainStep('fit', draw) }
  }
  const first = stepsOf({ netOutDistance: ['x'] })
  const other = stepsOf({ netOutDistance: ['y'] })
  expect(stepsOf({ netOutDistance: ['x'] }).netted).toBe(first.netted)
  expect(other.netted).not.toBe(first.netted)
  expect(other.netted).toEqual(first.netted)
  expect(other.plain).toBe(first.plain)
  expect(first.netted).not.toBe(first.plain)
  const dropping = (column) => stepsOf({ netOutDistance: [column], missing: 'drop' }).plain
  expect(dropping('x')).not.toBe(dropping('y'))
})

test('direction is doubted when no pair of an edge list is linked both ways', () => {
  const warningsOf = (rows) => {
    const opened = openDataset({ network: source('e.csv', `source,target\n${rows}`) }, new Job())
    return run(opened, { directed: true, method: 'leiden' }).summary.warnings.join()
  }
  expect(warningsOf('a,b\nb,c\na,c')).toMatch(/No pair is linked both ways/)
  expect(warningsOf('a,b\nb,c\na,c\nc,a')).toBe('')
})
