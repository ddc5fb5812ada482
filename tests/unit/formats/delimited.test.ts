import { NetoutError } from '@core/base/errors'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { joinTable } from '@core/formats/join'
import { edgeList } from '@core/formats/networks/edge-list'
import { edgeScore } from '@core/formats/networks/edge-score'
import { NetworkSink } from '@core/formats/networks/sink'
import { glimpseTable, readNodeTable } from '@core/formats/node-table'
import { sniffText } from '@core/formats/text'
import { describe, expect, test } from 'vitest'
import { idsOf, source } from './sources'

const file = (text, settings = {}) => sniffText(source('f', text, 7), settings)

function read(text, settings = {}) {
  const sink = new NetworkSink('f', false, '', settings)
  edgeList.read(file(text, settings), sink, settings, new Job())
  return { ...sink.finish(new Job()), name: 'f', simulated: false }
}

function edgesOf({ graph, ids }) {
  const edges = []
  for (let u = 0; u < graph.nodeCount; u++) {
    for (let i = graph.offsets[u]; i < graph.offsets[u + 1]; i++) {
      const [a, b] = [ids.get(u), ids.get(graph.neighbours[i])]
      if (a < b) edges.push(`${a}-${b}${graph.weights ? `:${graph.weights[i]}` : ''}`)
    }
  }
  return edges.sort().join(' ')
}

const doubtsOf = ({ doubts }) => doubts.map(({ setting }) => setting).join()
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n') + '\n'

describe('networks', () => {
  test.each([
    ['sep=;\r\na;b\r\nb;c\r\n', 'a-b b-c', ''],
    ['1:2\n2:3\n', '1-2 2-3', ''],
    ['1\t2 5\n2\t3 4\n', '1-2:5 2-3:4', ''],
    ['Friends,,\n,,\nfrom,to,weight\na,b,2\nb,c,3\n', 'a-b:2 b-c:3', ''],
    ['Friends in 2020\nwho,whom\n1,2\n2,3\n', '1-2 2-3', 'skip'],
    ['Friends, wave 2\n\nwho,whom\n1,2\n2,3\n', '1-2 2-3', 'skip'],
    ['3\n1 2\n2 3\n', '1-2 2-3', 'skip'],
    ['3 3 2\n1 2\n2 3\n', '1-2 2-3', 'skip'],
    ['% sym\n% 2 3 3\n1 2 5 1200000000\n2 3 1 1200000001\n', '1-2:5 2-3:1', ''],
    ['% bip\n1 1\n1 2\n', 'L1-R1 L1-R2', ''],
    ['1 2 1200000000\n2 3 1200000001\n', '1-2 2-3', ''],
    ['#w\tnode1\tnode2\n4\ta\tb\n5\tb\tc\n', 'a-b:4 b-c:5', ''],
    ["a b {'k': 1, 'weight': 2.5}\nb c {'weight': 3, 'k': 2}\n", 'a-b:2.5 b-c:3', ''],
    ['1 2 {}\n2 3 {}\n', '1-2 2-3', ''],
    [',0,1\n0,a,b\n1,b,c\n', 'a-b b-c', ''],
    ['0,1\na,b\nb,c\n', 'a-b b-c', ''],
    [',a,b\n,b,c\n', 'a-b b-c', ''],
    ['"V1","V2"\n"a","b"\n"b","c"\n', 'a-b b-c', ''],
    ['node1,node2\nnode2,node3\n', 'node1-node2 node2-node3', ''],
    ['pupil,friend\na,b\nb,c\n', 'a-b b-c friend-pupil', 'header'],
    ['2020-01-01 10:00,a,b\n2020-01-02 11:00,b,c\n', 'a-b b-c', 'source'],
    ['140 1 2\n160 2 3\n160 1 2\n180 2 3\n', '1-2 2-3', 'source'],
    ['t,i,j\n1,1,2\n2,2,3\n', '1-2 2-3', 'source'],
    ['1 2 7 4\n2 3 8 5\n', '1-2 2-3', 'source'],
    ['#a\tb\n#c\tb\nd\tb\n', '#a-b #c-b b-d', ''],
    ['a likes b\nb likes c\n', 'a-b b-c', 'source'],
    ['from,to\n1,2\nfrom,to\n2,3\n3,NA\n4,\nTotal,2\n', '1-2 2-3', ''],
    ['"Al" Y\tb\nb\tc\n', '"Al" Y-b b-c', ''],
    [Buffer.from('a,b\nb,c\n', 'utf16le'), 'a-b b-c', ''],
    [Buffer.from('a,b\nb,c\n', 'utf16le').swap16(), 'a-b b-c', ''],
    [Buffer.from('a,b\nb,\x8aé', 'latin1'), 'a-b b-Šé', 'encoding'],
    ['0 1 0\n1 0 1\n0 1 0\n', '1-2 2-3', ''],
    ['0,2,0\n2,0,3\n0,3,0\n', '1-2:2 2-3:3', 'shape'],
    [';a;b;c\na;0;2,5;0\nb;1;0;3\nc;0;0;0\n', 'a-b:3.5 b-c:3', ''],
    ['id,c,a,b\na,,,1\nb,1,1,\nc,,,1\n', 'a-b b-c', ''],
    ['"X1" "X2" "X3"\n"1" 0 1 0\n"2" 1 0 1\n"3" 0 1 0\n', '1-2 2-3', ''],
    [',A,B,C\na,0,1,0\nb,1,0,1\nc,0,1,0\n', 'a-b b-c', ''],
    ['from,to,weight\na,b,"1,200.25"\n', 'a-b:1200.25', ''],
    ['a,b,c\n0,1,0\n1,0,1\n0,1,0\n', 'a-b b-c', ''],
    ['a,0,1,0\nb,1,0,1\nc,0,1,0\n', 'a-b b-c', ''],
    [',0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n', '0-1 1-2', ''],
    [',a,b,c\na,0\nb,1,0\nc,0,1,0\n', 'a-b b-c', ''],
    [',x,y,z\na,1,0,0\nb,1,1,0\n', 'a-x b-x b-y', 'shape'],
  ])('reads %j', (text, edges, doubts) => {
    expect(edgesOf(read(text))).toBe(edges)
    const glimpse = edgeList.glimpse(file(text), {})
    expect(doubtsOf(glimpse)).toBe(doubts)
    // Confirming the preview changes nothing, and settles every doubt.
    expect(edgesOf(read(text, glimpse.settings))).toBe(edges)
    expect(edgeList.glimpse(file(text, glimpse.settings), glimpse.settings).doubts).toEqual([])
  })

  test('skipped rows keep their line numbers, past a quoted line break', () => {
    expect(read('from,to\n"a\nb",c\nd,\n# note\nc,e\n').report.network.skipped).toEqual([
      { reason: 'an end of the edge is missing', count: 1, lines: [4] },
      { reason: 'a comment', count: 1, lines: [5] },
    ])
  })

  test('a line of counts is told from an edge by counting', () => {
    const path = lines(300, (i) => `${i + 1} ${i + 2}`)
    expect(read(`301 300\n${path}`).report.network.rows).toBe(300)
    expect(read(`301 299\n${path}`).report.network.rows).toBe(301)
  })

  test.each(['utf8', 'latin1'])('an accent late in a large %s file', (encoding) => {
    const dataset = read(Buffer.from(lines(9000, (i) => `n${i},n${i + 1}`) + 'n1,Zoë', encoding))
    expect(idsOf(dataset).at(-1)).toBe('Zoë')
    expect(/windows-1252/.test(dataset.warnings.join())).toBe(encoding === 'latin1')
  })

  test.each([
    ['from,to\nAnn,b\nann,b\n', /letter case/],
    ['from,to\n100000,2\n1e+05,2\n', /how numbers are written/],
    ['from,to\né,b\ne\u0301,b\n', /accents/],
    ['from,to\n8.64691E+17,2\n', /rounded/],
  ])('flags the ids of %j', (text, warning) => expect(read(text).warnings.join()).toMatch(warning))

  test.each([
    ['1,2,5\n2,3,6\n3,1,2\n4,1', /line 4: .*cut off/],
    [',a,b,c,d,e\na,0,1,0,0,0\nb,1,0,1,0,0\n', /5 columns but 2 rows/],
    [',a,b,c\na,0,1,0\nb,1,0,1\nc,0,x,0\n', /line 4: “x” is not a number/],
    [Buffer.concat([Buffer.from('é,è\nà,'), Buffer.of(0xeb, 10)]), /line 2: .*not UTF-8/],
    [Buffer.from([0xff, 0xfe, 0, 0, 49, 0, 0, 0]), /UTF-32/],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message))

  test('refuses an endless line', () => {
    const chunk = Buffer.alloc(1 << 20, 'a')
    const endless = {
      name: 'f',
      size: null,
      *chunks() {
        for (;;) yield chunk
      },
    }
    expect(() => edgeList.glimpse(sniffText(endless), { separator: ',' })).toThrow(
      /line 1: .*16 MB/,
    )
  })
})

describe('tables', () => {
  const network = read('1,2\n2,3\n3,4\n')
  const join = (text, settings = {}) =>
    joinTable(network, readNodeTable(file(text), settings, network.ids, new Job()), new Job())
  const valuesOf = ({ columns }) => {
    const column = columns.at(-1)
    return (
      column.codes ? [...column.codes].map((code) => column.levels[code]) : column.values
    ).join()
  }

  test.each([
    ['Pupils,\n,\nid,z\n1,a\n2,a\n3,b\n4,b\nTotal,4\n', ''],
    ['id,z\n1,a\n2,a\nid,z\n3,b\n3,b\n4," b"\n,c\n', ''],
    [',id,z\n,1,a\n,2,a\n,3,b\n,4,b\n', ''],
    [',pupil,z\n0,4,b\n1,3,b\n2,2,a\n3,1,a\n', ''],
    ['"","pupil","z"\n"1",4,b\n"2",3,b\n"3",2,a\n"4",1,a\n', 'id'],
    ['"z"\n"1" a\n"2" a\n"3" b\n"4" b\n', ''],
    ['# id z\n1 a\n2 a\n3 b\n4 b\n', ''],
    ['id,old_id,z\n1,2,a\n2,1,a\n3,4,b\n4,3,b\n', 'id'],
    ['1 a\n2 a\n3 b\n4 b\n', 'header'],
    ['z\na\na\nb\nb\n', 'id'],
    ['a\na\nb\nb\n', 'header,id'],
  ])('reads %j', (text, doubts) => {
    expect(valuesOf(join(text))).toBe('a,a,b,b')
    const glimpse = glimpseTable(file(text), {}, network.ids)
    expect(doubtsOf(glimpse)).toBe(doubts)
    expect(valuesOf(join(text, glimpse.settings))).toBe('a,a,b,b')
  })

  test.each([
    ['NA ZA NA ZA', {}, 'NA,ZA,NA,ZA', /“NA” as a level/],
    ['NA ZA NA ZA', { missingCodes: [{ codes: ['NA'] }] }, ',ZA,,ZA', /^$/],
    ['0 0.0 1 2', { missingCodes: [{ column: '2', codes: ['0'] }] }, 'NaN,NaN,1,2', /^$/],
    ['1 NA 1 2', { types: [{ column: 'z', type: 'categorical' }] }, '1,,1,2', /^$/],
    ['1 x 1 2', { types: [{ column: 'z', type: 'numeric' }] }, '1,NaN,1,2', /“x”/],
    ['1,500 2 3 1.000,5', { decimal: ',' }, '1.5,2,3,1000.5', /^$/],
    ['M m é e\u0301', {}, 'M,m,é,é', /letter case/],
    ['1 -99 3 4', {}, '1,-99,3,4', /-99/],
  ])('the values %j with %j', (cells, settings, values, warning) => {
    const dataset = join(`id\tz\n${lines(4, (i) => `${i + 1}\t${cells.split(' ')[i]}`)}`, settings)
    expect(valuesOf(dataset)).toBe(values)
    expect(dataset.warnings.join()).toMatch(warning)
  })

  test('accounts for every row', () => {
    expect(join('id,z\n1,a\n2,a\n,b\n3,b\n9,b\n').report.tables).toEqual([
      {
        file: 'f',
        idColumn: 'id',
        rows: 5,
        matched: 3,
        notInNetwork: { count: 1, examples: ['9'] },
        notInTable: { count: 1, examples: ['4'] },
        skipped: [{ reason: 'no node id', count: 1, lines: [4] }],
      },
    ])
  })

  test('rows without ids must be as many as the nodes', () => {
    expect(() => join('z\na\na\nb\nb\nb\n')).toThrow(/5 rows cannot be matched/)
  })
})

test('edges score above their table', () => {
  const edges = edgeScore(file(lines(60, (i) => `${i % 20} ${(i * 7) % 23}`)))
  const table = edgeScore(file(lines(23, (i) => `${i} ${i % 3}`)))
  expect(edges).toBeGreaterThanOrEqual(3)
  expect(table).toBeLessThan(0)
})

test('damaged files are read or refused with our own error', () => {
  const random = new Random(3)
  const marks = Buffer.from('01a,;\t "\n\r#%{\0\xe9', 'latin1')
  const samples = [
    'Title\n\nfrom,to,weight\n1,2,3\n"2",3,4\n',
    ',a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n',
    'id;z\n1;a\n2;1,5\n',
    '3 3 2\n1 2\n2 3\n',
  ]
  const network = read('1,2\n2,3\n')
  const readers = [
    (bytes) => read(bytes),
    (bytes) => read(bytes, { shape: 'matrix' }),
    (bytes) => edgeScore(file(bytes)),
    (bytes) => glimpseTable(file(bytes), {}),
    (bytes) =>
      joinTable(network, readNodeTable(file(bytes), {}, network.ids, new Job()), new Job()),
  ]
  for (let trial = 0; trial < 400; trial++) {
    const whole = Buffer.from(samples[trial % samples.length])
    for (let n = random.below(6); n > 0; n--) {
      whole[random.below(whole.length)] = marks[random.below(marks.length)]
    }
    const bytes = whole.subarray(0, trial % 3 ? undefined : random.below(whole.length))
    for (const reader of readers) {
      try {
        reader(bytes)
      } catch (error) {
        expect(error, `${JSON.stringify(String(bytes))} ${error.stack}`).toBeInstanceOf(NetoutError)
      }
    }
  }
})
