import { compareMethods } from '@core/analysis/compare'
import { NetoutError } from '@core/base/errors'
import { Job } from '@core/base/job'
import { comparisonCsv } from '@core/export/comparison'
import { analysisOptions } from '@core/methods/options'
import { expect, test } from 'vitest'
import { homogeneous, planted } from '../../support/models'

const dataset = planted({ nodes: 400, levels: 2, blockMatrix: homogeneous(0.3, 0.1), beta: 0.4 })
const compare = (methods, options, job = new Job()) =>
  compareMethods(dataset, methods, analysisOptions.parse({ communities: 2, ...options }), job)

test('rows score each method against the truth and the covariate', () => {
  expect(compare(['algorithm-2', 'sca'], { netOut: ['z'], truth: 'block' })).toMatchObject([
    { method: 'algorithm-2', communities: 2, ari: 1, covariateAri: expect.closeTo(0, 1) },
    { method: 'sca', ari: expect.closeTo(0, 1), covariateAri: 1 },
  ])
})

test('a method that fails has its message in its row, and the rest go on', () => {
  const [, failed, next] = comparisonCsv(compare(['scc', 'sca'], {}))
  expect(failed).toMatch(/^scc,,,,,,,"SCC clusters by the covariates, and none.*",,\n$/)
  expect(next).toMatch(/^sca,,2,,,,[\d.]+,,strong,\n$/)
})

test('a missing column or Cancel stops the whole comparison', () => {
  expect(() => compare(['sca'], { truth: 'height' })).toThrow(/no column named “height”/)
  const cancelled = new Job(({ fraction }) => {
    if (fraction > 0.5) throw new NetoutError({ kind: 'cancelled', reason: 'Cancelled.' })
  })
  expect(() => compare(['sca'], {}, cancelled)).toThrow('Cancelled.')
})
