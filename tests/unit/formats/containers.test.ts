import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { crc32 } from '@core/formats/archives/crc32'
import { gunzipped } from '@core/formats/archives/gzip'
import { unpack } from '@core/formats/archives/unpack'
import { XxHash64 } from '@core/formats/archives/xxhash'
import { openDataset } from '@core/formats/open'
import type { ByteSource } from '@core/formats/source'
import { zipSync } from 'fflate'
import { xxhash64 } from 'hyparquet/src/xxhash.js'
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { fuzz } from '../../support/fuzz'
import { source } from './sources'

const bytesOf = (name: string) => readFileSync(`tests/fixtures/tables/${name}`)
const latin1 = (text: string) => Buffer.from(text, 'latin1')
const contentOf = (file: ByteSource) =>
  Buffer.concat(Array.from(file.chunks(), (chunk) => Buffer.from(chunk)))
const textOf = (bytes: Uint8Array, step?: number) =>
  contentOf(unpack(source('a', bytes, step))[0]).toString()
const PATH = `source,target\n${Array.from({ length: 40 }, (_, i) => `${i},${i + 1}\n`).join('')}`

describe('gzip', () => {
  test('any number of zeros may follow any members', () => {
    const random = new Random(3)
    for (let round = 0; round < 300; round++) {
      const parts = Array.from({ length: 1 + random.below(3) }, () =>
        Buffer.alloc([0, 1, 256, 700][random.below(4)]).map(() => random.below(1 + (round % 3))),
      )
      const members = parts.map((part) => gzipSync(part, { level: round % 2 ? 0 : 6 }))
      const padded = Buffer.concat([...members, Buffer.alloc(random.below(round % 5 ? 12 : 9999))])
      const file = gunzipped(source('a', padded, [3, 64, 4096][random.below(3)]))
      expect(contentOf(file).equals(Buffer.concat(parts))).toBe(true)
    }
  })

  test('zeros do not make up for a part that is missing', () => {
    const whole = gzipSync(PATH)
    for (let at = 11; at < whole.length - 3; at++) {
      const padded = Buffer.concat([whole.subarray(0, at), Buffer.alloc(512)])
      expect(() => textOf(padded)).toThrow(/damaged or incomplete/)
    }
  })
})

describe('a name in a zip', () => {
  function nameFrom(stored: string, extra = {}) {
    const placeholder = 'x'.repeat(stored.length)
    const zip = Buffer.from(zipSync({ [placeholder]: [latin1('1,2'), { extra }] }))
    const renamed = latin1(zip.toString('latin1').replaceAll(placeholder, stored))
    return unpack(source('a.zip', renamed))[0].name
  }

  test('is code page 437 unless it is UTF-8', () => {
    expect(nameFrom('\x80\x81\x9f\xa4\xe1\xfe.csv')).toBe('a.zip/Çüƒñß■.csv')
    expect(nameFrom('ar\xc3\xaates.csv')).toBe('a.zip/arêtes.csv')
  })

  test('is the Unicode path, if that was made from it', () => {
    const field = Buffer.concat([Buffer.of(1, 0, 0, 0, 0), Buffer.from('сеть.csv')])
    field.writeUInt32LE(crc32(latin1('\xe1\xa5\xe2\xec.csv')), 1)
    expect(nameFrom('\xe1\xa5\xe2\xec.csv', { 0x7075: field })).toBe('a.zip/сеть.csv')
    expect(nameFrom('renamed.csv', { 0x7075: field })).toBe('a.zip/renamed.csv')
  })
})

describe('Zstandard', () => {
  const packed = bytesOf('path.csv.zst')

  test('reads many blocks', () => {
    expect(textOf(bytesOf('blocks.csv.zst'), 7)).toBe(`${PATH}${'\n'.repeat(400_000)}40,41\n`)
  })

  test('reads every frame, and passes over skippable ones and padding', () => {
    const skippable = latin1('P*M\x18\x02\0\0\0ab')
    expect(textOf(Buffer.concat([skippable, packed, packed, Buffer.alloc(9)]))).toBe(PATH + PATH)
  })

  test('opens a tar', () => {
    const members = unpack(source('a.tar.zst', bytesOf('path.tar.zst')))
    expect(members.map((file) => [file.name, contentOf(file).toString()])).toEqual([
      ['a.tar/path.csv', PATH],
    ])
  })

  test('damage to any byte is refused or harmless', () => {
    for (let at = 4; at < packed.length; at++) {
      expect(() => textOf(packed.subarray(0, at))).toThrow(/too soon/)
      try {
        expect(textOf(packed.map((byte, i) => (i === at ? byte ^ 4 : byte)))).toBe(PATH)
      } catch (error) {
        expect(error).toHaveProperty('problem.kind', 'input')
      }
    }
    fuzz(packed, textOf)
  })

  test('keeps the limit on unpacking', () => {
    const blocks = '\x02\0\x10a'.repeat(600)
    const [file] = unpack(source('a', latin1(`(\xb5/\xfd\0\x38${blocks}\x03\0\x10a`)))
    expect(() => contentOf(file)).toThrow(/more than Netout’s limit/)
  })

  test('its checksum agrees with another implementation', () => {
    const random = new Random(4)
    for (let length = 0; length < 200; length++) {
      const bytes = new Uint8Array(length).map(() => random.below(256))
      const [hash, cut] = [new XxHash64(), random.below(length + 1)]
      hash.add(bytes.subarray(0, cut))
      hash.add(bytes.subarray(cut))
      expect(hash.digest()).toBe(xxhash64(bytes))
    }
  })
})

describe('a format that is not read', () => {
  function refusal(name: string, bytes: Uint8Array): string {
    try {
      openDataset({ network: source(name, bytes) }, new Job())
    } catch (error) {
      return Object.values(error.problem).join(' ')
    }
    return ''
  }
  const zipOf = (member: string, bytes = latin1('x')) => zipSync({ [member]: bytes })

  test.each(['gzip', 'bzip2', 'xz'])('an R object under %s gets its line of R', (packing) => {
    const [one, many] = [`${packing}.rds`, `${packing}.RData`]
    expect(refusal(one, bytesOf(one))).toMatch(`readRDS("${one}"), then igraph::write_graph`)
    expect(refusal(many, bytesOf(many))).toMatch(`load("${many}")`)
  })

  test.each([
    ['a', bytesOf('ascii.rds'), /R data file/],
    ['a.zip', zipOf('g.rds', bytesOf('xz.rds')), /readRDS\("g.rds"\)/],
    ['a', latin1('\x80\x04\x95\x05\0'), /pickle.*write_graphml/],
    ['a.pkl', latin1('(dp0\nVa\np1\nI1\ns.'), /pickle/],
    ['a.h5ad', latin1('\x89HDF\r\n\x1a\n\0'), /AnnData.*mmwrite/],
    ['a', latin1('\x89HDF\r\n\x1a\n\0'), /HDF5/],
    ['a', latin1('ARROW1\0\0'), /Feather.*to_parquet/],
    ['a', latin1(`${'\0'.repeat(12)}\xc2\xea\x81\x60`), /SAS.*read_sas/],
    ['a', latin1('SQLite format 3\0'), /SQLite/],
    ['a.gt.gz', gzipSync(latin1('\xe2\x9b\xbe gt\x01\0')), /graph-tool/],
    ['a.##h', latin1('DATE:\x01\0'), /UCINET/],
    ['a', latin1('l\x02\x01\0'), /Stata file is of release 108/],
    ['a', zipOf('Workspace_1_xml'), /Gephi.*GEXF/],
    ['a', zipOf('CytoscapeSession-2020_01_01/3.0.0.version'), /Cytoscape.*GraphML/],
  ])('%s is named, with a way out (%#)', (name, bytes, message) => {
    expect(refusal(name, bytes)).toMatch(message)
  })

  test.each(['a.rds', 'a.pkl', 'a.h5ad', 'a.dta', 'a.##d'])('text named %s is read', (name) => {
    expect(refusal(name, latin1(PATH))).toBe('')
  })
})
