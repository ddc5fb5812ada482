import { Job } from '@core/base/job'
import { openDataset } from '@core/formats/open'
import { previewFiles } from '@core/formats/preview'
import { gzipSync } from 'fflate'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { fuzz } from '../../support/fuzz'
import { sharedData, skipSharedData } from '../../support/shared-data'
import { fileSource, idsOf, open, source } from './sources'

/** Each edge once, as "a b" or "a b weight". */
function edgesOf(dataset) {
  const { offsets, neighbours, weights } = dataset.graph
  const ids = idsOf(dataset)
  return ids.flatMap((id, u) =>
    [...neighbours.subarray(offsets[u], offsets[u + 1])].flatMap((v, i) =>
      v > u ? [id, ids[v], weights?.[offsets[u] + i]].join(' ').trim() : [],
    ),
  )
}

const columnsOf = ({ columns }) =>
  Object.fromEntries(
    columns.map(({ name, values, codes, levels }) => [
      name,
      values ? [...values] : [...codes].map((code) => levels[code]),
    ]),
  )

const fixture = (name) => readFileSync(`tests/fixtures/binary/${name}`)

const GRAPHML = `<?xml version="1.0"?>
<!-- a <comment> --><g:graphml xmlns:g="http://graphml.graphdrawing.org/xmlns">
<g:key id="c" for="node" attr.name="side"><g:default>left</g:default></g:key>
<g:key id="w" for="edge" attr.name="weight"><g:default>3</g:default></g:key>
<g:key id="y" for="node"/>
<g:graph edgedefault="directed">
<g:edge source="a" target="b"><g:data key="w"> 1.5e0 </g:data></g:edge>
<g:node id="a"><g:data key="c">R &amp; <![CDATA[<D>]]></g:data></g:node>
<g:node id="b"><g:data key="y"><Shape><NodeLabel>Bee</NodeLabel></Shape></g:data>
<g:graph><g:node id="c"/><g:edge source="c" target="a"/></g:graph></g:node>
<g:hyperedge><g:endpoint node="a"/></g:hyperedge>
</g:graph><g:graph><g:node id="a"/><g:edge source="a" target="z"/></g:graph></g:graphml>`

const GEXF = `<gexf version="1.2"><graph mode="dynamic">
<attributes class="node"><attribute id="0" title="age"><default>9</default></attribute></attributes>
<attributes class="edge"><attribute id="0" title="calls"/></attributes>
<nodes><node id="a" label="Ash"><attvalues><attvalue for="0" value="1" end="5"/><attvalue id="0" value="2"/></attvalues>
<nodes><node id="b"/></nodes></node><node id="c"/></nodes>
<edges><edge source="a" target="b" weight="2"><attvalues><attvalue for="0" value="7"/></attvalues></edge>
<edge source="b" target="c"/></edges></graph></gexf>`

const PAJEK = `% two modes
*Network events
*Vertices 4 2
1 "Ash tree" 0.1 0.2
2 birch
3 "x"
4 "y"
*Arcs :1 "knows"
1 3 2.5 c Blue
*Edgeslist
2 3
*Matrix
0 4
0 0
*Partition class.clu
*Vertices 4
1
1
2
3
`

const MATRIX_MARKET =
  '%%MatrixMarket matrix coordinate real symmetric\n% note\n4 4 3\n2 1 0.5\n3 2 2\n3 3 1\n'
const SIF = 'Port Blue\tpp\tEast Hill\tMill\nlone\nMill\tpd\tEast Hill\n'

test('GraphML: defaults, prefixes, nesting, yEd’s labels, and what it passes over', () => {
  const dataset = open(GRAPHML)
  expect(edgesOf(dataset)).toEqual(['a b 1.5', 'a c 3'])
  expect(columnsOf(dataset)).toEqual({
    side: ['R & <D>', 'left', 'left'],
    label: [undefined, 'Bee', undefined],
  })
  expect(dataset.report.network).toMatchObject({
    rows: 4,
    edges: 2,
    skipped: [{ lines: [11] }, { lines: [12] }],
  })
})

test('GEXF: defaults, hierarchy, changing values and a chosen weight', () => {
  const dataset = open(GEXF)
  expect(edgesOf(dataset)).toEqual(['a b 2', 'b c 1'])
  expect(columnsOf(dataset)).toEqual({ age: [2, 9, 9], label: ['Ash', undefined, undefined] })
  expect(dataset.warnings).toContainEqual(expect.stringMatching(/last value/))
  const calls = openDataset({ network: source('a', GEXF) }, new Job(), {
    network: { weight: 'calls' },
  })
  expect(edgesOf(calls)).toEqual(['a b 7', 'b c 1'])
})

test('Pajek: labels, two modes, every kind of section, and a partition', () => {
  const dataset = open(PAJEK)
  expect(edgesOf(dataset)).toEqual(['Ash tree x 2.5', 'Ash tree y 4', 'birch x 1'])
  expect(columnsOf(dataset)).toEqual({ mode: [1, 1, 2, 2], class: [1, 1, 2, 3] })
  expect(idsOf(open('*vertices 3\n1 a\n2 a\n*edges\n1 2\n'))).toEqual(['1', '2', '3'])
})

test('Matrix Market: coordinates, arrays and two modes', () => {
  const dataset = open(MATRIX_MARKET)
  expect(edgesOf(dataset)).toEqual(['1 2 0.5', '2 3 2'])
  expect(dataset.graph.nodeCount).toBe(4)
  expect(
    edgesOf(open('%%MatrixMarket matrix array real symmetric\n3 3\n0\n5\n0\n0\n7\n0\n')),
  ).toEqual(['1 2 5', '2 3 7'])
  expect(edgesOf(open('%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2\n'))).toEqual([
    'row 1 column 2',
  ])
})

test('SIF: tabs, several targets and lone nodes', () => {
  const dataset = open(SIF)
  expect(idsOf(dataset)).toEqual(['Port Blue', 'East Hill', 'Mill', 'lone'])
  expect(dataset.graph.edgeCount).toBe(3)
})

test('a workbook’s sheets are sorted into edges and a table, with cells as they are shown', () => {
  const dataset = open(fixture('book.xlsx'))
  expect(edgesOf(dataset)).toEqual(['ash birch 1.5', 'birch Zoë 2'])
  expect(columnsOf(dataset)).toEqual({
    group: ['a; b', 'c "d"', 'a; b'],
    code: ['007', '042', '007'],
    joined: ['2020-02-29', '2021-01-01 12:30:00', undefined],
    score: [0.3, NaN, 3],
    active: ['TRUE', 'FALSE', 'TRUE'],
  })
  expect(dataset.report.network.skipped).toContainEqual(expect.objectContaining({ lines: [6] }))
})

test('MAT-files: sparse and compressed, or dense inside a struct', () => {
  const sparse = open(fixture('sparse.mat'))
  expect(edgesOf(sparse)).toEqual(['0 1 2', '1 2 0.5'])
  expect(columnsOf(sparse)).toEqual({
    age: [30, 41, 52, 63],
    names: ['ash', 'birch', 'Zoë', 'elm'],
    info_1: [1, 3, 5, 7],
    info_2: [2, 4, 6, NaN],
  })
  const dense = open(fixture('struct.mat'))
  expect(edgesOf(dense)).toEqual(['0 1', '1 2'])
  expect(columnsOf(dense).side).toEqual(['left', 'left', 'right', 'right'])
})

test('a tar.gz is sorted, and what is not data is listed', () => {
  const dataset = open(fixture('download.tar.gz'))
  expect(columnsOf(dataset)).toEqual({ side: ['l', 'l', 'r'] })
  expect(dataset.report.network.file).toMatch(/(long-){25}edges.csv$/)
  expect(dataset.report.ignored).toEqual([{ file: 'net/data/README', reason: 'It is not data.' }])
})

test('of two networks the user must pick one, and the preview asks', () => {
  const unsorted = [source('a.gexf', GEXF), source('b.net', PAJEK)]
  expect(() => openDataset({ unsorted }, new Job())).toThrow(/2 networks here: a.gexf, b.net/)
  expect(previewFiles({ unsorted }, {}, new Job())[0].doubts).toMatchObject([{ setting: 'role' }])
  const files = [{ name: 'b.net', settings: { role: 'network' } }]
  expect(openDataset({ unsorted }, new Job(), { files }).report.network.format).toBe('Pajek')
})

test.each([
  [GRAPHML.slice(0, 420), /line 8: The XML stops/],
  [GEXF.replace('</edges>', '</nodes>'), /line 7: The XML is malformed/],
  [GEXF.replace('target="c"', 'target="d"'), /line 7: An edge names the node “d”/],
  [
    '<!DOCTYPE gexf [<!ENTITY e SYSTEM "file:///nowhere">]>\n<gexf>&e;</gexf>',
    /line 2: .*expands none/,
  ],
  [`<gexf>${'<a>'.repeat(100)}`, /nested more than 64/],
  ['<!DOCTYPE html><html>Not found</html>', /web page/],
  [PAJEK.replace('2 3\n', '2 5\n'), /line 11: “5” is not one of the nodes/],
  [PAJEK.slice(0, -4), /line 18: The numbers end 2 too soon/],
  ['*Vertices 9000000000\n', /line 1: .*50,000,000 nodes/],
  [MATRIX_MARKET.replace('3 3 1\n', ''), /line 5: The file ends too soon/],
  [MATRIX_MARKET.replace('real', 'complex'), /complex/],
  [fixture('oblong.mat'), /no square matrix.*X \(3×2\)/],
  [fixture('sparse.mat').subarray(0, 200), /ends too soon/],
  [`MATLAB 7.3 MAT-file${'\0'.repeat(200)}`, /save -v7/],
])('a bad file is refused with its cause: %#', (content, message) => {
  expect(() => open(content)).toThrow(message)
})

describe('damaged files give a result or our own error', () => {
  const binary = ['book.xlsx', 'sparse.mat', 'struct.mat', 'download.tar.gz'].map((name) => [
    name,
    fixture(name),
  ])
  const text = Object.entries({ GRAPHML, GEXF, PAJEK, MATRIX_MARKET, SIF })
  const json = ['json', '[{"id": 1, "a": [1, 2], "b": {"c": "\\u00e9"}}, {"id": 2, "a": null}]']
  test.each([...text, ...binary, ['gzip', gzipSync(Buffer.from(PAJEK))]])('%s', (_name, sample) => {
    fuzz(sample, (bytes, step) => openDataset({ network: source('net', bytes, step) }, new Job()))
  })
  test.each([json])('%s', (_name, sample) => {
    const network = source('net', 'source,target\n1,2\n')
    fuzz(sample, (bytes, step) =>
      openDataset({ network, tables: [source('a.json', bytes, step)] }, new Job()),
    )
  })
})

test.skipIf(skipSharedData)('Reed98 is the same as a MAT-file and as GML', () => {
  const [mat, gml] = ['mat', 'gml'].map((end) =>
    openDataset({ network: fileSource(sharedData('campus', `Reed98.${end}`)) }, new Job()),
  )
  expect(edgesOf(mat)).toEqual(edgesOf(gml))
  expect(columnsOf(gml)).toMatchObject(columnsOf(mat))
  expect(mat.columns).toHaveLength(7)
})
