import { splitIntoLayers } from '@core/background/layering'
import { levelBackground } from '@core/background/levels'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { crossFactors } from '@core/graph/columns'
import { scoped } from '@core/kernels/heap'
import { budgetFor, givenDoubt } from '@core/search/budget'
import { networkOf } from '@core/search/network'
import { enoughDescents } from '@core/search/repeats'
import { expect, it } from 'vitest'
import { onHeap, range } from '../../support/models'
import { additive, drawNodes } from '../../support/social'

const job = new Job()
const full = budgetFor({ edgeCount: 1000 })

function descentsOf(within, between) {
  const probability = additive(within, between, 0)
  const drawn = drawNodes({ nodes: 400, blocks: 4, levels: 2, probability }).graph
  return scoped(() => {
    const covariate = crossFactors([], drawn.nodeCount)
    const layering = splitIntoLayers({ graph: onHeap(drawn), covariates: [], covariate }, job)
    const background = levelBackground(layering, true, job)
    const network = networkOf(background, [1], job)
    return enoughDescents({ background, network, budget: full, random: new Random(1) }, [1], job)
  })
}

it('makes a quarter of the fits where the first agree, each with a joined rung', () => {
  const { descents, doubt } = descentsOf(0.3, 0.01)
  expect(doubt).toBe(0)
  expect(descents.map((rungs) => rungs.length)).toEqual(range(5).map(() => 2))
})

it.each([
  ['are faint', 0.075, 0.025],
  ['are absent', 0.04, 0.04],
])('makes them all, and joins nothing, where communities %s', (_name, within, between) => {
  const { descents, doubt } = descentsOf(within, between)
  expect(doubt).toBe(1)
  expect(descents.map((rungs) => rungs.length)).toEqual(range(19).map(() => 1))
})

it('never gives less doubt more repeats, and full doubt the whole budget', () => {
  for (const edgeCount of [1e3, 1e5, 3e5, 1e7]) {
    const budget = budgetFor({ edgeCount })
    const budgets = range(11).map((tenths) => givenDoubt(budget, tenths / 10))
    expect(budgets.at(-1)).toEqual(budget)
    for (const name of ['fits', 'voters', 'sweeps']) {
      const series = budgets.map((own) => own[name])
      expect(series, name).toEqual([...series].sort((a, b) => a - b))
    }
    expect(budgets[0].voters).toBeGreaterThanOrEqual(2)
  }
})
