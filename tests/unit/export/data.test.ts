import { Job } from '@core/base/job'
import { dialectOf } from '@core/export/excel'
import { formatSingle } from '@core/export/fields'
import { exportOptions } from '@core/export/options'
import { writeXlsx } from '@core/export/xlsx'
import { openDataset } from '@core/formats/open'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { idsOf, open, source } from '../formats/sources'
import { exported, joined } from './support'

const IDS = ['007', 'a,"b" <i>&amp;', '=1+1']
const EDGES = 'from,to,weight\n007,"a,""b"" <i>&amp;",0.1\n=1+1,007,2\n'
const NODES = 'id,team,score\n007,@home,-1.5\n"a,""b"" <i>&amp;",Zoë 🙂,\n=1+1,,3\n'
const dataset = open(EDGES, NODES)
const run = {
  names: { run: '', communities: [] },
  summary: { options: {} },
  community: Int32Array.of(2, 1, 0),
  before: Int32Array.of(1, 1, 0),
  confidence: Float32Array.of(0.98761, 1, NaN),
  leftOut: Uint8Array.of(0, 0, 1),
  embeddings: { netted: [Float32Array.of(-0.1, 2, NaN)] },
}
const withIds = (ids) => ({ ...dataset, ids: { count: ids.length, get: (node) => ids[node] } })

function valuesOf({ columns }, name) {
  const { values, codes, levels } = columns.find((column) => column.name === name)
  return values ? [...values] : [...codes].map((code) => levels[code])
}

test('the plain CSV has four columns and a row for every node', () => {
  expect(exported(dataset, run, { format: 'csv', rawIds: true })).toMatchObject({
    text: 'id,community,confidence,reason\n007,2,0.9876,\n"a,""b"" <i>&amp;",1,1.0000,\n=1+1,,,isolated\n',
    notes: [],
  })
})

test('names, the groups before, columns and coordinates follow', () => {
  const named = { ...run, names: { run: '', communities: ['', '+plus'] } }
  const options = { format: 'tsv', withColumns: true, withBefore: true, withEmbedding: true }
  const { text, notes } = exported(dataset, named, options)
  expect(text.split('\n').map((line) => line.replaceAll('\t', '|'))).toEqual([
    'id|community|confidence|reason|community_name|before|team|score|netted_1',
    "007|2|0.9876||'+plus|1|'@home|-1.5|-0.1",
    '"a,""b"" <i>&amp;"|1|1.0000||Community 1|1|Zoë 🙂||2',
    "'=1+1|||isolated||||3|",
    '',
  ])
  expect(notes).toEqual([expect.stringContaining('apostrophe')])
})

test.each([
  ['-1+2', "'-1+2"],
  ['+3', "'+3"],
  ['\tx', `"'\tx"`],
  ['\rx', `"'\rx"`],
  ['-12', '-12'],
  ['-1.5e-3', '-1.5e-3'],
  ['a=b', 'a=b'],
])('the id %j is written as %j', (id, cell) => {
  expect(exported(withIds([id]), run, { format: 'csv' }).text.split('\n')[1]).toBe(
    `${cell},2,0.9876,`,
  )
})

test('a column named like one of ours is kept under another name', () => {
  const columns = ['community', 'community_original', '=x'].map((name) => ({
    ...dataset.columns[0],
    name,
  }))
  const { text } = exported({ ...dataset, columns }, run, { format: 'csv', withColumns: true })
  expect(text.split('\n')[0]).toBe(
    "id,community,confidence,reason,community_original_,community_original,'=x",
  )
})

test('single-precision numbers read back exactly', () => {
  for (let i = 1; i < 2000; i++) {
    const value = Math.fround(Math.sin(i) * 10 ** ((i % 30) - 15))
    expect(Math.fround(Number(formatSingle(value)))).toBe(value)
  }
})

test.each(['graphml', 'gexf'])('%s reads back with its columns and weights', (format) => {
  const back = open(exported(dataset, run, { format }).text)
  expect(idsOf(back)).toEqual(IDS)
  expect([...back.graph.neighbours]).toEqual([1, 2, 0, 0])
  expect([...back.graph.weights]).toEqual([0.1, 2, 0.1, 2].map(Math.fround))
  expect(valuesOf(back, 'community')).toEqual([2, 1, NaN])
  expect(valuesOf(back, 'team')).toEqual(['@home', 'Zoë 🙂', undefined])
  expect(valuesOf(back, 'score')).toEqual([-1.5, NaN, 3])
})

test.each(['graphml', 'gexf'])(
  '%s keeps ids apart that differ in a control character',
  (format) => {
    const back = open(exported(withIds(['a\x01', 'a\x02', 'a\nb']), run, { format }).text)
    expect(idsOf(back)).toEqual(['a␁', 'a␂', 'a\nb'])
  },
)

test('a workbook holds text as text, and joins back onto the network', () => {
  const { bytes } = exported(dataset, run, { format: 'xlsx', withColumns: true })
  const back = openDataset(
    { network: [source('edges.csv', EDGES)], tables: [source('out.xlsx', bytes)] },
    new Job(),
  )
  expect(valuesOf(back, 'community')).toEqual([2, 1, NaN])
  expect(valuesOf(back, 'team')).toEqual(['@home', 'Zoë 🙂', undefined])
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).toContain(
    't="inlineStr"><is><t>=1+1</t>',
  )
})

test('rows past a sheet’s limit go on in the next', () => {
  const context = {
    dataset: withIds(['a\x01', '_x0041_', 'c']),
    run,
    options: exportOptions.parse({ format: 'xlsx' }),
    job: new Job(),
    notes: new Set(),
  }
  const files = unzipSync(joined(writeXlsx(context, 2)))
  const firstColumn = (sheet) =>
    [...strFromU8(files[`xl/worksheets/sheet${sheet}.xml`]).matchAll(/r="A\d".*?<t>(.*?)</g)].map(
      ([, text]) => text,
    )
  expect([1, 2].map(firstColumn)).toEqual([
    ['id', 'a_x0001_', '_x005F_x0041_'],
    ['id', 'c'],
  ])
  expect([...context.notes]).toEqual([expect.stringContaining('2 sheets')])
})

test.each([
  ['en-US', 'a.b,2,0.9876,,-0.1'],
  ['es-MX', 'a.b,2,0.9876,,-0.1'],
  ['de-DE', 'a.b;2;0,9876;;-0,1'],
  ['pt-BR', 'a.b;2;0,9876;;-0,1'],
  ['de-CH', 'a.b;2;0.9876;;-0.1'],
])('for Excel in %s, a row is %s', (locale, row) => {
  const options = { format: 'csv', withEmbedding: true, excel: dialectOf(locale) }
  const { bytes, text } = exported(withIds(['a.b']), run, options)
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf])
  expect(text.split('\n')[1]).toBe(row)
})

test('a table for Excel joins back onto the network', () => {
  const options = { format: 'csv', withColumns: true, rawIds: true, excel: 'comma' }
  const back = open(EDGES, exported(dataset, run, options).text)
  expect(idsOf(back)).toEqual(IDS)
  expect(valuesOf(back, 'score')).toEqual([-1.5, NaN, 3])
})

test.each(['graphml', 'gexf'])('%s keeps the labels that it was given', (format) => {
  const labelled = open('from,to\n0,1\n1,2\n', 'id,label\n0,Myriel\n1,"A & <B>"\n2,\n')
  const { text, notes } = exported(labelled, run, { format })
  expect(valuesOf(open(text), 'label')).toEqual(['Myriel', 'A & <B>', undefined])
  expect(notes).toEqual([])
})

test('GEXF labels nodes by their names, and keeps a column of classes called “label”', () => {
  const named = open('from,to\n0,1\n1,2\n', 'id,label,name\n0,a,Ann\n1,a,Bo\n2,a,Cy\n')
  const back = open(exported(named, run, { format: 'gexf' }).text)
  expect(valuesOf(back, 'label')).toEqual(['Ann', 'Bo', 'Cy'])
  expect(valuesOf(back, 'label_original')).toEqual(['a', 'a', 'a'])
})

test('GraphML has no key that Gephi would take for one of yEd’s labels', () => {
  const options = { format: 'graphml', withBefore: true, withEmbedding: true }
  const { text } = exported(dataset, run, options)
  expect(text.match(/<key /g)).toHaveLength(8)
  expect(text).not.toMatch(/id="d3" for="node"|id="d7" for="edge"/)
})
