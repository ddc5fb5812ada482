import { pairChoices } from '@core/analysis/pair-choices'
import { Random } from '@core/base/random'
import { METHOD_NAMES } from '@core/methods/descriptors'
import { analysisOptions } from '@core/methods/options'
import { describeFinding } from '@core/wording/finding'
import { nounOf } from '@core/wording/noun'
import { describeSureness } from '@core/wording/trust'
import { expect, test } from 'vitest'

const STUDENTS = { one: 'student', many: 'students' }
const DORM = { netOut: ['dorm'] }

/** Every covariate has the same effect. */
function summaryOf(settings, [estimate, low, high], { scale = 'ratio', near = 10, ...rest } = {}) {
  const options = analysisOptions.parse(settings)
  const pairs = pairChoices(options)
  const follows = (ari) => (options.netOut.length ? { ari } : null)
  return {
    options,
    method: 'degree-corrected',
    covariate: options.netOut.length ? { name: options.netOut.join() } : null,
    ...(pairs.length > 0 && { pairCovariates: pairs, likeBefore: 0.3 }),
    evidence: 'strong',
    beta: null,
    nodes: { analysed: 90 },
    before: { sizes: [30, 30, 30], followsCovariate: follows(0.8) },
    after: { sizes: [50, 40], followsCovariate: follows(0) },
    effects: [...options.netOut.map((name) => ({ name, kind: undefined })), ...pairs].map(
      ({ name, kind }) => {
        const curve = kind === 'distance' ? { near, far: 70 } : undefined
        return { covariate: name, kind, curve, scale, estimate, low, high }
      },
    ),
    ...rest,
  }
}
const factsOf = (summary) => describeFinding(summary, { noun: STUDENTS }).facts

const FIVE = [4.98, 4.6, 5.4]
const ADDED = { scale: 'difference' }

test.each([
  [DORM, FIVE, {}, 'in the same dorm are 5 times likelier to be linked'],
  [DORM, [5.3, 2, 12], {}, 'in the same dorm are very roughly 5 times likelier to be linked'],
  [{ netOut: ['sex'] }, [1.25, 1.2, 1.3], {}, 'of the same sex are 25% likelier to be linked'],
  [
    { netOut: ['major'] },
    [0.4, 0.3, 0.5],
    {},
    'with the same major are 60% less likely to be linked',
  ],
  [DORM, [0.001, 0, 0.002], {}, 'in the same dorm are over 99% less likely to be linked'],
  [DORM, [1.1, 0.9, 1.3], {}, 'in the same dorm are not clearly more or less likely to be linked'],
  [
    DORM,
    [0.35, 0.3, 0.4],
    ADDED,
    'in the same dorm are 35 percentage points likelier to be linked',
  ],
  [
    DORM,
    [-0.01, -0.012, -0.008],
    ADDED,
    'in the same dorm are 1 percentage point less likely to be linked',
  ],
  [{ ...DORM, weight: 'w' }, FIVE, {}, 'in the same dorm are 5 times more strongly linked'],
  [
    { ...DORM, weight: 'w' },
    [0.2, 0.18, 0.22],
    ADDED,
    'in the same dorm are more strongly linked, by 0.2 in weight',
  ],
  [
    { netOut: ['age'], bins: [{ column: 'age', quantiles: 2 }] },
    FIVE,
    {},
    'in the same range of age are 5 times likelier to be linked',
  ],
  [
    { netOutLinks: 'kin.csv' },
    FIVE,
    {},
    'linked in kin.csv are 5 times likelier to be linked here',
  ],
  [
    { netOutPlace: ['a', 'b'] },
    FIVE,
    {},
    '10 km apart are 5 times likelier to be linked than two that are 70 km apart',
  ],
  [
    { netOutDistance: ['age'] },
    [0.5, 0.4, 0.6],
    { near: 0 },
    'with the same age are 50% less likely to be linked than two that are 70 apart',
  ],
  [
    { netOut: ['dorm', 'year'], beta: 0.1 },
    FIVE,
    { effects: [], beta: 0.1 },
    'in the same dorm and year are taken to be 10 percentage points likelier to be linked',
  ],
])('%j with %j reads aloud', (settings, effect, change, words) => {
  expect(factsOf(summaryOf(settings, effect, change))[0]).toBe(`Two students ${words}.`)
})

test('a lopsided division is among the facts, however many covariates there are', () => {
  const after = { sizes: [87, 3], followsCovariate: { ari: 0 } }
  const facts = factsOf(summaryOf({ netOut: ['a', 'b', 'c'] }, FIVE, { after }))
  expect(facts[2]).toContain('One community holds 97% of the students')
})

test('any run gives up to three plain facts, and only strong evidence reveals', () => {
  const random = new Random(1)
  const pick = (choices) => choices[Math.floor(random.next() * choices.length)]
  for (let trial = 0; trial < 200; trial++) {
    const settings = {
      netOut: pick([[], ['dorm'], ['dorm', 'sex', 'major']]),
      ...pick([{}, { netOutDistance: ['x', 'y'] }, { netOutLinks: 'kin' }]),
      ...pick([{}, { weight: 'w' }, { outcome: 'score' }]),
    }
    const estimate = Math.exp(3 * random.normal())
    const evidence = pick(['strong', 'weak', 'none', null])
    const summary = summaryOf(settings, [estimate, estimate / 2, estimate * 2], {
      evidence,
      method: pick(settings.netOut.length ? METHOD_NAMES : ['degree-corrected']),
      near: pick([0, 10, 70]),
    })
    summary.after.sizes = pick([[90], [50, 40], new Array(150).fill(2)])
    const { headline, facts } = describeFinding(summary)
    expect([1, 2, 3]).toContain(facts.length)
    for (const fact of facts) expect(fact).toMatch(/^[A-Z].{20,130}\.$/)
    const aloud = [headline, ...facts, describeSureness(summary).line].join(' ')
    expect(aloud).not.toMatch(/ARI|interval|level|undefined|null|NaN| {2}/)
    if (evidence !== 'strong') expect(aloud).not.toMatch(/reveals|clearer than chance/)
  }
})

test.each([
  ['students', 'nodes.csv', 'StudentID', []],
  ['people', 'nodes.csv', 'person_id', []],
  ['airports', 'data.zip/airports_2019.csv.gz', 'id', []],
  ['regions', 'regions.csv', 'id', ['lobe']],
  ['nodes', 'regions.csv', 'id', ['region']],
  ['nodes', 'country.csv', 'id', []],
  ['nodes', 'student_cities.csv', 'id', []],
  ['nodes', 'nodes.csv', 'id', ['student']],
])('they are %s in %s, joined on %s, with the columns %j', (many, file, idColumn, names) => {
  const report = { network: { file: 'edges.csv' }, tables: [{ file, idColumn }] }
  expect(nounOf({ report, columns: names.map((name) => ({ name })) }).many).toBe(many)
})
