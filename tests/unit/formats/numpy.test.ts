// The files are NumPy's and SciPy's own; make.py beside them has their values.
import { unzipSync } from 'fflate'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fuzz } from '../../support/fuzz'
import { linksOf, read, valuesOf } from './reading'

const fixture = (name: string) => readFileSync(`tests/fixtures/numpy/${name}.npz`)
const arrays = unzipSync(fixture('arrays'))
const array = (name: string) => arrays[`${name}.npy`]
const ARCS = ['0>1 2', '1>2 3', '2>0 5']

test.each(Object.entries(unzipSync(fixture('types'))))('reads %s', (_, bytes) => {
  expect(linksOf(read(bytes, {}, 'net', 7))).toEqual(ARCS)
})

test.each([
  ['bool', {}, ['0>1', '1>2', '2>0']],
  ['half', {}, [`0>1 ${1364 / 4096}`, `1>0 ${2 ** -24}`]],
  ['stack', {}, ['0>1 4', '1>2 6', '2>0 10']],
  ['stack', { subject: 1 }, ARCS],
  ['pairs', {}, ['7>1152921504606846976', '7>1152921504606846977', '9>7']],
  ['edge_index', {}, ['0>1', '1>2', '2>5']],
  ['edge_index', { twoMode: true }, ['L0>R1', 'L1>R2', 'L2>R5']],
  ['weighted', {}, ['0>1 0.5', '1>2 1.5', '2>3 2', '3>0 4']],
  ['memberships', {}, ['column 0-row 0', 'column 0-row 1', 'column 1-row 1', 'column 1-row 2']],
])('reads the array %s with %j', (name, settings, links) => {
  expect(linksOf(read(array(name), settings))).toEqual(links)
})

test.each(['csr', 'csc', 'coo', 'benchmark', 'savez'])('reads %s.npz', (name) => {
  expect(linksOf(read(fixture(name)))).toEqual(ARCS)
})

test('a rectangular sparse matrix has two modes', () => {
  const links = ['column 0-row 0', 'column 1-row 1', 'column 2-row 0']
  expect(linksOf(read(fixture('two-mode')))).toEqual(links)
})

test('arrays with a value for each node are columns, and the rest are listed', () => {
  const dataset = read(fixture('savez'))
  expect(valuesOf(dataset)).toEqual({ region: ['V1', 'Aé', 'M1'], age: [1.5, NaN, 3] })
  expect(dataset.warnings.join()).toMatch(/not read: features, notes/)
  expect(valuesOf(read(fixture('benchmark')))).toEqual({ labels: [1, 1, 4] })
  expect(read(fixture('csr')).warnings).toEqual([])
})

test.each([
  [/pickled/, array('objects')],
  [/complex/, array('complex')],
  [/\(U1\)/, array('names')],
  [/vector/, array('vector')],
  [/“dia”/, fixture('dia')],
  [/incomplete/, array('stack').subarray(0, -1)],
  [/More data/, Buffer.concat([array('bool'), array('bool')])],
])('refuses with %s', (message, bytes) => {
  expect(() => read(bytes)).toThrow(message)
})

test.each(
  [array('stack'), array('weighted'), fixture('two-mode'), fixture('savez')].map((b) => [b]),
)('survives damage (%#)', (sample) => fuzz(sample, (bytes, step) => read(bytes, {}, 'net', step)))
