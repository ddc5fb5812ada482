import { Random } from '@core/base/random'
import { recognise } from '@core/formats/recognise'
import { expect, test } from 'vitest'
import { fuzz } from '../../support/fuzz'
import { linksOf, read } from './reading'
import { idsOf, source } from './sources'

const SAMPLES: [string, string, string[]][] = [
  ['Trivial Graph Format', '1 Ann Lee\n2 Bo\n3 Cy\n#\n1 2 likes\n3 2', ['Ann Lee>Bo', 'Cy>Bo']],
  ['Trivial Graph Format', '1 x\n2 x\n#\n2 1\n', ['2>1']],
  ['LGL', '# a\nb 2\nc 0.5\n# b\nc 1\n', ['a-b 2', 'a-c 0.5', 'b-c 1']],
  ['LGL', '# 0\n1\n# 1\n2\n', ['0-1', '1-2']],
  ['DIMACS', 'c a path\nc\np edge 3 2\ne 1 2\ne 3 2\n', ['1-2', '2-3']],
  ['DIMACS', 'p sp 3 2\na 1 2 7\na 3 2 4\n', ['1>2 7', '3>2 4']],
  ['METIS', '% a path\n4 2\n3\n\n1 4\n3', ['1-3', '3-4']],
  ['METIS', '3 2 011\n9 2 5\n9 1 5 3 7\n9 2 7\n', ['1-2 5', '2-3 7']],
]

test.each(SAMPLES)('reads %s: %j', (format, text, links) => {
  for (const ending of ['\n', '\r\n', '\r']) {
    const dataset = read(text.replaceAll('\n', ending), {}, 'net', 1)
    expect(dataset.report.network.format).toBe(format)
    expect(linksOf(dataset)).toEqual(links)
  }
})

test.each(SAMPLES)('survives damage to %s: %j', (_, text) =>
  fuzz(text, (bytes, step) => read(bytes, {}, 'net', step)),
)

test('knows a long METIS file by its start', () => {
  const count = 20_000
  const ring = Array.from({ length: count }, (_, i) => `${i || count} ${((i + 1) % count) + 1}\n`)
  const dataset = read(`${count} ${count}\n${ring.join('')}`)
  expect(dataset.report.network).toMatchObject({ format: 'METIS', edges: count })
  expect(idsOf(dataset)).toHaveLength(count)
})

test.each([
  '# edges\n1 2\n2 3\n',
  '# 1\n1 2\n# 2\n2 3\n',
  '# a\na b\n# b\nb c\n',
  '#\n# Nodes: 3\n#\n1 2\n2 3\n',
  '1 2\n2 3\n3 1\n#\n1 3\n',
  '9 12\n2 3\n1 3\n1 2\n',
  '3 2\n1 2\n2 3\n',
  'c d\np q\ne f\n',
  'dl n\ndl m\n',
  'graph tree\ntree leaf\n',
])('leaves the edge list %j alone', (text) => {
  expect(recognise(source('net.graph', text), {}).format).toBe('delimited')
})

test('takes no random edge list for another format', () => {
  const random = new Random(1)
  for (let round = 0; round < 2000; round++) {
    const node = () => random.below(4 + (round % 5))
    const rows = Array.from({ length: 5 + random.below(8) }, () => `${node()} ${node()}\n`)
    expect(recognise(source('net', rows.join('')), {}).format).toBe('delimited')
  }
})

test.each([
  ['XGMML', '<?xml version="1.0"?>\n<graph xmlns="http://www.cs.rpi.edu/XGMML"></graph>'],
  ['GraphSON', '{"id":1,"label":"person","outE":{"knows":[{"id":7,"inV":2}]}}'],
  ['GraphSON', '{"vertices":[{"_id":1,"_type":"vertex"}],"edges":[]}'],
  ['GeoJSON', '{"type": "FeatureCollection", "features": []}'],
  ['Cytoscape CX', '[{"CXVersion": "2.0"}]'],
  ['dput', 'structure(list(from = c(1, 2), to = c(2, 3)), class = "data.frame")'],
  ['LEDA', '# header\nLEDA.GRAPH\nstring\nint\n-1\n'],
  ['graph6', '>>graph6<<DQc\n'],
  ['Graphviz', '// a path\ndigraph G\n{\na -> b\n}'],
  ['GDF', 'nodedef>name VARCHAR\n'],
])('refuses %s by name', (name, text) => {
  expect(() => read(text)).toThrow(name)
})
