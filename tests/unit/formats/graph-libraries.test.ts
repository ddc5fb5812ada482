import { withDecimalFloats } from '@core/formats/networks/hex-floats'
import { expect, test } from 'vitest'
import { idsOf, open } from './sources'
import { linksOf } from './weighted-links'

const gml = (head, ...names) =>
  `${head}\ngraph\n[\n${names.map((name, id) => `node [ id ${id} name "${name}" label "L${id}" ]`).join('\n')}
  edge [ source 0 target 1 ] edge [ source 1 target 2 ] ]`
const IGRAPH = 'Creator "igraph version 0.10.2"\nVersion 1'
const AGES = 'id,age\n0,30\n1,41\n2,52\n'

test.each([
  ['GML', gml(IGRAPH, 2, 0, 1)],
  ['GML with a creator of the user’s', gml('Creator "our lab"\nVersion 1', 2, 0, 1)],
  [
    'GraphML',
    `<graphml><key id="v_name" for="node" attr.name="name" attr.type="string"/><graph>
    ${[2, 0, 1].map((name, id) => `<node id="n${id}"><data key="v_name">${name}</data></node>`).join('')}
    <edge source="n0" target="n1"/><edge source="n1" target="n2"/></graph></graphml>`,
  ],
])('a table joins igraph’s %s by name', (_, text) => {
  const dataset = open(text, AGES)
  expect(linksOf(dataset)).toEqual(['0-1', '0-2'])
  expect([...dataset.columns.find(({ name }) => name === 'age').values]).toEqual([52, 30, 41])
})

test('igraph’s names cannot be ids if they repeat, which is said', () => {
  const dataset = open(gml(IGRAPH, 'a', 'b', 'a'))
  expect(idsOf(dataset)).toEqual(['0', '1', '2'])
  expect(dataset.warnings.join()).toMatch(/not its “name”/)
})

test('another program’s names are only attributes', () => {
  expect(idsOf(open(gml('Creator "yFiles"', 'a', 'b', 'c')))).toEqual(['0', '1', '2'])
})

// From Python's float.hex(), and C's %La.
test.each([
  ['0x1.999999999999ap-4', 0.1],
  ['-0x1.921fb54442d18p+1', -Math.PI],
  ['0x0p+0', 0],
  ['0x1.7e43c8800759cp+996', 1e300],
  ['0xc.8p+3', 100],
])('%s is %d', (text, value) => {
  expect(Number(withDecimalFloats(text))).toBe(value)
})

test('graph-tool’s hexadecimal floats are numbers, in values, defaults and weights', () => {
  const dataset = open(`<graphml>
    <key id="a" for="node" attr.name="age" attr.type="float"><default>-0x1p-1</default></key>
    <key id="c" for="node" attr.name="code" attr.type="string"/>
    <key id="w" for="edge" attr.name="weight" attr.type="float"/><graph>
    <node id="n0"><data key="a">0x1.4p+4</data><data key="c">0x1p1</data></node><node id="n1"/>
    <edge source="n0" target="n1"><data key="w">0x1.8p+0</data></edge></graph></graphml>`)
  expect(linksOf(dataset)).toEqual(['n0-n1 1.5'])
  expect([...dataset.columns[0].values]).toEqual([20, -0.5])
  expect(dataset.columns[1].levels).toEqual(['0x1p1'])
})
