import { formatScore, formatShare, formatValue } from '@core/base/numbers'
import { describeFinding } from '@core/wording/finding'
import { describeOutcome } from '@core/wording/outcome'
import { describeTrust } from '@core/wording/trust'
import { expect, test } from 'vitest'

const find = ({
  before = 0.8,
  after = 0,
  sizes = [50, 50],
  beta = 0.12,
  netOut = ['grade'],
  ...rest
}) =>
  describeFinding({
    options: { beta: 'wa', netOut, bins: [] },
    method: 'algorithm-2',
    effects: [],
    covariate: { name: 'grade' },
    before: { sizes: [25, 25, 25, 25], followsCovariate: { ari: before } },
    after: { sizes, followsCovariate: { ari: after } },
    nodes: { analysed: 100 },
    beta,
    truth: null,
    evidence: 'strong',
    scales: [sizes.length],
    ...rest,
  })

test.each([
  [{}, 'Netting out grade reveals 2 communities'],
  [{ before: 0.01 }, 'The network has 2 communities; grade was hiding little'],
  [{ after: 0.7 }, 'The network has 2 communities that still follow grade'],
  [{ before: 0.01, after: 0.7 }, 'The network has 2 communities that still follow grade'],
  [{ sizes: [100] }, 'No community structure is left once grade is netted out'],
  [
    { sizes: [100], netOut: ['grade', 'sex'] },
    'No community structure is left once grade and sex are netted out',
  ],
  [
    { sizes: [100], options: { communities: 1, netOut: ['grade'], bins: [] } },
    'One community, as asked',
  ],
  [{ sizes: [100], netOut: [], covariate: null }, 'No community structure was found'],
  [{ method: 'leiden' }, 'Leiden finds 2 communities, with nothing netted out'],
  [{ evidence: 'weak' }, 'Weak evidence for 2 communities once grade is netted out'],
  [{ evidence: 'weak', after: 0.7 }, 'Weak evidence for 2 communities that still follow grade'],
  [{ evidence: 'weak', netOut: [], covariate: null }, 'Weak evidence for 2 communities'],
  [
    { evidence: 'none', options: { communities: 2, netOut: ['grade'], bins: [] } },
    'No evidence for these 2 communities once grade is netted out',
  ],
  [
    { evidence: 'none', method: 'sca' },
    'No evidence for these 2 communities, with nothing netted out',
  ],
  [{ evidence: null }, 'Netting out grade leaves 2 communities'],
])('the headline claims no more than happened: %o', (run, headline) => {
  expect(find(run).headline).toBe(headline)
})

test('a single fit is not said to agree with others', () => {
  const said = (stability) => describeTrust({ evidence: 'strong', stability })
  expect(said({ overall: 0.876 })).toMatchObject([
    { meaning: expect.stringContaining('fits agree') },
    { value: '0.88' },
  ])
  expect(said(null)).toMatchObject([
    { meaning: expect.not.stringContaining('fits agree') },
    { value: 'Not measured' },
  ])
})

test('the effect is given with its direction, in percentage points', () => {
  expect(find({}).sentences[0]).toContain('raise the chance of a link by 12.0 percentage points')
  expect(find({ beta: -0.005 }).sentences[0]).toContain('lower the chance of a link by 0.500 ')
})

test.each([
  ['ratio', 4.2, 3.9, 4.5, 'makes a link 4.20 times likelier (95% interval 3.90 to 4.50)'],
  ['ratio', 0.5, 0.4, 0.6, 'makes a link 0.500 times as likely'],
  ['ratio', 1.1, 0.9, 1.3, 'has no detectable effect'],
  [
    'difference',
    -0.05,
    -0.06,
    -0.04,
    'lowers the chance of a link by 5.00 percentage points (95% interval 4.00 to 6.00)',
  ],
  ['difference', 0.01, -0.01, 0.03, 'no detectable effect on links (95% interval −1.00 to 3.00 '],
])('a %s of %d, from %d to %d, %s', (scale, estimate, low, high, words) => {
  const effects = [{ covariate: 'grade', scale, estimate, low, high }]
  expect(find({ effects }).sentences[0]).toContain(words)
})

test('a weighted effect is not called a chance', () => {
  const effects = [{ covariate: 'grade', scale: 'ratio', estimate: 2, low: 1.5, high: 2.5 }]
  const options = { netOut: ['grade'], bins: [], weight: 'calls' }
  expect(find({ effects, options }).sentences[0]).toContain('gives a pair 2.00 times the weight')
  expect(find({ options }).sentences[0]).toContain('expected weight by 12.0 hundredths')
})

test.each(['leiden', 'sca', 'scc', 'casc'])('%s claims no before and after', (method) => {
  const text = find({ method, beta: null }).sentences.join(' ')
  expect(text).toMatch(/follow grade .*this method does not net out/)
  expect(text).not.toMatch(/Before| new /)
})

test.each([
  [0.001, 'The communities differ in score', 'none gave'],
  [0.3, 'No clear difference in score', '299 gave'],
])('an outcome with p = %d is put in words', (pValue, headline, count) => {
  const effectSize = { name: 'η²', value: 0.1 }
  const outcome = {
    column: 'score',
    pValue,
    permutations: 999,
    effectSize,
    tested: 9,
    communities: [],
  }
  const finding = describeOutcome(outcome, { options: { netOut: ['grade'] } })
  expect(finding.headline).toContain(headline)
  expect(finding.sentences[0]).toContain(`within levels of grade, ${count}`)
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
