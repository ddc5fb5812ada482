// The expected values are those that tests/fixtures/tables/make.R and make.py write.
import { Job } from '@core/base/job'
import { unpack } from '@core/formats/archives/unpack'
import { openDataset } from '@core/formats/open'
import { withDeclared, type ByteSource } from '@core/formats/source'
import { floatCell } from '@core/formats/tables/cells'
import { Random } from '@core/base/random'
import { zipSync } from 'fflate'
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { fuzz } from '../../support/fuzz'
import { arcsOf, idsOf, source } from './sources'

const bytesOf = (name: string) => readFileSync(`tests/fixtures/tables/${name}`)
const fixture = (name: string) => source(name, bytesOf(name), 100)
const openNetwork = (network: ByteSource) => openDataset({ network }, new Job())
const textOf = (file: ByteSource) =>
  Array.from(unpack(file)[0].chunks(), (chunk) => Buffer.from(chunk).toString())
    .join('')
    .replace('\ufeff', '')

/** The table joined to a path through `ids`: each column's values, in that order. */
function joined(table: ByteSource, ids: string[]) {
  const path = ids.slice(1).map((id, i) => `${ids[i]},${id}\n`)
  const network = source('edges.csv', `source,target\n${path.join('')}`)
  const dataset = openDataset({ network, tables: [table] }, new Job())
  expect(idsOf(dataset)).toEqual(ids)
  return Object.fromEntries(
    dataset.columns.map((column) => [
      column.name,
      column.kind === 'numeric'
        ? [...column.values]
        : Array.from(column.codes, (code) => column.levels[code] ?? null),
    ]),
  )
}

const PEOPLE = ['Ada', 'Ben', 'Cléo', 'Dev', 'Eli', 'Fay']
const SEEN = '2021-03-04 05:06:07'
const COLUMNS = {
  age: [31.5, 0.1, -2, NaN, 1e6, 40],
  zip: ['01', '02', '10', null, '01', '10'],
  born: ['1959-12-31', '2000-02-29', null, '1960-01-01', '1999-01-02', '2020-12-31'],
  seen: [SEEN, '2021-03-04 05:06:08', null, SEEN, SEEN, SEEN],
  income: [10, 20, 30, 999, 50, 50],
  income_label: [null, null, null, 'Refused', null, null],
  group: ['Rouge', 'Blé, noir', null, 'Rouge', null, null],
}
const note = ['aé'.repeat(1000), 'a "b", c', 'two lines', null, '# x', 'aé'.repeat(1000)]

describe('Stata', () => {
  test.each([8, 10, 12, 13, 14, 15])('version %i gives its values and labels', (version) => {
    expect(joined(fixture(`people-${version}.dta`), PEOPLE)).toEqual(
      version < 13 ? COLUMNS : { ...COLUMNS, note },
    )
  })

  test('the release that R’s foreign writes has one missing code', () => {
    expect(joined(fixture('foreign.dta'), ['a', 'b', 'c'])).toEqual({
      n: [2147483640, NaN, -1],
      group: ['x', null, 'x'],
    })
  })

  test.each(['big-endian-114', 'big-endian-118', 'big-endian-119', 'little-endian-119'])(
    '%s keeps the largest of each type',
    (name) => {
      expect(joined(fixture(`${name}.dta`), ['a', 'b'])).toEqual({
        int8: [100, -127],
        int16: [32740, -3],
        int32: [2147483620, -4],
        single: [0.1, NaN],
        group: ['x', 'x'],
      })
    },
  )

  test('text in a code page is left for the encoding to be chosen', () => {
    const bytes = bytesOf('foreign.dta')
    bytes[bytes.lastIndexOf('x\0')] = 0xe9
    expect(joined(source('a.dta', bytes), ['a', 'b', 'c']).group).toEqual(['é', null, 'é'])
  })

  test('codes that stand for nodes are kept, and namesakes stay apart', () => {
    expect(joined(fixture('named-ids.dta'), ['11', '12', '13', '14'])).toEqual({
      friend: [12, 11, 11, 13],
      id_label: ['Ann (11)', 'Bo', 'Ann (13)', 'Cy'],
      friend_label: ['Bo', 'Ann (11)', 'Ann (11)', 'Ann (13)'],
    })
  })

  test('an amount with a label is pointed out', () => {
    expect(unpack(fixture('people-14.dta'))[0].warnings).toEqual([
      expect.stringMatching(/“income” was read as numbers.*999 for “Refused”/),
    ])
  })
})

describe('SPSS', () => {
  test.each(['people-plain.sav', 'people.sav', 'people.zsav'])('%s gives its values', (name) => {
    expect(joined(fixture(name), PEOPLE)).toEqual({
      ...COLUMNS,
      note: note.map((text) => text && text.slice(0, 400)),
      sex: ['Female', 'Male', null, 'Female', 'Male', 'Female'],
      town: ['NW', 'SE', null, 'NW', null, 'SE'],
      a_long_Name: [1, 2, 3, 4, 5, 6],
    })
  })

  test('the file’s code page is used, here 1251 in place of 65001', () => {
    const text = bytesOf('people.sav')
      .toString('latin1')
      .replace('\xe9\xfd\0\0', '\xe3\x04\0\0')
      .replace('Rouge', '\xd0\xee\xe7\xe0 ')
    expect(textOf(source('a.sav', Buffer.from(text, 'latin1')))).toContain('"Роза ')
  })

  test('labels on one end of the edges do not part it from the other', () => {
    expect(arcsOf(openNetwork(fixture('edges.sav')))).toEqual(['11>12', '11>13', '12>14'])
  })
})

describe('Parquet', () => {
  const id = (i: number) => 720575940600000001n + BigInt(i)
  const ARCS = Array.from({ length: 50 }, (_, i) => `${id(i)}>${id(i + 1)} ${(i + 1) / 4}`)

  test.each(['none', 'snappy', 'gzip', 'zstd', 'v2'])('%s: long ids are exact', (kind) => {
    expect(arcsOf(openNetwork(fixture(`edges-${kind}.parquet`)))).toEqual(ARCS)
  })

  test('is found in a zip and under gzip', () => {
    const bytes = bytesOf('edges-snappy.parquet')
    for (const packed of [zipSync({ 'edges.parquet': bytes }), gzipSync(bytes)]) {
      expect(arcsOf(openNetwork(source('packed', packed)))).toEqual(ARCS)
    }
  })

  test('each type keeps its value, and lists are left out with a warning', () => {
    const file = fixture('types.parquet')
    expect(joined(file, ['18446744073709551615', '9007199254740993', '0'])).toEqual({
      text: ['a "b", c', null, 'é #'],
      single: [0.1, NaN, 16777216],
      flag: ['TRUE', 'FALSE', null],
      day: ['1969-12-31', null, '2000-02-29'],
      time: [SEEN, null, null],
      long: ['1000000000000000000000001', '-1', null],
      price: [-0.05, 12, 0],
      hash: ['ff01', 'fe01', null],
      nothing: [null, null, null],
    })
    expect(unpack(file)[0].warnings).toEqual([expect.stringContaining('“list”')])
  })

  test.each([
    ['index', ',"group","year"\n"a","x","1"\n"b",,"2"\n"c","y","1"\n'],
    ['range', '"id","group","year"\n10,"x","1"\n20,,"2"\n30,"y","1"\n'],
    ['no-index', '"group","year"\n"x","1"\n,"2"\n"y","1"\n'],
  ])('pandas’ %s is as in its CSV', (name, text) => {
    expect(textOf(fixture(`${name}.parquet`))).toBe(text)
  })

  test('categories are declared, and the user has the last word', () => {
    const [table] = unpack(fixture('no-index.parquet'))
    const { header, types } = withDeclared(table, { types: [{ column: 'year', type: 'numeric' }] })
    expect(header).toBe(true)
    expect(types!.map(({ column, type }) => `${column} ${type}`)).toEqual([
      'group categorical',
      'year numeric',
    ])
  })

  test('another compression is named', () => {
    expect(() => openNetwork(fixture('edges-brotli.parquet'))).toThrow(/BROTLI/)
  })

  test('a page that fails its checksum is refused', () => {
    const bytes = bytesOf('edges-v2.parquet')
    const second = Buffer.from(BigInt64Array.of(id(1)).buffer)
    for (let at = 0; (at = bytes.indexOf(second.subarray(1), at + 1)) > 0 && at < 1000;) bytes[at]++
    expect(() => textOf(source('a.parquet', bytes))).toThrow(/damaged/)
  })

  test('a list that starts with the gene PAR1 is text', () => {
    expect(idsOf(openNetwork(source('a', 'PAR1\tF2\nF2\tF3\n')))).toEqual(['PAR1', 'F2', 'F3'])
  })
})

test('a 32-bit float reads back as itself', () => {
  const random = new Random(1)
  for (let round = 0; round < 2000; round++) {
    const value = Math.fround((random.below(2 ** 30) / 7) * 10 ** (random.below(40) - 30))
    expect(Math.fround(Number(floatCell(value)))).toBe(value)
  }
})

test.each(['people-14.dta', 'people.sav', 'people.zsav', 'edges-snappy.parquet'])(
  '%s is refused if it is cut short',
  (name) => {
    const bytes = bytesOf(name)
    for (let at = 100; at < bytes.length - 8; at += 37) {
      expect(() => textOf(source(name, bytes.subarray(0, at)))).toThrow(/incomplete|too soon/)
    }
  },
)

test.each([
  ...['foreign.dta', 'people-10.dta', 'people-13.dta', 'named-ids.dta'],
  ...['people-plain.sav', 'people.sav', 'people.zsav'],
  ...['none', 'snappy', 'gzip', 'zstd', 'v2'].map((kind) => `edges-${kind}.parquet`),
  ...['types.parquet', 'index.parquet'],
])('damage to %s raises only our own errors', (name) => {
  fuzz(bytesOf(name), (bytes, step) => textOf(source(name, bytes, step)))
})

describe('what a table declares is not guessed', () => {
  const withTable = (edges: string, table: string) =>
    openDataset({ network: source('edges', edges), tables: [fixture(table)] }, new Job())

  test('columns named 0 and 1 are no edge', () => {
    expect(arcsOf(openNetwork(fixture('unnamed.parquet')))).toEqual(['1>2', '2>3', '3>4'])
  })

  test('categories written in digits stay categories', () => {
    expect(joined(fixture('index.parquet'), ['a', 'b', 'c']).year).toEqual(['1', '2', '1'])
  })

  test('its warnings reach the user', () => {
    expect(withTable('Ada,Ben\nBen,Dev\n', 'people.sav').warnings.join()).toMatch(
      /999 for “Refused”/,
    )
  })
})
