import { textOf } from '@core/base/caution'
import { Job } from '@core/base/job'
import { readProject } from '@core/project/read'
import { writeProject } from '@core/project/write'
import { cautionsOf, remediedOptions } from '@core/wording/remedies'
import { expect, test } from 'vitest'
import { homogeneous, planted, range, run } from '../../support/models'
import { joined } from '../export/support'
import { source } from '../formats/sources'

const NODES = 80
const drawn = planted({ nodes: NODES, levels: 2, blockMatrix: homogeneous(0.4, 0.1), beta: 0.2 })
const numbers = (name, value) => ({
  kind: 'numeric',
  name,
  values: Float64Array.from(range(NODES), value),
})
const dataset = {
  ...drawn,
  columns: [
    ...drawn.columns,
    numbers('age', (i) => 20 + i / 3),
    numbers('lat', (i) => (i * 7) % 50),
    numbers('lon', (i) => (i * 11) % 60),
    numbers('gappy', (i) => (i % 10 ? i % 7 : NaN)),
  ],
}
const BINNED = { netOut: ['age'], bins: [{ column: 'age', quantiles: 2 }] }
const offered = (summary, kind) => cautionsOf(summary).find(({ remedy }) => remedy?.kind === kind)

test.each([
  ['as distance', BINNED],
  ['swap place', { netOutPlace: ['lon', 'lat'] }],
  ['drop missing', { netOutDistance: ['gappy'] }],
  ['net out', { netOutDistance: ['age'], method: 'leiden' }],
])('the remedy “%s” names no flag, and ends its warning', (kind, options) => {
  const { summary } = run(dataset, options)
  const { text, brief, remedy } = offered(summary, kind)
  expect(summary.warnings).toContain(text)
  expect(brief).not.toContain('--')
  const next = run(dataset, remediedOptions(summary.options, remedy))
  expect(offered(next.summary, kind)).toBeUndefined()
})

test('a project keeps its remedies, and shows as plain any that it lacks or that is damaged', () => {
  const bytes = joined(writeProject({ dataset, runs: [run(dataset, BINNED)] }, new Job()))
  const [{ summary }] = readProject(source('work.netout', bytes), new Job()).runs
  expect(offered(summary, 'as distance').remedy.column).toBe('age')
  expect(cautionsOf(summary).map(textOf)).toEqual(summary.warnings)

  const later = summary.remedies.map((stored) => ({ ...stored, remedy: { kind: 'unheard of' } }))
  for (const remedies of [undefined, 7, [null], later]) {
    expect(cautionsOf({ ...summary, remedies })).toEqual(summary.warnings)
  }
})
