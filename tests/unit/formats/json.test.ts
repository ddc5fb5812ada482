import { expect, test } from 'vitest'
import { open } from './sources'

const NETWORK = 'source,target\n1,2\n2,3\n'

test.each([
  '{"3": {"value": 2.5}, "1": {"value": 0.5}, "2": {"value": 1.5}}',
  '{"3": 2.5, "1": 0.5, "2": 1.5}',
  '[{"id": 3, "value": 2.5}, {"value": 0.5, "id": 1}, {"id": "2", "value": 1.5}]',
  '{"id": 3, "value": 2.5}\n{"id": 1, "value": 0.5}\n{"id": 2, "value": 1.5}\n',
  '{"id": {"0": 3, "1": 1, "2": 2}, "value": {"0": 2.5, "1": 0.5, "2": 1.5}}',
])('reads %s', (json) => {
  expect(open(NETWORK, json).columns).toMatchObject([
    { name: 'value', values: Float64Array.of(0.5, 1.5, 2.5) },
  ])
})

test.each([
  ['{"directed": false, "nodes": [{"id": 1}], "links": []}', /This is a network/],
  ['{"1": 2, "2": 3', /the file ends/],
  ['{"1": 2, "1": 3}', /already has a row/],
  ['{"1": {"a": ' + '['.repeat(100), /nested/],
])('refuses %s', (json, message) => {
  expect(() => open(NETWORK, json)).toThrow(message)
})
