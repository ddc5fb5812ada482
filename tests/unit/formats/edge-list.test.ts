import { NetoutError } from '@core/base/errors'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { csvCell } from '@core/export/delimited'
import { openDataset } from '@core/formats/open'
import { graphFromEdges } from '@core/graph/builder'
import { describe, expect, test } from 'vitest'
import { fileSource, idsOf, open, source } from './sources'

const PATH = graphFromEdges(3, [
  [0, 1],
  [1, 2],
])

test.each([
  'source,target\n1,2\n2,3\n',
  '1,2\r2,3',
  '\ufeff"1";"2"\r\n\r\n"2";"3"\r\n',
  '# FromNodeId\tToNodeId\n1\t2\n2\t3\n',
  '% sym\n 1  2 \n2\t3\n',
  '1 2 0,5\n2 3 1,5\n',
  'who,whom\n1,2\n2,3\n',
  'time,target,source\n9,2,1\n8,3,2\n',
  '"a" "b"\n"r1" 1 2\n"r2" 2 3\n',
  'from,to,weight\n1,2,10\n2,3,0.01\n1,3,0.0e+00\n',
])('reads %j as the path 1–2–3, however the bytes arrive', (text) => {
  for (const step of [1, 2, 4096]) {
    const dataset = openDataset({ network: source('net', text, step) }, new Job())
    expect(idsOf(dataset)).toEqual(['1', '2', '3'])
    expect(dataset.graph).toMatchObject(PATH)
  }
})

test.each([
  ['bom-crlf.csv', 3, 2],
  ['eighteen-digit-ids.csv', 3, 3],
  ['hash-in-ids.txt', 4, 3],
  ['leading-zeros.csv', 3, 3],
  ['no-header-names.csv', 4, 4],
  ['padded-header.csv', 3, 2],
  ['repeats-and-loops.csv', 3, 2],
  ['row-names-column.csv', 3, 3],
  ['semicolons-decimal-commas.csv', 4, 3],
  ['spaces-in-names.tsv', 3, 3],
  ['title-above-header.csv', 3, 3],
  ['utf16.txt', 3, 2],
])('%s has %i nodes and %i edges', (name, nodeCount, edgeCount) => {
  const unsorted = [fileSource(`tests/fixtures/pitfalls/${name}`)]
  expect(openDataset({ unsorted }, new Job()).graph).toMatchObject({ nodeCount, edgeCount })
})

test('a name among numbers, or a hashtag, is a node', () => {
  expect(idsOf(open('hub,1\n1,2\n2,3'))).toEqual(['hub', '1', '2', '3'])
  expect(idsOf(open('# tags\n#a,#b\n#b,#c'))).toEqual(['#a', '#b', '#c'])
})

test('warns of a first row that may be a header', () => {
  expect(open('pupil,friend\nash,elm\nelm,oak').warnings[0]).toMatch(/pupil, friend.*header/)
})

describe('refuses', () => {
  test.each([
    ['', /net: The file is empty/],
    ['source,target\n', /no edge/],
    ['1,2\n3,4,5\n', /line 2: This row has 3 cells/],
    ['1,2\n2,3\n"4,5\n', /line 3: A cell opens with a quotation/],
    ['<?xml version="1.0"?>', /XML/],
    ['1,2\0\0', /binary/],
  ])('%j', (text, message) => expect(() => open(text)).toThrow(message))
})

test('any id survives being written and read', () => {
  const random = new Random(1)
  const marks = [...'ab1,; \t"\n\r#%é山']
  const word = () => Array.from({ length: 3 }, () => marks[random.below(marks.length)]).join('')
  const ids = [...new Set(Array.from({ length: 400 }, word))]
  const rows = ids.slice(1).map((id, i) => `${csvCell(ids[i])},${csvCell(id)}`)
  expect(idsOf(open(['source,target', ...rows].join('\n')))).toEqual(ids)
})

test('random text is read or refused with our own error', () => {
  const random = new Random(2)
  const marks = [...'012a,,;\t "\n\n\r#{}[]:']
  for (let trial = 0; trial < 500; trial++) {
    const text = Array.from({ length: 20 }, () => marks[random.below(marks.length)]).join('')
    try {
      if (trial % 2) open(text)
      else open('0,1\n1,2', text)
    } catch (error) {
      expect(error, JSON.stringify(text)).toBeInstanceOf(NetoutError)
    }
  }
})

test.each([
  [',', '\n', false],
  ['\t', '\r\n', true],
  [' ', '\n', true],
])(
  'a long list of numbers reads as the same list of words does: %j %j',
  (separator, end, weighted) => {
    const random = new Random(3)
    // Among plain rows are some that the hot path must hand back.
    const odd = ['007', '1234567890123', '4294967297', '012345678', '-4', '12:', '1/2', '5é']
    const ofAnyLength = () => String(random.below(10 ** (1 + random.below(9))))
    const plain = () => (random.below(4) ? String(random.below(3000)) : ofAnyLength())
    const id = () => (random.below(40) ? plain() : odd[random.below(odd.length)])
    const rows = Array.from({ length: 20_000 }, () => [id(), id(), random.below(40) / 8])
    const read = (prefix) => {
      const lines = rows.map(([u, v, weight], i) => {
        return i % 5000 === 4999
          ? '# note'
          : [prefix + u, prefix + v, weight].slice(0, weighted ? 3 : 2).join(separator)
      })
      return open(
        [['source', 'target', 'weight'].slice(0, weighted ? 3 : 2).join(separator), ...lines].join(
          end,
        ),
      )
    }
    const [numbers, words] = [read(''), read('n')]
    expect(idsOf(numbers).map((text) => `n${text}`)).toEqual(idsOf(words))
    expect(numbers.graph).toEqual(words.graph)
    expect(numbers.report).toEqual(words.report)
    expect(numbers.report.network.skipped[0].lines).toEqual([5001, 10001, 15001, 20001])
  },
)
