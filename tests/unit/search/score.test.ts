import { Random } from '@core/base/random'
import { fitDegrees } from '@core/methods/block-models/degrees'
import { evidenceFor } from '@core/methods/evidence'
import { analysisOptions } from '@core/methods/options'
import { batchesOf, budgetFor } from '@core/search/budget'
import { refine } from '@core/search/chain'
import { bestSupported, bothPay } from '@core/search/score'
import { describe, expect, it } from 'vitest'
import { range } from '../../support/models'
import { backgroundOf, inScope, job, labelled, levelled, network } from '../background/naive'

describe('bothPay', () => {
  const [team, wing] = [labelled(360, (i) => i % 9), labelled(360, (i) => i % 3)]
  it.each([
    { truth: 'teams in wings', rates: [0.4, 0.1, 0.02], pay: true },
    { truth: 'teams alone', rates: [0.4, 0.04, 0.04], pay: false },
    { truth: 'wings alone', rates: [0.2, 0.2, 0.02], pay: false },
  ])(
    'is $pay for $truth',
    inScope(({ rates, pay }) => {
      const chance = (i, j) => rates[team[i] === team[j] ? 0 : wing[i] === wing[j] ? 1 : 2]
      const background = backgroundOf(network(360, chance, { columns: { z: (i) => i % 2 } }), ['z'])
      const [coarse, fine] = [wing, team].map((labels) =>
        refine(background, labels, 'cohesive', 0, new Random(1), job),
      )
      // That the wings pay on their own decides nothing.
      expect(coarse.saving).toBeGreaterThan(3)
      expect(bothPay(coarse, fine, background)).toBe(pay)
    }),
  )
})

describe('bestSupported', () => {
  const candidate = (count, saving, agreement) => ({
    labels: labelled(64, (i) => i % count),
    count,
    saving,
    agreement,
  })
  it.each([
    ['a finer one that fits agree on', 200, 0.95, 8],
    ['the coarser, when the finer one’s lead is within its disagreement', 200, 0.7, 2],
    ['a finer one that saves far more, though fits disagree', 1000, 0.5, 8],
    ['the coarser, when it saves more', 90, 1, 2],
  ])('takes %s', (_name, saving, agreement, count) => {
    const candidates = [candidate(8, saving, agreement), candidate(2, 100, 1)]
    expect(bestSupported(candidates).count).toBe(count)
    expect(bestSupported(candidates.reverse()).count).toBe(count)
  })

  it('keeps a small community that the coarsest good candidate has merged away', () => {
    const merged = { labels: labelled(400, (i) => i % 2), saving: 100, agreement: 0.9 }
    const whole = { ...merged, labels: labelled(400, (i) => (i < 8 ? 2 : i % 2)), saving: 105 }
    const finer = { ...merged, labels: labelled(400, (i) => i % 4), saving: 108 }
    expect(bestSupported([merged, whole, finer])).toBe(whole)
    expect(bestSupported([merged, finer])).toBe(merged)
  })

  it('has no answer without candidates', () => expect(bestSupported([])).toBeUndefined())
})

describe('budgetFor', () => {
  const budgets = range(60).map((step) => budgetFor({ edgeCount: Math.round(1.45 ** step) }))
  it('never gives a larger graph more', () => {
    const series = (name) => budgets.map((budget) => Number(budget[name]))
    for (const name of [
      'fits',
      'fullRungs',
      'voters',
      'sweeps',
      'counts',
      'secondOpinions',
      'eigenvalues',
    ]) {
      expect(series(name), name).toEqual(series(name).sort((a, b) => b - a))
    }
    expect(series('tolerance')).toEqual(series('tolerance').sort((a, b) => a - b))
  })

  it('keeps fits enough to compare, and has one for each voter', () => {
    for (const { fits, voters, sweeps } of budgets) {
      expect(voters).toBeGreaterThanOrEqual(2)
      expect(sweeps).toBeGreaterThanOrEqual(1)
      expect(fits).toBeGreaterThanOrEqual(voters)
    }
    expect(budgets[0].fits).toBeGreaterThan(budgets.at(-1).fits)
  })
})

describe('batchesOf', () => {
  it.each([
    [1, 0],
    [7, 1e6],
    [1001, 249_999],
    [1001, 250_000],
    [5003, 1e8],
  ])('covers %i rows of %i entries once', (rows, entries) => {
    const { spans } = batchesOf(rows, entries)
    expect(spans.flatMap(([first, length]) => range(length).map((i) => first + i))).toEqual(
      range(rows),
    )
  })
})

describe('fitDegrees', () => {
  const size = 600
  const random = new Random(3)
  const [none, halves] = [new Int32Array(size), labelled(size, (i) => i % 2)]
  const twoValues = range(size).map((i) => (i % 2 ? 1.4 : 0.6))
  it.each([
    { name: 'one θ', theta: range(size).fill(1), labels: none, shape: 'even' },
    { name: 'two values of θ', theta: twoValues, labels: none, shape: 'classes' },
    { name: 'a θ for each community', theta: twoValues, labels: halves, shape: 'even' },
    {
      name: 'log-normal θ',
      theta: range(size).map(() => Math.exp(0.5 * random.normal())),
      labels: none,
      shape: 'continuous',
    },
    {
      name: 'uniform θ',
      theta: range(size).map(() => 0.4 + 1.2 * random.next()),
      labels: halves,
      shape: 'continuous',
    },
  ])(
    'calls $name $shape',
    inScope(({ theta, labels, shape }) => {
      expect(
        fitDegrees(backgroundOf(network(size, (i, j) => 0.06 * theta[i] * theta[j])), labels),
      ).toBe(shape)
    }),
  )
})

describe('evidenceFor', () => {
  const size = 400
  const [block, z] = [labelled(size, (i) => i % 2), labelled(size, (i) => (i >> 1) % 2)]
  const chance = (i, j) => (block[i] === block[j] ? 0.06 : 0.015) * (z[i] === z[j] ? 4 : 1)
  const dataset = network(size, chance, { columns: { z: (i) => z[i] } })
  const evidence = (data, labels, method = 'algorithm-1') =>
    evidenceFor(
      { ...levelled(data, ['z']), options: analysisOptions.parse({ method }) },
      labels,
      job,
    )

  it.each([
    { name: 'the planted blocks', labels: block, verdict: 'strong' },
    {
      name: 'an unrelated partition',
      labels: labelled(size, (i) => (i >> 2) % 2),
      verdict: 'none',
    },
    { name: 'the covariate, once netted out', labels: z, verdict: 'none' },
    { name: 'one community', labels: new Int32Array(size), verdict: 'none' },
  ])(
    'is $verdict for $name',
    inScope(({ labels, verdict }) => {
      expect(evidence(dataset, labels)).toBe(verdict)
    }),
  )

  it(
    'is strong for the covariate under a method that nets nothing out',
    inScope(() => {
      expect(evidence(dataset, z, 'leiden')).toBe('strong')
    }),
  )

  it(
    'is weak for sparse blocks with enough errors to cost more than they save',
    inScope(() => {
      const sparse = network(size, (i, j) => (block[i] === block[j] ? 0.035 : 0.004), {
        columns: { z: (i) => z[i] },
      })
      expect(evidence(sparse, block)).toBe('strong')
      expect(
        evidence(
          sparse,
          block.map((k, i) => (i % 13 ? k : 1 - k)),
        ),
      ).toBe('weak')
    }),
  )
})
