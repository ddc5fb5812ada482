import { analyze } from '@core/analysis/analyze'
import { atScale } from '@core/analysis/scales'
import { Job } from '@core/base/job'
import { METHODS } from '@core/methods/descriptors'
import { analysisOptions } from '@core/methods/options'
import { readSections, writeSections } from '@core/project/container'
import { readProject } from '@core/project/read'
import { writeProject } from '@core/project/write'
import { describeTrust } from '@core/wording/trust'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fuzz } from '../../support/fuzz'
import { homogeneous, planted } from '../../support/models'
import { arcsOf, idsOf, open, source } from '../formats/sources'

// Two cliques of four joined by one edge, and a node with no link. Never write this file again.
const VERSION_1 = readFileSync('tests/fixtures/version-1.netout')

// The same with direction and a second network, and a run of two scales that was left at the finer.
// Never write this one again.
const VERSION_2 = readFileSync('tests/fixtures/version-2.netout')

const SLOW = { timeout: 120_000 }

const write = (project) => Buffer.concat([...writeProject(project, new Job())])
const read = (bytes, step?) => readProject(source('work.netout', bytes, step), new Job())
const plain = ({ dataset, runs }) => ({ ...dataset, ids: idsOf(dataset), runs })
const sections = (file = VERSION_1) =>
  readSections(source('', file), new Job()).map((buffer) => new Uint8Array(buffer))
const seal = (parts) => Buffer.concat([...writeSections(parts, new Job())])

/** The fixture after a change, with checksums that match. */
function altered(change, file?) {
  const [head, ...parts] = sections(file)
  const manifest = JSON.parse(Buffer.from(head).toString())
  const array = (name, Type) => new Type(parts[manifest.arrays.indexOf(name)].buffer)
  change({ manifest, array, parts })
  return seal([Buffer.from(JSON.stringify(manifest)), ...parts])
}

test('every version up to the one written has a fixture', () => {
  const versionOf = (bytes) => bytes.readUInt32LE(8)
  for (let version = versionOf(write(read(VERSION_1))); version > 0; version--) {
    const fixture = readFileSync(`tests/fixtures/version-${version}.netout`)
    expect([versionOf(fixture), read(fixture).runs.length]).toEqual([version, 1])
  }
})

test('a file of version 1 opens with its stored values', () => {
  const { dataset, runs } = read(VERSION_1)
  const { graph, columns } = dataset
  expect(idsOf(dataset)).toEqual(['a', 'b', 'c', 'd', 'Zoë', '007', '北京', 'h', 'alone'])
  expect([...graph.offsets]).toEqual([0, 3, 6, 9, 13, 17, 20, 23, 26, 26])
  expect([...graph.neighbours.subarray(9, 13)]).toEqual([0, 1, 2, 4])
  expect([...graph.weights.subarray(9, 13)]).toEqual([2, 2, 2, 0.5])
  expect(columns[0]).toMatchObject({ name: 'side', levels: ['left', 'right'] })
  expect([...columns[0].codes]).toEqual([0, 1, 0, 1, 0, 1, 0, 1, -1])
  expect([...columns[1].values]).toEqual([1.5, 2, 3, 4, 5, 6, 7, 8, NaN])
  expect(dataset.report.network.rows).toBe(13)
  expect(runs).toHaveLength(1)
  expect(runs[0].names).toEqual({ run: 'First try', communities: ['West', 'Øst'] })
  expect([...runs[0].community]).toEqual([1, 1, 1, 1, 2, 2, 2, 2, 0])
  expect([...runs[0].leftOut]).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 1])
  expect(runs[0].summary).toMatchObject({ method: 'leiden', options: { seed: 7 } })
})

test('a run of version 1 is one scale that was never assessed, even once saved again', () => {
  const project = read(VERSION_1)
  const [run] = project.runs
  expect(run.summary).toMatchObject({ evidence: null, stability: null, scales: [2], scale: 1 })
  expect(describeTrust(run.summary).map(({ value }) => value)).toEqual([
    'Not assessed',
    'Not measured',
  ])
  expect(plain(read(write(project)))).toEqual(plain(project))
})

test('a file of version 2 opens with its scales, at the one it was left at', () => {
  const [run] = read(VERSION_2).runs
  expect(run.summary).toMatchObject({ scales: [2, 4], scale: 2, leadScale: 1, evidence: 'weak' })
  expect(run.summary.stability).toEqual({ overall: 0.5, communities: [0.75, 0.5, 0.5, 0.25] })
  expect([...run.community]).toEqual([1, 1, 2, 2, 3, 3, 4, 4, 0])
  expect(run.names).toEqual({ run: 'Nested', communities: ['Pair'] })
  const coarse = atScale(run, 1)
  expect(coarse.summary.evidence).toBe('strong')
  expect([...coarse.community]).toEqual([1, 1, 1, 1, 2, 2, 2, 2, 0])
  expect(coarse.names.communities).toEqual(['West', 'Øst'])
})

test('a file of version 2 keeps direction, a second network and what was netted out', () => {
  const project = read(VERSION_2)
  const { dataset, runs } = project
  const arcs = arcsOf(dataset)
  expect(arcs).toHaveLength(14)
  expect(arcs).toEqual(expect.arrayContaining(['a>b 1.5', 'b>a 0.5', 'd>Zoë 0.5']))
  const [{ name, graph }] = dataset.otherNetworks
  expect([name, ...graph.neighbours]).toEqual(['kin.csv', 7, 3, 2, 0])
  expect(runs[0].summary).toMatchObject({
    options: { directed: true, netOutLinks: 'kin.csv', weightScale: 'auto' },
    pairCovariates: [{ kind: 'distance' }, { kind: 'links', missing: 4 }],
    weightScale: { scale: 'relative' },
  })
  expect(runs[0].summary.effects.at(-2).curve.rates).toEqual([1, 0.5, 0.25])
  expect(plain(read(write(project)))).toEqual(plain(project))
})

test('a run of version 1 keeps its raw weights, and its network has no direction', () => {
  const unnamed = altered(({ manifest }) => delete manifest.runs[0].summary.options.weightScale)
  for (const { dataset, runs } of [read(VERSION_1), read(unnamed)]) {
    expect(runs[0].summary.options.weightScale).toBe('raw')
    expect(dataset.direction).toBeUndefined()
  }
})

test.each([
  ['an arc that enters both its ends', 'direction/ways', Uint8Array, 1, 2, 'direction'],
  ['an edge that goes no way', 'direction/ways', Uint8Array, 0, 0, 'direction'],
  ['an arc heavier than its edge', 'direction/ownWeights', Float32Array, 0, 3, 'weight'],
  ['a stray second link', 'otherNetworks/0/neighbours', Uint32Array, 0, 99, 'links'],
])('%s is refused', (_, name, Type, at, value, word) => {
  const bytes = altered(({ array }) => (array(name, Type)[at] = value), VERSION_2)
  expect(() => read(bytes)).toThrow(new RegExp(`damaged: .*${word}`))
})

test.each([
  ['a current scale that it lacks', ({ manifest }) => (manifest.runs[0].summary.scale = 3)],
  [
    'a stability too few',
    ({ manifest }) => manifest.runs[0].scales[0].summary.stability.communities.pop(),
  ],
  [
    'a wrong node at a scale not on show',
    ({ array }) => (array('runs/0/scales/0/community', Int32Array)[0] = 2),
  ],
])('a run with %s is refused', (_, change) => {
  expect(() => read(altered(change, VERSION_2))).toThrow(/damaged: a run/)
})

test('the runs of every method come back as they were', SLOW, () => {
  const blockMatrix = homogeneous(0.4, 0.02, 3)
  const dataset = planted({ nodes: 180, levels: 3, blockMatrix, beta: 0.35 })
  const values = Float64Array.from(dataset.columns[1].codes, (block, node) => block + (node % 7))
  dataset.columns.push({ kind: 'numeric', name: 'score', values })
  const runs = Object.keys(METHODS).map((method, i) => {
    const outcome = ['score', 'block'][i]
    const options = { method, netOut: ['z'], communities: 3, truth: 'block', outcome }
    return analyze(dataset, analysisOptions.parse(options), new Job())
  })
  runs[0].summary.effects[0].high = Infinity
  runs[0].summary.beta = NaN
  expect(plain(read(write({ dataset, runs }), 1001))).toEqual(plain({ dataset, runs }))
})

test('a weight column that could not be used keeps its fault', () => {
  const project = { dataset: open('source,target,weight\na,b,high\nb,c,2\n'), runs: [] }
  expect(project.dataset.weight.fault).toBeDefined()
  expect(plain(read(write(project)))).toEqual(plain(project))
})

test('fields and arrays that a later version adds do no harm', () => {
  const later = altered(({ manifest, parts }) => {
    manifest.runs[0].summary.entropy = 0.9
    manifest.runs[0].summary.options.restarts = 5
    manifest.arrays.push('layout')
    parts.push(new Uint8Array(3))
  })
  const { summary } = read(later).runs[0]
  expect(summary.entropy).toBe(0.9)
  expect(analysisOptions.parse(summary.options).seed).toBe(7)
})

test('a newer format is told from damage', () => {
  const newer = Buffer.from(VERSION_1).fill(3, 8, 9)
  expect(() => read(newer)).toThrow(/work.netout: A newer Netout .* format 3.*Update Netout/)
})

test('every cut and every changed byte is noticed', SLOW, () => {
  for (let at = 0; at < VERSION_1.length; at++) {
    const changed = Buffer.from(VERSION_1).fill(VERSION_1[at] ^ 0x10, at, at + 1)
    expect(() => read(changed)).toThrow(/damaged|newer/)
    expect(() => read(VERSION_1.subarray(0, at))).toThrow(/damaged/)
  }
})

test.each([
  ['a link to no node', 'graph/neighbours', Uint32Array, 2, 99, 'links'],
  ['a link in one direction', 'graph/neighbours', Uint32Array, 2, 5, 'links'],
  ['a loop', 'graph/neighbours', Uint32Array, 0, 0, 'links'],
  ['rows that overlap', 'graph/offsets', Uint32Array, 1, 8, 'links'],
  ['an edge with two weights', 'graph/weights', Float32Array, 0, 9, 'weight'],
  ['a repeated id', 'ids/text', Uint8Array, 1, 97, 'repeats'],
  ['an unknown level', 'columns/0/codes', Int32Array, 0, 2, 'side'],
  ['a node in the wrong community', 'runs/0/community', Int32Array, 0, 2, 'communities'],
])('%s is refused in spite of good checksums', (_, name, Type, at, value, word) => {
  const bytes = altered(({ array }) => (array(name, Type)[at] = value))
  expect(() => read(bytes)).toThrow(new RegExp(`damaged: .*${word}`))
})

test('random damage, under the checksums or over them, raises only our own errors', SLOW, () => {
  fuzz(VERSION_1, read)
  const parts = sections()
  fuzz(parts[0], (head) => read(seal([head, ...parts.slice(1)])))
  const [manifest, ...arrays] = sections(VERSION_2)
  fuzz(manifest, (head) => read(seal([head, ...arrays])))
  fuzz(parts[2], (bytes) => read(seal(parts.map((part, i) => (i === 2 ? bytes : part)))))
})
