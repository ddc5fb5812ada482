import { splitIntoLayers } from '@core/background/layering'
import { levelBackground } from '@core/background/levels'
import { agreement } from '@core/base/agreement'
import { Job } from '@core/base/job'
import { meet } from '@core/base/labels'
import { Random } from '@core/base/random'
import { GraphBuilder } from '@core/graph/builder'
import { crossFactors } from '@core/graph/columns'
import { scoped } from '@core/kernels/heap'
import { Coarsening } from '@core/search/coarsening'
import { joinBySaving } from '@core/search/join'
import { networkOf } from '@core/search/network'
import { expect, it } from 'vitest'
import { onHeap, range } from '../../support/models'

const job = new Job()

it('joins the pieces of two large communities, and leaves twenty small ones apart', () => {
  const random = new Random(1)
  const sizes = [600, 400, ...range(20).map(() => 20)]
  const truth = Int32Array.from(sizes.flatMap((size, k) => range(size).map(() => k)))
  const builder = new GraphBuilder()
  truth.forEach((k, i) => {
    for (let link = 0; link < 8; link++) {
      builder.addEdge(i, truth.indexOf(k) + random.below(sizes[k]))
    }
    builder.addEdge(i, random.below(truth.length))
  })
  const pieces = meet(
    truth,
    truth.map((k) => (k < 2 ? random.below(15) : 0)),
  )
  expect(new Set(pieces).size).toBe(50)

  scoped(() => {
    const graph = onHeap(builder.build(truth.length).graph)
    const layering = splitIntoLayers(
      { graph, covariates: [], covariate: crossFactors([], truth.length) },
      job,
    )
    const network = networkOf(levelBackground(layering, true, job), [1], job)
    const groups = new Coarsening(network)
    groups.merge(pieces, job)
    joinBySaving(groups, 1, job)
    expect(agreement(groups.labels, truth).ari).toBe(1)
  })
})
