import { pairChoices } from '@core/analysis/pair-choices'
import { analysisOptions } from '@core/methods/options'
import { commandLine } from '@core/wording/command'
import { describeEffects, halvingDistance } from '@core/wording/effects'
import { describeFinding } from '@core/wording/finding'
import { unusedWarnings } from '@core/wording/unused'
import { expect, test } from 'vitest'

function summaryOf(settings, [estimate, low, high], change = {}) {
  const options = analysisOptions.parse(settings)
  const pairCovariates = pairChoices(options)
  const [{ name, kind }] = pairCovariates
  const curve = kind === 'distance' ? { near: 10, far: 70 } : undefined
  return {
    options,
    pairCovariates,
    method: 'degree-corrected',
    covariate: null,
    evidence: 'strong',
    nodes: { analysed: 90 },
    before: { sizes: [30, 30, 30], followsCovariate: null },
    after: { sizes: [50, 40], followsCovariate: null },
    likeBefore: 0.02,
    effects: [{ covariate: name, kind, curve, scale: 'ratio', estimate, low, high }],
    ...change,
  }
}
const PLANE = { netOutDistance: ['x', 'y'] }

test('a rate that falls eightfold over 60 units halves every 20', () => {
  const halving = halvingDistance(summaryOf(PLANE, [8, 4, 16]).effects[0])
  expect([halving.estimate, halving.low, halving.high].map(Math.fround)).toEqual([20, 15, 30])
})

test.each([
  [
    PLANE,
    [8, 4, 16],
    /rarer.*8.00 times likelier .* at a distance of 10 than at 70.*halves on average every 20.0 units of x, y \(95% interval 15.0 to 30.0\)/,
  ],
  [{ netOutPlace: ['a', 'b'] }, [8, 4, 16], /10 km than at 70 km.*every 20.0 km/],
  [
    PLANE,
    [1 / 8, 1 / 16, 1 / 4],
    /commoner.*8.00 times likelier \(95% interval 4.00 to 16.0\) at a distance of 70 than at 10.*doubles on average every 20.0/,
  ],
  [PLANE, [Math.SQRT2, 1.2, 1.6], /would halve every 120 /],
  [PLANE, [1.1, 0.9, 1.3], /^Links show no clear trend.* at 70\.$/],
  [{ ...PLANE, weight: 'w' }, [8, 4, 16], /weaker.*8.00 times the weight.*expected weight halves/],
  [
    { netOutLinks: 'kin.csv' },
    [5, 4, 6],
    /^Being linked in kin.csv makes a link 5.00 times likelier \(95% interval 4.00 to 6.00\)/,
  ],
])('%j with the ratio %j', (settings, ratio, sentence) => {
  expect(describeEffects(summaryOf(settings, ratio))[0]).toMatch(sentence)
})

test('distance “reveals” only communities that were not there before', () => {
  const headline = (change) => describeFinding(summaryOf(PLANE, [8, 4, 16], change)).headline
  expect(headline({})).toBe('Netting out distance in x, y reveals 2 communities')
  expect(headline({ likeBefore: 0.9 })).toBe(
    'The network has 2 communities; distance in x, y was hiding little',
  )
  expect(headline({ after: { sizes: [90] } })).toMatch(/left once distance in x, y is netted out/)
})

test('the command line names pair covariates and direction', () => {
  const options = { netOutDistance: ['x', 'y'], netOutLinks: 'my kin.csv', directed: true }
  const line = (settings) =>
    commandLine({ name: 'e.csv', report: {} }, analysisOptions.parse(settings))
  expect(line(options)).toBe(
    "netout analyze e.csv --net-out-distance x,y --directed --net-out-links 'my kin.csv' --seed 1 --out communities.csv",
  )
  expect(line({ netOutPlace: ['a,b', 'c'], directed: false })).toContain(
    "e.csv --net-out-place 'a\\,b,c' --seed",
  )
})

test('direction and weights are offered only while unused', () => {
  const offers = {
    edges: 10,
    oneWay: 4,
    suggestsDirection: true,
    structureInWeights: true,
    weight: 'r',
  }
  expect(unusedWarnings(offers, {})).toEqual([
    expect.stringMatching(/^40%.*--directed/),
    expect.stringMatching(/--weight r/),
  ])
  expect(unusedWarnings(offers, { directed: true, weight: 'r' })).toEqual([])
})
