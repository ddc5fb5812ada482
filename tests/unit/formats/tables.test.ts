import { Job } from '@core/base/job'
import { openDataset } from '@core/formats/open'
import type { ByteSource } from '@core/formats/source'
import { marginOf } from '@core/formats/xlsx/margin'
import type { Dataset } from '@core/graph/dataset'
import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { fileSource, idsOf, open, source } from './sources'
import { workbook, type Cell } from './workbooks'

const ordinary = (name: string) => fileSource(`tests/fixtures/ordinary/${name}`)
const openFiles = (network: ByteSource | ByteSource[], ...tables: ByteSource[]) =>
  openDataset({ network, tables }, new Job())
const openBook = (sheets: Record<string, Cell[][]>) => open(workbook(sheets))
const ignoredIn = ({ report }: Dataset) =>
  report.ignored.map(({ file }) => file.replace(/.*\//, ''))
const cellsOf = (text: string) => text.split('\n').map((line) => line.split(','))

function columnsOf({ columns }: Dataset) {
  return Object.fromEntries(
    columns.map((column) => [
      column.name,
      column.kind === 'numeric'
        ? [...column.values]
        : Array.from(column.codes, (code) => column.levels[code]),
    ]),
  )
}

const PEOPLE = ['Ada', 'Ben', 'Cleo', 'Dev', 'Eli', 'Fay', 'Gus', 'Hana']
const SEXES = [...'fmfmmfmf']
const EDGES = 'source,target\nann,bob\nbob,cy\ncy,ann'
const NODES = 'id,age\nann,30\nbob,40\ncy,50'
const RING = [
  'source,target',
  ...Array.from({ length: 20 }, (_, i) => `${i},${(i + 1) % 20}`),
].join('\n')

describe('stray sheets and files', () => {
  test.each([
    ['workbook-with-codebook.xlsx', { sex: SEXES }, ['codebook']],
    ['nodexl-workbook.xlsx', { sex: SEXES }, ['Group Vertices', 'Groups', 'Overall Metrics']],
    ['netzschleuder.csv.zip', { name: PEOPLE }, ['gprops.csv']],
    ['network-canvas-one-interview.zip', { name: PEOPLE }, ['c1_ego.csv']],
    ['sheet-wider-than-its-header.xlsx', {}, ['edges (margin)']],
  ])('%s', (name, columns, ignored) => {
    const dataset = openFiles(ordinary(name))
    expect([dataset.ids.count, dataset.graph.edgeCount]).toEqual([8, 11])
    expect(columnsOf(dataset)).toMatchObject(columns)
    expect(ignoredIn(dataset)).toEqual(ignored)
  })

  test('an OGB folder’s tables are matched by row, and its counts passed over', () => {
    const names = readdirSync('tests/fixtures/ordinary/ogb/raw')
    const dataset = openFiles(names.map((name) => ordinary(`ogb/raw/${name}`)))
    const columns = Object.values(columnsOf(dataset))
    expect(columns).toContainEqual([0, 0, 0, 0, 1, 1, 1, 1])
    expect(columns).toContainEqual([-1.151, 1.334, -1.141, 1.246, -1.184, -1.496, -1.026, 1.394])
    expect(ignoredIn(dataset)).toEqual(['num-edge-list.csv', 'num-node-list.csv'])
  })

  test.each([
    '11',
    'code,meaning\n1,low\n2,mid\n3,high',
    'variable,label\nsex,f\nsex,m\nage,years',
  ])('%j is not taken for a table or a second network', (text) => {
    const dataset = openFiles([source('a.csv', RING), source('b.csv', text)])
    expect([dataset.columns, ignoredIn(dataset)]).toEqual([[], ['b.csv']])
    expect(dataset.warnings.join()).toMatch(/b.csv was not read/)
  })

  test('the features of edges give way to the edges', () => {
    const edges = source('edge.csv', '0,1\n0,2\n1,2\n2,3')
    const dataset = openFiles([edges, source('edge-feat.csv', '0,1\n1,0\n0,1\n1,1\n0,0')])
    expect([dataset.graph.edgeCount, ignoredIn(dataset)]).toEqual([4, ['edge-feat.csv']])
  })

  test('an empty sheet is listed without a warning', () => {
    const dataset = openBook({ one: cellsOf(EDGES), two: [] })
    expect([ignoredIn(dataset), dataset.warnings]).toEqual([['two'], []])
  })

  test('a table that the user named gets its error', () => {
    const [edges, stray] = [source('a', EDGES), source('b', 'id,z\nx,1\ny,2')]
    expect(() => openFiles(edges, stray)).toThrow(/b: None of/)
    const files = [{ name: 'b', settings: { role: 'table' as const } }]
    expect(() => openDataset({ unsorted: [edges, stray] }, new Job(), { files })).toThrow(/None of/)
  })

  test('a folder named as tables needs one file that fits', () => {
    const [people, key] = [source('d/people', NODES), source('d/key', 'name,meaning\nage,in years')]
    expect(ignoredIn(openFiles(source('a', EDGES), people, key))).toEqual(['key'])
    expect(() => openFiles(source('a', EDGES), key, { ...key, name: 'd/more' })).toThrow(/None of/)
  })

  test('a workbook named as a table needs one sheet that fits', () => {
    const key = cellsOf('variable,meaning\nage,in years')
    const add = (sheets: Record<string, Cell[][]>) =>
      openFiles(source('a', EDGES), source('b', workbook(sheets)))
    expect(columnsOf(add({ key, people: cellsOf(NODES) }))).toEqual({ age: [30, 40, 50] })
    expect(() => add({ key, more: key })).toThrow(/None of/)
  })
})

describe('the margin of a sheet', () => {
  test.each([
    ['source,target\na,b\nb,c,check\nc,d', 2],
    ['a,b\nb,c,,check\nc,a\nc,d', 2],
    ['Title\nid,sex\na,f,,f,female\nb,m,,m,male\nc,f\nd,m\ne,m', 2],
    ['a,b\nb,c,d\nc,a\nd,a', Infinity],
    ['id,friends\na,b\nb,a,c\nc,a', Infinity],
    ['ann,chess\nbob,golf,judo\ncy,golf,judo\ndi,golf\ned,polo\nfay,golf', Infinity],
    ['0\n1,0\n2,3,0\n4,5,6,0', 4],
  ])('of %j starts at %d', (text, margin) => {
    const rows = cellsOf(text)
    const widest = Math.max(...rows.map(({ length }) => length))
    expect(Math.min(marginOf(rows), widest)).toBe(Math.min(margin, widest))
  })

  test('a note far down beside a node table is left out and quoted', () => {
    const people: Cell[][] = Array.from({ length: 300 }, (_, i) => [i, i % 2 ? 'f' : 'm'])
    people[250].push(null, 'moved away')
    const dataset = openBook({ ties: cellsOf(RING), people: [['id', 'sex'], ...people] })
    expect(Object.keys(columnsOf(dataset))).toEqual(['sex'])
    expect(dataset.warnings.join()).toMatch(/“moved away” in row 252/)
  })
})

test.each<[number, string | number, string | number]>([
  [1037, '_-* #,##0.00\\ _C_H_F_-;\\-* #,##0.00\\ _C_H_F_-', 1037],
  [1037, '#,##0_);(#,##0)', 1037],
  [1037, '*d0', 1037],
  [1037, '0.0 days', 1037],
  [1037, '0.00E+00', 1037],
  [1037, 'General_d', 1037],
  [0.8, 9, 0.8],
  [1.5, '[h]:mm', 1.5],
  [-1, 14, -1],
  [7, '000_)', '007'],
  [43890, 14, '2020-02-29'],
  [43890, 31, '2020-02-29'],
  [43890, '[$-409]mmm\\-yy_)', '2020-02-29'],
  [43890.9999999, 22, '2020-03-01'],
  [43890 + 61 / 1440, 'd/m/yy h:mm:ss.00', '2020-02-29 01:01:00'],
  [0.75, 'h:mm AM/PM', '18:00:00'],
])('%d in the format %s is %s', (value, format, expected) => {
  const people = [['id', 'x'], ...['ann', 'bob', 'cy'].map((id): Cell[] => [id, [value, format]])]
  expect(columnsOf(openBook({ ties: cellsOf(EDGES), people })).x[0]).toBe(expected)
})

describe('very wide tables', () => {
  test('keep the class after 1,433 words', () => {
    const dataset = openFiles(ordinary('linqs.cites'), ordinary('linqs-1433-word-columns.content'))
    const classes = [...Array(4).fill('Theory'), ...Array(4).fill('Methods')]
    expect(columnsOf(dataset)).toEqual({ column_1435: classes })
    expect(dataset.warnings.join()).toMatch(/1,433 columns of features were left out/)
  })

  const words = Array.from({ length: 1200 }, (_, i) => `w${i}`)
  const rows = [
    ['id', 'age', ...words, 'town', 'score'],
    ...['ann', 'bob', 'cy'].map((id, i) => [id, 30 + i, ...words.map((_, j) => i + j), 'Ely', i]),
  ]
  test.each([
    ['text', rows.map((row) => row.join()).join('\n')],
    ['a sheet', workbook({ rows })],
  ])('keep what stands out and what is asked for, in %s', (_, table) => {
    const files = { network: source('a', EDGES), tables: [source('b', table)] }
    const tables = { types: [{ column: 'w7', type: 'numeric' as const }] }
    expect(columnsOf(openDataset(files, new Job(), { tables }))).toEqual({
      age: [30, 31, 32],
      w7: [7, 8, 9],
      town: ['Ely', 'Ely', 'Ely'],
      score: [0, 1, 2],
    })
  })
})

describe('matching by order', () => {
  const MATRIX = '%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n'

  test('names the rows of a bare matrix, and says so', () => {
    const dataset = openFiles(ordinary('scanpy-connectivities.mtx'), ordinary('scanpy-obs.csv'))
    expect(columnsOf(dataset).batch).toEqual(SEXES)
    expect(columnsOf(dataset).column_1[1]).toBe('AAACBEN-1')
    expect(dataset.warnings.join()).toMatch(/matched in order/)
  })

  test.each([
    ['an edge list', 'source,target\n1,2\n2,3', NODES],
    ['too few rows', MATRIX, 'id,age\nann,30\nbob,40'],
    ['other numbers', MATRIX, 'id,age\n11,30\n12,40\n13,50'],
    ['shuffled numbers with a prefix', MATRIX, 'id,age\nV3,30\nV1,40\nV2,50'],
    ['names known in another order', MATRIX, NODES, 'id,z\nbob,a\nann,a\ncy,b'],
  ])('is not tried with %s', (_, network, ...tables) => {
    expect(() => open(network, ...tables)).toThrow(/None of/)
  })
})

describe('the exports of survey tools and databases', () => {
  test('Qualtrics’ three header rows', () => {
    const dataset = openFiles(ordinary('edges.csv'), ordinary('qualtrics-three-header-rows.csv'))
    expect(idsOf(dataset)).toEqual(PEOPLE)
    expect(columnsOf(dataset)).toMatchObject({ Q1: [20, 21, 22, 23, 24, 25, 26, 27], Q2: SEXES })
    expect(dataset.report.tables[0].skipped).toMatchObject([{ lines: [2, 3] }])
  })

  test.each([
    'StartDate,Q1,Q2\nStart Date,Name,Age\n1/1/24,ann,30\n2/1/24,bob,40\n3/1/24,cy,50\n4/1/24,,60',
    'Q1,Q2\nYour name,"How old\nare you?"\nann,30\nbob,40\ncy,50',
  ])('and its two: %j', (table) => {
    expect(columnsOf(open(EDGES, table)).Q2).toEqual([30, 40, 50])
  })

  test.each(['\\N', '-', 'NULL', '<NA>'])('%s is no id', (code) => {
    const dataset = open(EDGES, `${NODES}\n${code},1\n${code},2`)
    expect(idsOf(dataset)).toEqual(['ann', 'bob', 'cy'])
    expect(dataset.report.tables[0].skipped).toEqual([
      { reason: 'no node id', count: 2, lines: [5, 6] },
    ])
  })

  test('NA is an id among names but not among numbers', () => {
    expect(idsOf(open(EDGES, `${NODES}\nNA,1`))).toContain('NA')
    expect(idsOf(open('source,target\n1,2', 'id,z\n1,a\n2,b\nNA,c'))).toEqual(['1', '2'])
  })

  test('\\N is missing among words', () => {
    expect(columnsOf(open(EDGES, 'id,z\nann,a\nbob,\\N\ncy,b')).z).toEqual(['a', undefined, 'b'])
  })
})
