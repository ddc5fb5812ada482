import { expect, test } from 'vitest'
import {
  combine,
  correct,
  correctionsOf,
  needsReview,
  withNetwork,
} from '../../../src-renderer/state/import-draft'

const EMPTY = { request: 'open', files: [{ token: '1', name: 'a' }], settings: [] }
const SURE = { role: 'network', size: 1000, doubts: [], problem: null }

test.each([
  [{}, false],
  [{ size: 60e6 }, true],
  [{ size: 60e6, role: 'ignore' }, false],
  [{ doubts: [{ setting: 'id', message: 'Which?' }] }, true],
  [{ problem: { kind: 'input', reason: 'Broken.' } }, true],
])('a file with %j is shown first: %s', (facts, shown) => {
  expect(needsReview([SURE, { ...SURE, ...facts }])).toBe(shown)
})

test('a new separator forgets the corrections that name a column', () => {
  const missingCodes = [{ codes: ['0'] }, { column: 'x', codes: [] }]
  const draft = correct(correct(EMPTY, 'a', { id: 'x', missingCodes }), 'a', { separator: ';' })
  expect(correctionsOf(draft, 'a')).toEqual({ separator: ';', missingCodes: [{ codes: ['0'] }] })
})

test('a column given a new use loses its old one', () => {
  const draft = correct(correct(EMPTY, 'a', { source: 'x', target: 'y' }), 'a', { source: 'y' })
  expect(correctionsOf(draft, 'a')).toEqual({ source: 'y' })
})

test('choosing a network releases the one chosen before', () => {
  const draft = correct(correct(EMPTY, 'a', { role: 'network' }), 'b', { role: 'network' })
  expect(draft.settings).toEqual([{ name: 'b', settings: { role: 'network' } }])
})

test('added tables are reopened with the network, unless names would be confused', () => {
  const added = { ...EMPTY, request: 'addTables', files: [{ token: '2', name: 'b' }] }
  expect(combine(EMPTY, added)).toEqual({ ...EMPTY, files: [...EMPTY.files, ...added.files] })
  expect(combine(EMPTY, EMPTY)).toBeNull()
})

test('second networks outlast added tables and corrections, one for each name', () => {
  const file = (name, id = name) => ({ name, id })
  const opened = { request: 'open', files: [file('edges.csv')], settings: [] }
  const added = [file('kin.csv'), file('kin.csv', 'newer')].reduce(withNetwork, opened)
  const joined = combine(added, { request: 'addTables', files: [file('nodes.csv')], settings: [] })
  expect(correct(joined, 'edges.csv', { skip: 1 }).networks).toEqual([file('kin.csv', 'newer')])
})
