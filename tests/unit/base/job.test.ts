import { Job } from '@core/base/job'
import { expect, test } from 'vitest'

test('progress never goes back, and a part with no name keeps the last stage', () => {
  const reports = []
  const job = new Job(({ stage, fraction }) => reports.push(`${stage} ${fraction}`))
  job.part(0, 0.5, 'Reading').tick(0.5)
  job.tick()
  job.part(0.5, 1).part(0.5, 1, 'Writing')
  expect(reports).toEqual([
    'Reading 0',
    'Reading 0.25',
    'Reading 0.25',
    'Reading 0.5',
    'Writing 0.75',
  ])
})
