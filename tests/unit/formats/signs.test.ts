import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { openDataset } from '@core/formats/open'
import { previewFiles } from '@core/formats/preview'
import { readProject } from '@core/project/read'
import { writeProject } from '@core/project/write'
import { ledgersOf } from '@core/wording/ledger'
import { describe, expect, test } from 'vitest'
import { arcsOf, idsOf, source } from './sources'
import { linksOf } from './weighted-links'

const read = (text, network = {}) =>
  openDataset({ network: source('net', text) }, new Job(), { network })
const preview = (text, network = {}) =>
  previewFiles({ network: source('net', text) }, { network }, new Job())[0]
const list = (rows) => `source,target,weight\n${rows.join('\n')}\n`

const SIGNED = {
  'an edge list': list(['1,2,0.5', '2,3,-2']),
  'a matrix': ',1,2,3\n1,-1,0.5,0\n2,0.5,-1,-2\n3,0,-2,-1\n',
  GML: 'graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 weight 0.5 ] edge [ source 2 target 3 weight -2 ] ]',
  GraphML: `<graphml><key id="w" for="edge" attr.name="weight"/><graph><node id="1"/><node id="2"/><node id="3"/>
    <edge source="1" target="2"><data key="w">0.5</data></edge><edge source="2" target="3"><data key="w">-2</data></edge></graph></graphml>`,
  GEXF: '<gexf><graph><nodes><node id="1"/><node id="2"/><node id="3"/></nodes><edges><edge source="1" target="2" weight="0.5"/><edge source="2" target="3" weight="-2"/></edges></graph></gexf>',
  Pajek: '*Vertices 3\n*Edges\n1 2 0.5\n2 3 -2\n',
  'Matrix Market': '%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 0.5\n3 2 -2\n',
}

describe.each(Object.entries(SIGNED))('a negative weight in %s', (_, text) => {
  test('is no link, is counted, and leaves its nodes', () => {
    const dataset = read(text)
    expect(linksOf(dataset)).toEqual(['1-2 0.5'])
    expect(idsOf(dataset)).toEqual(['1', '2', '3'])
    expect(dataset.report.network.negativeWeights).toBe(1)
    expect(dataset.warnings.join()).toMatch(/1 negative value.*--negative absolute/)
  })

  test('can count by its size', () => {
    expect(linksOf(read(text, { negative: 'absolute' }))).toEqual(['1-2 0.5', '2-3 2'])
  })

  test('is asked about until it is settled', () => {
    const asked = (network) => preview(text, network).doubts.map(({ setting }) => setting)
    expect(preview(text).settings).toMatchObject({ negative: 'drop', strongest: 1 })
    expect(asked({})).toContain('negative')
    expect(asked({ negative: 'drop' })).not.toContain('negative')
    expect(read(text, { negative: 'drop' }).warnings.join()).not.toMatch(/negative/)
  })
})

test('the preview offers only what the weights call for', () => {
  expect(preview(list(['a,b,2'])).settings).not.toHaveProperty('negative')
  expect(preview('source,target\na,b\n').settings).not.toHaveProperty('strongest')
})

test('weights that are all negative are refused with the way out', () => {
  expect(() => read(list(['a,b,-1']))).toThrow(/--negative absolute/)
})

test('every entry of a skew-symmetric matrix has a positive side', () => {
  const text = '%%MatrixMarket matrix coordinate real skew-symmetric\n3 3 2\n2 1 3\n3 2 -2\n'
  expect(linksOf(read(text))).toEqual(['1-2 3', '2-3 2'])
})

describe('the strongest share', () => {
  // Five nodes have ten pairs.
  const ROWS = ['a,b,5', 'b,a,1', 'c,b,4', 'c,d,3', 'd,e,3', 'a,e,1', 'a,c,-9']

  test('is of all pairs, and keeps each arc’s own weight', () => {
    expect(arcsOf(read(list(ROWS), { strongest: 0.2 }))).toEqual(['a>b 5', 'b>a 1', 'c>b 4'])
    expect(linksOf(read(list(ROWS), { strongest: 0.1, negative: 'absolute' }))).toEqual(['a-c 9'])
  })

  test('says when it cannot be met', () => {
    const said = (text, strongest) => read(text, { strongest }).warnings.join()
    expect(said(list(ROWS), 0.3)).toMatch(/30% of all pairs would be 3 links. Kept 1 more link/)
    expect(said(list(ROWS), 0.9)).toMatch(/9 links, but there are fewer/)
    expect(said('source,target\na,b\n', 0.5)).toMatch(/no weights/)
    expect(() => said(list(['a,b,1', 'b,c,2', 'c,d,']), 0.5)).toThrow(/line 4/)
  })

  test.each([0.1, 0.2])('of %d survives in a project', (strongest) => {
    const dataset = read(list([...ROWS, 'b,e,20']), { strongest })
    const bytes = Buffer.concat([...writeProject({ dataset, runs: [] }, new Job())])
    const reopened = readProject(source('p.netout', bytes), new Job()).dataset
    expect(reopened.report.network).toEqual(dataset.report.network)
    expect(arcsOf(reopened)).toEqual(arcsOf(dataset))
  })

  test('matches a count of stronger pairs in any row order, and the ledger adds up', () => {
    const random = new Random(7)
    for (let round = 0; round < 30; round++) {
      const pairs = [...'abcdefghi'].flatMap((u, i, all) =>
        all.slice(i + 1).map((v) => ({ u, v, w: random.below(16) - 4, order: random.below(999) })),
      )
      const wanted = 1 + random.below(35)
      const expected = pairs
        .filter(({ w }) => w > 0 && pairs.filter((other) => other.w > w).length < wanted)
        .map(({ u, v, w }) => `${u}-${v} ${w}`)
      const rows = pairs.sort((a, b) => a.order - b.order).map(({ u, v, w }) => [u, v, w])
      const dataset = read(list(rows), { strongest: wanted / 36 })
      expect(linksOf(dataset)).toEqual(expected)
      const [ledger] = ledgersOf(dataset.report)
      expect(ledger.less.reduce((left, { count }) => left - count, 36)).toBe(ledger.kept.count)
    }
  })
})
