import { graphFromEdges } from '@core/graph/builder'
import { NodeIds } from '@core/graph/node-ids'
import { analysisOptions } from '@core/methods/options'
import { compareRuns } from '@core/queries/compare-runs'
import { describeSelection, makeUp } from '@core/queries/inspect'
import { listNodes } from '@core/queries/node-table'
import { selectedNodes } from '@core/queries/selected'
import { commandLine } from '@core/wording/command'
import { quote } from '@core/wording/shells'
import { execFileSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { datasetOf } from '../../support/models'

// A triangle and an edge, joined by 2–3, and an isolated node.
const edges = [
  [0, 1],
  [0, 2],
  [1, 2],
  [2, 3],
  [3, 4],
]
const dataset = {
  ...datasetOf(graphFromEdges(6, edges), {
    side: [0, 0, 1, 1, 1, -1],
    age: Float64Array.of(30, NaN, 9, 41, 30, 5),
  }),
  ids: NodeIds.from(['10', 'Birch', '9', 'ash', '100', 'elm']),
}
const runOf = (community) => ({
  summary: {
    after: { sizes: [3, 2] },
    before: { sizes: [5] },
    options: { bins: [] },
    scree: { raw: { dimension: 2 } },
  },
  names: { run: '', communities: ['', 'Rowers'] },
  community: Int32Array.from(community),
  before: Int32Array.of(1, 1, 1, 1, 1, 0),
  confidence: Float32Array.of(1, 1, 0.5, 0.75, 1, NaN),
  leftOut: Uint8Array.of(0, 0, 0, 0, 0, 1),
  embeddings: { raw: [Float32Array.of(0, 1, 2, 3, 4, NaN), Float32Array.of(0, 0, 5, 0, 0, NaN)] },
})
const run = runOf([1, 1, 1, 2, 2, 0])
const list = (query) => [...listNodes(dataset, run, query)]
const select = (selection) => selectedNodes(dataset, run, selection)

describe('the node table', () => {
  it('sorts numbers as numbers, with missing values last either way', () => {
    expect(list({ sort: { column: { name: 'age' }, descending: false } })).toEqual([
      5, 2, 0, 4, 3, 1,
    ])
    expect(list({ sort: { column: { name: 'age' }, descending: true } })).toEqual([
      3, 0, 4, 2, 5, 1,
    ])
    expect(list({ sort: { column: 'id', descending: false } })).toEqual([2, 0, 4, 3, 1, 5])
  })

  it('filters by text, by a bound and by the selection', () => {
    expect(list({ filter: { text: 'ROW' } })).toEqual([3, 4])
    expect(list({ filter: { column: { name: 'age' }, text: '>= 30' } })).toEqual([0, 3, 4])
    expect(
      list({ filter: { column: 'degree', text: '2' }, within: { kind: 'community', after: 1 } }),
    ).toEqual([0, 1])
  })
})

it('selects the nodes inside a polygon', () => {
  const projection = { stage: 'raw', x: 0, y: 1, scale: 'linear' }
  const polygon = [
    [0.5, -1],
    [3.5, -1],
    [2, 3],
  ]
  expect([...select({ kind: 'region', projection, polygon })]).toEqual([0, 1, 0, 1, 0, 0])
})

it('describes a community, and a node by its neighbours', () => {
  const triangle = select({ kind: 'community', after: 1 })
  expect(describeSelection(dataset, run, triangle)).toMatchObject({
    count: 3,
    linksWithin: 6 / 7,
    meanConfidence: 2.5 / 3,
    node: null,
  })
  expect(makeUp(dataset, run, { by: 'column', column: 'side' }).rows).toEqual([
    [2, 1],
    [0, 2],
  ])
  const bridge = describeSelection(dataset, run, select({ kind: 'nodes', nodes: [2] }))
  expect(bridge.node).toMatchObject({
    id: '9',
    degree: 3,
    values: [
      ['side', 'side1'],
      ['age', '9'],
    ],
  })
  expect(bridge.communities).toEqual([
    { number: 1, size: 2 },
    { number: 2, size: 1 },
  ])
})

it('compares two runs over the nodes that both analysed', () => {
  expect(compareRuns(run, runOf([2, 2, 0, 1, 1, 1]))).toMatchObject({
    nodes: 4,
    ari: 1,
    shared: [
      [0, 2],
      [2, 0],
    ],
  })
})

describe('the copied command', () => {
  const awkward = ["it's", 'a b', '$(echo x)', '`id`', 'a;b', '"', '*', '~', '', 'é\nf', '!!', '=x']

  it.runIf(process.platform !== 'win32')('reaches a POSIX shell’s program word for word', () => {
    const words = awkward.map((word) => quote(word, 'posix')).join(' ')
    expect(execFileSync('sh', ['-c', `printf '%s\\0' ${words}`], { encoding: 'utf8' })).toBe(
      `${awkward.join('\0')}\0`,
    )
  })

  it('doubles every kind of quote that PowerShell knows', () => {
    expect(quote("$a's ’b", 'powershell')).toBe("'$a''s ’’b'")
  })

  it('names the files, the corrections and the settings that are not defaults', () => {
    const origins = [
      { file: 'all.zip', name: 'all.zip/a.csv', role: 'network', settings: { separator: '\t' } },
      {
        file: 'my nodes.csv',
        name: 'my nodes.csv',
        role: 'table',
        settings: { missingCodes: [{ column: 'dorm', codes: ['0'] }] },
      },
    ]
    const options = analysisOptions.parse({
      netOut: ['-age'],
      bins: [{ column: '-age', cuts: [1, 2] }],
      beta: -0.1,
    })
    expect(commandLine({ name: 'a', report: { origins } }, options)).toBe(
      "netout analyze all.zip --nodes 'my nodes.csv' --separator tab --missing-code dorm=0 --net-out=-age --bins=-age=1,2 --beta=-0.1 --seed 1 --out communities.csv",
    )
  })
})
