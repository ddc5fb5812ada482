import { describeFinding } from '@core/views/finding'
import { formatScore, formatShare, formatValue } from '@core/views/numbers'
import { expect, test } from 'vitest'

const find = ({ before = 0.8, after = 0, sizes = [50, 50], beta = 0.12 }) =>
  describeFinding({
    options: { beta: 'wa' },
    covariate: { name: 'grade' },
    before: { sizes: [25, 25, 25, 25], followsCovariate: { ari: before } },
    after: { sizes, followsCovariate: { ari: after } },
    nodes: { analysed: 100 },
    beta,
    truth: null,
  })

test.each([
  [{}, 'Netting out grade reveals 2 communities'],
  [{ before: 0.01 }, '2 communities; grade was hiding little'],
  [{ after: 0.7 }, '2 communities that still follow grade'],
  [{ before: 0.01, after: 0.7 }, '2 communities that still follow grade'],
  [{ sizes: [100] }, 'No division is left once grade is netted out'],
])('the headline claims no more than happened: %o', (run, headline) => {
  expect(find(run).headline).toBe(headline)
})

test('the effect is given with its direction, in percentage points', () => {
  expect(find({}).sentences[0]).toContain('raise the chance of a link by 12 percentage points')
  expect(find({ beta: -0.005 }).sentences[0]).toContain('lower the chance of a link by 0.5 ')
})

test('a lopsided division is called so', () => {
  expect(find({ sizes: [97, 3] }).sentences.join()).toContain('One community holds 97%')
  expect(find({}).sentences.join()).not.toContain('One community')
})

test('rounding never shows a negative zero, or a part as the whole', () => {
  expect([formatScore(-0.001), formatScore(-0.25), formatValue(-0.0000123)]).toEqual([
    '0.00',
    '−0.25',
    '−1.23e−5',
  ])
  expect([formatShare(999, 1000), formatShare(1, 1000)]).toEqual(['>99%', '<1%'])
})
