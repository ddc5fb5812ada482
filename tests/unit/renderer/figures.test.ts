import { expect, test } from 'vitest'
import { passedOver } from '../../../src-renderer/model/figures'

const candidates = [2, 5].map((count) => ({ count, family: 'cohesive', score: count }))
const caption = (criterion, count) =>
  passedOver({ criterion, candidates, chosen: { count, family: 'cohesive' } })

test('a count below the top of the curve is explained', () => {
  expect(caption('Nats saved', 2)).toMatch(/independent fits agree.*highest saving, which is at 5/)
  expect(caption('BIC', 2)).toMatch(/best score is at 5/)
  expect(caption('Nats saved', 5)).toBe('')
})
