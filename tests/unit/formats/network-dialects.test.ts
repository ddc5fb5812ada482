import { Job } from '@core/base/job'
import { openDataset } from '@core/formats/open'
import { previewFiles } from '@core/formats/preview'
import { describe, expect, test } from 'vitest'
import { fuzz } from '../../support/fuzz'
import { idsOf, open, source } from './sources'

const valuesOf = ({ columns }, wanted) => {
  const { values, codes, levels } = columns.find(({ name }) => name === wanted)
  return values ? [...values] : [...codes].map((code) => levels[code])
}
const warningsOf = (content, name = 'net') =>
  openDataset({ network: source(name, content) }, new Job()).warnings.join('\n')

const graphml = (first, second, key = 'attr.name="name"', rest = '') => `<graphml>
<key id="k" for="all" ${key}/><graph>
<node id="n0"><data key="k">${first}</data></node>
<node id="n1"><data key="k">${second}</data>${rest}</node>
<edge source="n0" target="n1"/></graph></graphml>
`
const gml = (first, second) =>
  `graph [ node [ id 0 label "${first}" ] node [ id 1 label "${second}" ] edge [ source 0 target 1 ] ]`
const GEXF = `<gexf><graph mode="dynamic">
<attributes class="edge"><attribute id="3" title="Weight"/></attributes>
<nodes count="2"><node id="a"/><node id="b"/></nodes><edges><edge source="a" target="b">
<attvalues><attvalue for="3" value="2" end="1"/><attvalue for="3" value="5" start="1"/></attvalues>
</edge></edges></graph></gexf>`
const PAJEK = `*Vertices 3
1 "Zo&#235;" 0.0 0.0 ellipse club "Mr Hi" ic Red
3 elm 0.1 0.2 0.3 box club Officer
2 ash
*Arcs :1 "likes"
1 2
*Arcs :2 "helps"
2 3
*Partition wave
*Vertices 3
1
9999998
2
*Vector other
*Vertices 1
4
`
const EXTENDED_SIF = `PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\tSOURCE
A\tcontrols\tB\tReactome

PARTICIPANT\tPARTICIPANT_TYPE\tNAME
A\tProtein\ta
`
const banner = (words) => `%%MatrixMarket ${words}\n`

describe('the ids are those that the user’s tables have', () => {
  test('igraph’s names replace its running numbers, if each node has its own', () => {
    expect(valuesOf(open(graphml('ash', 'elm'), 'id,age\nelm,2\nash,1\n'), 'age')).toEqual([1, 2])
    expect(idsOf(open(graphml('ash', 'ash')))).toEqual(['n0', 'n1'])
    expect(idsOf(open(graphml('ash', '')))).toEqual(['n0', 'n1'])
  })

  test('NetworkX’s labels do too, even where they are the same numbers in another order', () => {
    expect(valuesOf(open(gml(1, 0), 'id,age\n0,30\n1,41\n'), 'age')).toEqual([41, 30])
    expect(idsOf(open(`Creator "Gephi"\n${gml('a', 'b')}`))).toEqual(['0', '1'])
  })
})

test.each([
  ['KOI8-R', '\xf1', 'Я'],
  ['Shift_JIS', '\x93\xfa', '日'],
  ['latin1', '\xe9', 'é'],
  ['UTF-16', '\xc3\xa9', 'é'],
])('XML that declares %s', (encoding, bytes, text) => {
  const file = `<?xml version='1.0' encoding='${encoding}'?>${graphml(bytes, 'b')}`
  expect(idsOf(open(Buffer.from(file, 'latin1')))).toEqual([text, 'b'])
})

test('GraphML’s truth values have one spelling, and ports and locators are reported', () => {
  const dataset = open(graphml('1', 'True', 'attr.type="boolean"', '<port name="p"/><locator/>'))
  expect(valuesOf(dataset, 'k')).toEqual(['true', 'true'])
  expect(dataset.warnings.join()).toMatch(/Ports were ignored.*<locator>/)
})

test('a GEXF weight that changes keeps its last value, and says so', () => {
  expect([...open(GEXF).graph.weights]).toEqual([5, 5])
  expect(warningsOf(GEXF)).toMatch(/ever exists[^]*1 earlier one/)
})

test('Pajek’s character references, attributes, missing values and relations', () => {
  const dataset = open(PAJEK)
  expect(idsOf(dataset)).toEqual(['Zoë', 'ash', 'elm'])
  expect(dataset.columns.map(({ name }) => name)).toEqual(['club', 'wave'])
  expect(valuesOf(dataset, 'club')).toEqual(['Mr Hi', undefined, 'Officer'])
  expect(valuesOf(dataset, 'wave')).toEqual([1, NaN, 2])
  expect(warningsOf(PAJEK)).toMatch(/several relations[^]*“other” on line 15/)
})

test('Matrix Market values count whatever the banner says, and a large matrix has a preview', () => {
  const file = `${banner('matrix coordinate pattern general')}30000 30000 1\n1 2 2.5\n`
  expect([...open(file).graph.weights]).toEqual([2.5, 2.5])
  const [{ rows }] = previewFiles({ network: source('net', file) }, {}, new Job())
  expect(rows).toEqual([['1', '2']])
})

test('headers and further columns of SIF do not silently become nodes', () => {
  expect(idsOf(open(EXTENDED_SIF))).toEqual(['A', 'B'])
  const network = source('a.sif', 'source interaction target\na binds b\n')
  expect(idsOf(openDataset({ network }, new Job()))).toEqual(['a', 'b'])
  expect(warningsOf('a pp b 0.5\n', 'a.sif')).toMatch(/“0.5” on line 1 was read as a node/)
})

test('GML that is not UTF-8 is read with a warning', () => {
  expect(warningsOf(Buffer.from(gml('Zoë', 'b'), 'latin1'))).toMatch(/not UTF-8/)
})

test.each([
  [graphml('R & D', 'b'), /line 3: An “&”/],
  [graphml('R & D', 'b;'), /line 3: An “&”/],
  [`\n\n${graphml('a', '</b>')}`, /line 6: The XML is malformed/],
  [graphml('a', 'b').replace('<graph>', '<graph parse.nodes="900000000">'), /line 2: .*limit/],
  [GEXF.replace('count="2"', 'count="900000000"'), /line 3: .*limit/],
  ['*Vertices 2\n1 a\n2 b\n1 2\n', /line 4: Node 1 is listed twice/],
  [`${banner('matrix coordinate real general')}3 3 2\n1 2 0.5\n2 3`, /line 4: .*cut off/],
  [`${banner('matrix array real symmetric')}2 3\n1\n1\n1\n`, /line 2: .*cannot be 2 by 3/],
  [`${banner('vector coordinate real general')}3 1\n1 2\n`, /line 1: The banner/],
  [`${banner('matrix coordinate real general')}3 3\n`, /line 2: .*lacks the number of entries/],
])('a fault is named, with its line: %#', (content, message) => {
  expect(() => open(content)).toThrow(message)
})

test.each(
  Object.entries({ GraphML: graphml('a', 'b'), GML: gml('a', 'b'), GEXF, PAJEK, EXTENDED_SIF }),
)('damaged %s gives a result or our own error', (_name, sample) => {
  fuzz(sample, (bytes, step) => openDataset({ network: source('net', bytes, step) }, new Job()))
})
