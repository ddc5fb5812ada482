import { NetoutError } from '@core/base/errors'
import { Job } from '@core/base/job'
import { openDataset } from '@core/formats/open'
import { describe, expect, test } from 'vitest'
import { sharedData, skipSharedData } from '../../support/shared-data'
import { fileSource, idsOf, open, source } from './sources'

const GML = `Creator "a [ program" # a note ]
graph [ directed 1
  edge [ source 7 target 3 value 9 weight 2.5 graphics [ source 1 ] ]
  node [ label "Zo&euml; &amp; &#x41;&#66; #1" id 7 age +30 home [ city "Köln" ] graphics [ x 1 ] ]
  node[id 3 label"b"]
  node [ id 5 age 1.5E1 ]
  edge [ source 3 target 7 weight 1 ]
  edge [ source 3 target 5 ]
]`

test.each([
  ['UTF-8', Buffer.from(GML)],
  ['Latin-1', Buffer.from(GML, 'latin1')],
  ['UTF-16', Buffer.from('\ufeff' + GML, 'utf16le')],
  ['a byte-order mark and CRLF', Buffer.from('\ufeff' + GML.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(GML.replaceAll('\n', '\r'))],
])('GML with %s is read in chunks of any size', (_, bytes) => {
  for (const step of [1, 7, 4096]) {
    const dataset = openDataset({ network: source('net', bytes, step) }, new Job())
    expect(idsOf(dataset)).toEqual(['7', '3', '5'])
    expect(dataset.weight?.name).toBe('weight')
    expect([...dataset.graph.weights]).toEqual([3.5, 3.5, 1, 1])
    expect(dataset.columns).toMatchObject([
      { name: 'label', levels: ['b', 'Zoë & AB #1'], codes: Int32Array.of(1, 0, -1) },
      { name: 'age', values: Float64Array.of(30, NaN, 15) },
      { name: 'home.city', levels: ['Köln'] },
    ])
  }
})

test.each([
  ['node [ id 1 ] ]', /line 2: There is already a node/],
  ['edge [ source 1 target 2 ] ]', /line 2: An edge names the node “2”/],
  ['edge [ source 1 ] ]', /line 2: This edge has no target/],
  ['node [ id 2 label "a ] ]', /line 2: A value starts here/],
  ['node [ id 2 node [ id 3 ] ] ]', /line 2: This node is not directly inside/],
  ['node [ id 2 label two words ] ]', /line 2: “words” has no value/],
  ['] graph [ ]', /line 2: A second graph/],
  ['a [ '.repeat(200), /line 2: Lists are nested/],
])('%s is refused', (rest, message) => {
  expect(() => open(`graph [ node [ id 1 ]\n${rest}`)).toThrow(message)
})

test('a file cut short anywhere is refused', () => {
  for (let length = 0; length < GML.length; length++) {
    const network = source('net.gml', GML.slice(0, length))
    expect(() => openDataset({ network }, new Job())).toThrow(NetoutError)
  }
})

describe.skipIf(skipSharedData)('published files', () => {
  test.each([
    ['formats/karate.gml', 34, 78],
    ['formats/celegansneural.gml', 297, 2148],
    ['campus/Caltech36.gml', 769, 16656],
    ['campus/Reed98.gml', 962, 18812],
    ['github/git_web_ml.zip', 37700, 289003],
  ])('%s has %i nodes and %i edges', (path, nodeCount, edgeCount) => {
    const { graph } = openDataset({ unsorted: [fileSource(sharedData(path))] }, new Job())
    expect(graph).toMatchObject({ nodeCount, edgeCount })
  })
})
