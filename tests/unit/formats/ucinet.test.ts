import { expect, test } from 'vitest'
import { fuzz } from '../../support/fuzz'
import { linksOf, read, valuesOf } from './reading'
import { idsOf } from './sources'

const ABC = 'dl n=3\nlabels:\na,b,c\n'
const EDGES = ['a-b 2', 'b-c 3']
const ARCS = ['a>b 2', 'c>b 3']
const TWO_MODE = ['a-x', 'a-z', 'b-y']
const STACK =
  'DL\nN=3 NM=2\nFORMAT = FULLMATRIX DIAGONAL PRESENT\nROW LABELS:\na\nb\nc\nCOLUMN LABELS:\na\nb\nc\nLEVEL LABELS:\nkin\nwork\nDATA:\n0 2 0\n2 0 0\n0 0 0\n0 2 0\n2 0 6\n0 6 0\n'
const LIST_STACK = `${ABC}nm=2 format=el1\ndata:\n1 2 2\n!\n1 2 2\n3 2 6\n`

test.each([
  [`${ABC}data:\n0 2 0\n2 0 3\n0 3 0`, EDGES],
  [`${ABC}data: 0 2 0 0 0\n0 0 3 0`, ARCS],
  [`${ABC}diagonal absent\ndata:\n2 0\n0 0\n0 3`, ARCS],
  [`${ABC}format = upperhalf\ndata:\n1 2 0\n1 3\n1`, EDGES],
  [`${ABC}format = lowerhalf diagonal = absent\ndata:\n2\n0 3`, EDGES],
  [`${ABC}data:\nNA 2 1E38\n2 . 3\n1E38 3 0`, EDGES],
  ['DL N = 3\r\nLABELS EMBEDDED\r\nDATA:\r\nc a b\r\na 0 0 2\r\nb 0 0 0\r\nc 0 0 3', ARCS],
  ['dl n 3 format lowerhalf\nrow labels embedded\ndata:\na 0\nb 2 0\nc 0 3 0', EDGES],
  [`${ABC}format=edgelist1\ndata:\n1 2 2\n3 2 3`, ARCS],
  [`${ABC}format=edgelist1\ndata:\n1 2\n2 1\n3 2\n2 3`, ['a-b', 'b-c']],
  ['dl\nformat = edgelist1\nn = 3\nlabels embedded:\ndata:\na b 2\nc,b,3', ARCS],
  ['dl n=3, format=nodelist1\ndata:\n1 2 3\n3 2', ['1>2', '1>3', '3>2']],
  ['dl n=2 format=nodelist1 labels embedded data:\n"a b" "c, d"', ['a b>c, d']],
  ['dl n=2\nlabels:\nAnn Lee\nBo Wu\ndata:\n0 1 1 0', ['Ann Lee-Bo Wu']],
  ['dl nr=2, nc=3\nrow labels:\na b\ncol labels:\nx y z\ndata:\n1 0 1\n0 1 0', TWO_MODE],
  ['dl nr=2 nc=3 format=nodelist2\nlabels embedded\ndata:\na x z\nb y', TWO_MODE],
  ['dl nr=2 nc=2 labels embedded\ndata:\nx y\na 1 0\nb 0 1', ['a-x', 'b-y']],
  ['dl nr=2 nc=2 format=edgelist2\ndata:\n1 1\n2 1', ['column 1-row 1', 'column 1-row 2']],
  [STACK, EDGES],
  [LIST_STACK, ARCS],
])('reads %j', (text, links) => {
  expect(linksOf(read(text, {}, 'net', 3))).toEqual(links)
})

test('opens one matrix of several, and otherwise names them', () => {
  expect(linksOf(read(STACK, { subject: 2 }))).toEqual(['a-b 2', 'b-c 6'])
  expect(linksOf(read(LIST_STACK, { subject: 2 }))).toEqual(['a>b 2', 'c>b 6'])
  expect(read(STACK).warnings.join()).toMatch(/1 kin, 2 work/)
  expect(() => read(STACK, { subject: 3 })).toThrow(/no matrix 3/)
})

test('keeps a row and a column with one label apart', () => {
  const dataset = read('dl nr=1 nc=2 format=edgelist2 labels embedded data:\n1 1\n1 2')
  expect(idsOf(dataset)).toEqual(['1', 'column 1', '2'])
  expect(valuesOf(dataset)).toEqual({ mode: ['row', 'column', 'column'] })
})

test('numbers the nodes if labels repeat', () => {
  const dataset = read('dl n=2\nlabels:\nx x\ndata:\n0 1 1 0')
  expect(linksOf(dataset)).toEqual(['1-2'])
  expect(valuesOf(dataset)).toEqual({ label: ['x', 'x'] })
})

test.each([
  [`${ABC}data:\n0 1 0\n1 0 1`, /ends before/],
  [`${ABC}data:\n0 1 0\n1 0 1\n0 1 0\n1`, /more data/],
  [`${ABC}format=edgelist1\ndata:\n1 4`, /“4” is not one of the 3/],
  [`${ABC}format=blockmatrix\ndata:\n`, /“blockmatrix”/],
  ['dl n=3\nlabels:\na b\ndata:\n', /2 labels for 3/],
  ['dl n=3\ndatafile = other.txt\n', /no line “data:”/],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message)
})

test.each([STACK, LIST_STACK])('survives damage (%#)', (sample) =>
  fuzz(sample, (bytes, step) => read(bytes, {}, 'net', step)),
)
