import { Job } from '@core/base/job'
import { addTables } from '@core/formats/open'
import { addNetwork } from '@core/formats/other-network'
import { summarizeDataset } from '@core/graph/summary'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { open, source } from './sources'

const friends = open('source,target\nann,bob\nbob,cy\ncy,dee\ndee,eve\n')
const add = (text, dataset = friends, name = 'study/kin.csv') =>
  addNetwork(dataset, source(name, text), new Job())

test.each([
  ['an edge list', 'from,to,weight\neve,ann,2\nann,eve,1\ncy,ann,3\nbob,dee,0\n'],
  ['gzip', gzipSync('from,to\neve,ann\ncy,ann\n')],
  ['Pajek', '*Vertices 3\n1 "eve"\n2 "cy"\n3 "ann"\n*Edges\n1 3\n2 3\n'],
])('a second network in %s is put on the first one’s nodes, without weights', (_, text) => {
  const dataset = add(text)
  expect(dataset.otherNetworks[0].graph).toEqual({
    nodeCount: 5,
    edgeCount: 2,
    offsets: Uint32Array.of(0, 2, 2, 3, 3, 4),
    neighbours: Uint32Array.of(2, 4, 0, 0),
  })
  expect(summarizeDataset(dataset).otherNetworks).toEqual([{ name: 'kin.csv', edges: 2 }])
})

test('strays are counted with their cause, until the file is replaced', () => {
  const first = add('from,to\nann,cy\nbob,dee\nEve,ann\nEve,bob\n')
  expect(first.ids.count).toBe(5)
  expect(first.warnings).toEqual([
    'kin.csv (second network): Left out 1 id that the network lacks, such as “Eve”, with 2 links.',
    expect.stringMatching(/letter case: “Eve” in the second network, “eve” in the network/),
  ])
  const again = add('from,to\nann,eve\n', add('from,to\nann,cy\n', first, 'work.csv'))
  expect(summarizeDataset(again).otherNetworks).toEqual([
    { name: 'work.csv', edges: 1 },
    { name: 'kin.csv', edges: 1 },
  ])
  expect(again.warnings).toEqual([])
})

test.each([
  ['from,to\nANN,BOB\nCY,ann\n', /kin.csv: Only 1 of the second network’s 4 ids.*letter case/],
  ['from,to\n1,2\n2,3\n', /Only 0 .*second network has ids like “1” and the network like “ann”/],
  ['from,to\nann,x\nbob,x\ncy,x\n', /No link of the second network joins two nodes/],
])('ids that do not match are refused with the cause: %j', (text, message) => {
  expect(() => add(text)).toThrow(message)
})

test('numbering from 1 against numbering from 0 is pointed out', () => {
  const { warnings } = add('1 3\n2 4\n3 5\n', open('0 1\n1 2\n2 3\n3 4\n'))
  expect(warnings.join()).toMatch(/from 0 and the second network from 1/)
})

test('a second network that links every pair is pointed out', () => {
  const { warnings } = add('1 2 4\n2 3 1\n1 3 9\n', open('1 2\n2 3\n'))
  expect(warnings.join()).toMatch(/Nearly every pair is linked/)
})

test('it grows with the nodes that a later table adds', () => {
  const table = source('people.csv', 'id,age\nann,1\nbob,2\ncy,3\nflo,4\n')
  const { graph } = addTables(add('from,to\nann,cy\n'), [table], new Job()).otherNetworks[0]
  expect([graph.nodeCount, ...graph.offsets]).toEqual([6, 0, 1, 1, 2, 2, 2, 2])
})
