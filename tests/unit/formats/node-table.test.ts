import { Job } from '@core/base/job'
import { addTables, openDataset } from '@core/formats/open'
import { expect, test } from 'vitest'
import { idsOf, open, source } from './sources'

const NETWORK = 'source,target\n1,2\n2,3\n'

test('joins by id, keeping nodes that either file lacks', () => {
  const dataset = open(NETWORK, 'age,id,class\n30,3,c10\nNA,1,c9\n41,4,\n')
  expect(idsOf(dataset)).toEqual(['1', '2', '3', '4'])
  expect([...dataset.graph.offsets]).toEqual([0, 1, 3, 4, 4])
  expect(dataset.columns).toEqual([
    { kind: 'numeric', name: 'age', values: Float64Array.of(NaN, NaN, 30, 41) },
    {
      kind: 'categorical',
      name: 'class',
      levels: ['c9', 'c10'],
      codes: Int32Array.of(0, -1, 1, -1),
    },
  ])
  expect(dataset.warnings.join()).toMatch(/Added 1 node.*no row for 1 node/)
})

test('adding a table leaves the first data set as it was', () => {
  const first = open(NETWORK, 'id,z\n1,a\n2,a\n3,b')
  const second = addTables(first, [source('more', 'id,z\n1,5\n2,6\n3,7\n4,8')], new Job())
  expect(first.ids.count).toBe(3)
  expect(second.columns).toMatchObject([{ codes: Int32Array.of(0, 0, 1, -1) }, { name: 'z_2' }])
})

test.each([
  ['-1.5e3', 'numeric'],
  ['0,5', 'numeric'],
  ['007', 'categorical'],
  ['864691135000000001', 'categorical'],
  ['0x10', 'categorical'],
  ['1e999', 'categorical'],
])('a column holding %s is %s', (value, kind) => {
  expect(open(NETWORK, `id;x\n1;1\n2;${value}\n3;`).columns[0].kind).toBe(kind)
})

test.each([',z\n1,a\n2,a\n3,b', '1,a\n2,a\n3,b', '"z"\t"y"\n1\ta\tx\n2\ta\tx\n3\tb\tx'])(
  'finds the ids of %j',
  (table) => {
    expect(open(NETWORK, table).columns[0]).toMatchObject({ codes: Int32Array.of(0, 0, 1) })
  },
)

test('counts the features of each node', () => {
  const tables = [source('f', '{"\\u0033": [1, "a,\\"]", -2.5],\n "1": [], "2": [ 7 ]}', 1)]
  expect(addTables(open(NETWORK), tables, new Job()).columns).toEqual([
    { kind: 'numeric', name: 'feature_count', values: Float64Array.of(0, 1, 3) },
  ])
})

test.each([
  ['id,z\n1.0,a\n2.0,b\n3.0,b', /numbers are written: “1.0” in the table, “1” in the network/],
  ['id,z\nx,a\ny,b', /ids like “x”/],
  ['id,z\n1,a\n1,b', /line 3: The node “1” already has a row/],
  ['id,z\n1,a\n2,b,c', /line 3: This row has 3 cells/],
  ['{"1": [1],\n"2": [3', /line 2: Expected “]”, but the file ends/],
])('refuses the table %j', (table, message) => {
  expect(() => open(NETWORK, table)).toThrow(message)
})

test('warns when one file counts from 0 and the other from 1', () => {
  expect(open(NETWORK, 'id,z\n0,a\n1,a\n2,b').warnings.join()).toMatch(/from 0/)
})

test('a drop needs exactly one network', () => {
  const drop = (...texts: string[]) =>
    openDataset({ unsorted: texts.map((text, i) => source(`f${i}`, text)) }, new Job())
  expect(drop('id,z\n1,2\n2,3\n3,1', NETWORK).graph.edgeCount).toBe(2)
  expect(() => drop('id,z\n1,2\n2,3')).toThrow(/no network/)
  expect(() => drop(NETWORK, NETWORK)).toThrow(/2 networks here: f0, f1/)
})

test('doubtful numbers are pointed out', () => {
  expect(open(NETWORK, 'id;x\n1;1,5\n2;2.000\n3;4').warnings.join()).toMatch(/“2.000”.* as 2000/)
  expect(open(NETWORK, 'id,x\n1,1\n2,ca. 2\n3,4').warnings.join()).toMatch(/because “ca. 2”/)
})
