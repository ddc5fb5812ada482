import { NetoutError } from '@core/base/errors'
import { Job } from '@core/base/job'
import { openDataset } from '@core/formats/open'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { source } from './sources'

const path = (edges: number) =>
  'source,target\n' + Array.from({ length: edges }, (_, i) => `${i},${i + 1}\n`).join('')

const pack = (files: Record<string, string>, level: 0 | 6 = 6) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
    { level },
  )

const openZip = (bytes: Uint8Array) => openDataset({ network: source('a.zip', bytes) }, new Job())

test.each([0, 6] as const)('an archive at level %i is sorted into edges and tables', (level) => {
  const files = {
    'net/': '',
    'net/README.txt': 'About the data',
    'net/citing.txt': '@misc{key}',
    '__MACOSX/net/._b.csv': '\0\0',
    'net/a.csv': path(30001).replace('source,target', 'id,next'),
    'net/b.csv': path(30000),
  }
  const { graph, columns } = openZip(pack(files, level))
  expect(graph).toMatchObject({ nodeCount: 30001, edgeCount: 30000 })
  expect(columns.map(({ name }) => name)).toEqual(['next'])
})

test('damage to any byte is refused or harmless', () => {
  const whole = pack({ 'edges.csv': path(20) })
  const { graph } = openZip(whole)
  for (let at = 4; at < whole.length; at++) {
    expect(() => openZip(whole.subarray(0, at))).toThrow(/damaged or incomplete/)
    const changed = whole.map((byte, i) => (i === at ? byte ^ 0x55 : byte))
    let result
    try {
      result = openZip(changed).graph
    } catch (error) {
      result = error
    }
    if (!(result instanceof NetoutError)) expect(result).toEqual(graph)
  }
})
