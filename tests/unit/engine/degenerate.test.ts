import { EXPORT_FORMATS, FIGURES } from '@core/export/options'
import { METHODS } from '@core/methods/descriptors'
import { strFromU8, unzipSync } from 'fflate'
import fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { cliqueEdges, range } from '../../support/models'
import { startEngine } from './support'

const FIRST_SHEET = 'xl/worksheets/sheet1.xml'

const cliques = (count, size) =>
  range(count).flatMap((k) => cliqueEdges(range(size).map((i) => k * size + i)))

const GRAPHS = {
  'two nodes': [2, [[0, 1]]],
  'a triangle': [3, cliques(1, 3)],
  'a star': [30, range(29).map((i) => [0, i + 1])],
  'a path': [30, range(29).map((i) => [i, i + 1])],
  'a clique': [20, cliques(1, 20)],
  'a complete bipartite graph': [20, range(100).map((i) => [i % 10, 10 + Math.floor(i / 10)])],
  'equal cliques': [30, cliques(3, 10)],
  'separate pairs': [20, cliques(10, 2)],
}

function openGraph(nodes, edges) {
  const engine = startEngine()
  const gml = [
    ...range(nodes).map((i) => `node [ id ${i} side "${'ab'[i % 2]}" score ${i % 3}.5 ]`),
    ...edges.map(([source, target]) => `edge [ source ${source} target ${target} ]`),
  ]
  engine.ask('open', { files: [engine.grant('graph.gml', 'read', `graph [ ${gml.join('\n')} ]`)] })
  return engine
}

/** Where in `value` there is a number that is not finite, or a text that spells one. */
function faultsIn(value, path = '') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [`${path}: ${value}`]
  if (typeof value === 'string') {
    return [...value.matchAll(/NaN|Infinity|undefined/g)].map(
      ({ index }) => `${path}: ${value.slice(Math.max(0, index - 30), index + 40)}`,
    )
  }
  return Object.entries(value ?? {}).flatMap(([key, inner]) => faultsIn(inner, `${path}.${key}`))
}

/** All that the window asks about a run. */
function everythingAbout(runId, { ask }) {
  const colouring = { by: 'community' }
  const projection = ask('bestProjections', { runId }).after
  return {
    finding: ask('finding', { runId }),
    flow: ask('flow', { runId }),
    prediction: ask('prediction', { runId }),
    predictedMeans: ask('predictedMeans', { runId }),
    embedding: ask('embeddingView', { runId, projection, colouring }),
    links: ask('linkSample', {}),
    part: ask('networkPart', { runId, of: 0 }),
    nodes: ask('networkView', { runId, colouring, scope: { kind: 'nodes' } }),
    placed: ask('networkView', { runId, colouring, scope: { kind: 'nodes' }, projection }),
    details: ask('selectionDetails', { runId, selection: { kind: 'community', after: 1 } }),
  }
}

/** The text of each format and figure. Only a figure may be refused, and then it is null. */
function exportsOf(runId, { ask, grant, folder }) {
  const file = grant('export', 'write')
  function write(options) {
    ask('exportRun', { runId, file, options: { ...options, withEmbedding: true } })
    const bytes = fs.readFileSync(join(folder, 'export'))
    return strFromU8(options.format === 'xlsx' ? unzipSync(bytes)[FIRST_SHEET] : bytes)
  }
  return Object.fromEntries([
    ...EXPORT_FORMATS.map((format) => [format, write({ format })]),
    ...FIGURES.map((figure) => [figure, unlessRefused(() => write({ format: 'svg', figure }))]),
  ])
}

function expectWhole(exports, nodes, edges, isNetted) {
  const count = (name, mark) => exports[name].split(mark).length - 1
  const rows = [count('csv', '\n'), count('tsv', '\n'), count('xlsx', '</row>')]
  expect(rows).toEqual([nodes + 1, nodes + 1, nodes + 1])
  for (const format of ['graphml', 'gexf']) {
    expect([count(format, '<node '), count(format, '<edge ')]).toEqual([nodes, edges.length])
  }
  expect(exports.html).toContain('</html>')
  for (const figure of ['before-after', 'sizes', ...(isNetted ? ['flow'] : [])]) {
    expect(exports[figure], figure).toContain('</svg>')
  }
}

function unlessRefused(action) {
  try {
    return action()
  } catch (error) {
    expect(error.problem, error.stack).toMatchObject({
      kind: expect.stringMatching(/^(input|usage)$/),
      remedy: expect.any(String),
    })
    expect(faultsIn(error.message)).toEqual([])
    return null
  }
}

describe.each(Object.keys(METHODS))('%s', (method) => {
  test.each(Object.keys(GRAPHS))('on %s gives a sound result or says why not', (name) => {
    const [nodes, edges] = GRAPHS[name]
    const engine = openGraph(nodes, edges)
    let results = 0
    for (const netOut of [[], ['side']]) {
      for (const communities of [undefined, 1, 2, nodes]) {
        const options = { method, netOut, communities, outcome: 'score', truth: 'side' }
        const record = unlessRefused(() => engine.ask('analyze', { options }))
        if (!record) continue
        results++
        const about = JSON.stringify({ netOut, communities })
        const total = record.summary.after.sizes.reduce((a, b) => a + b)
        expect(total, about).toBe(nodes)
        const exports = exportsOf(record.id, engine)
        expectWhole(exports, nodes, edges, netOut.length > 0 && METHODS[method].netsOut)
        expect(faultsIn([record, everythingAbout(record.id, engine), exports]), about).toEqual([])
      }
    }
    if (nodes > 3) expect(results).toBeGreaterThan(0)
  })

  test('explains a network without edges, and more communities than nodes', () => {
    const analyze = (engine, options) => () =>
      engine.ask('analyze', { options: { method, netOut: ['side'], ...options } })
    const empty = startEngine()
    empty.ask('openSimulation', { settings: { nodes: 10, a: 0, b: 0, beta: 0 } })
    expect(analyze(empty, { netOut: ['covariate'] })).toThrow('The network has no edges')
    expect(analyze(openGraph(10, cliques(2, 5)), { communities: 11 })).toThrow(
      '11 communities cannot be made of 10 linked nodes.',
    )
  })
})

test.each(['auto', 'refined', 'degree-corrected', 'leiden'])('%s finds equal cliques', (method) => {
  const { ask } = openGraph(...GRAPHS['equal cliques'])
  const { summary } = ask('analyze', { options: { method, netOut: ['side'] } })
  expect(summary.after.sizes).toEqual([10, 10, 10])
})

test('a file without edges is refused as it opens', () => {
  expect(() => openGraph(10, [])).toThrow('graph.gml: The file holds no edge')
})
