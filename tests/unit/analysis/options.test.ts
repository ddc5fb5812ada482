import { compareMethods } from '@core/analysis/compare'
import { Job } from '@core/base/job'
import { METHOD_NAMES, METHOD_OPTIONS, METHODS } from '@core/methods/descriptors'
import { analysisOptions } from '@core/methods/options'
import { IMPLEMENTATIONS } from '@core/methods/registry'
import { expect, onTestFinished, test, vi } from 'vitest'
import { homogeneous, planted, range, run } from '../../support/models'

const dataset = planted({ nodes: 60, levels: 2, blockMatrix: homogeneous(0.6, 0.1), beta: 0.3 })
const warnings = (options, on = dataset) =>
  run(on, { netOut: ['z'], ...options }).summary.warnings.filter((text) =>
    /ignored|reduced|not be tried/.test(text),
  )

test.each(METHOD_NAMES)(
  '%s reads the settings that its descriptor lists, and no others',
  (method) => {
    const read = new Set()
    const get = (options, name) => (read.add(name), options[name])
    const implementation = IMPLEMENTATIONS[method]
    const spy = vi
      .spyOn(IMPLEMENTATIONS, method)
      .mockImplementation((task, job) =>
        implementation({ ...task, options: new Proxy(task.options, { get }) }, job),
      )
    onTestFinished(() => spy.mockRestore())
    expect(warnings({ method })).toEqual([])
    expect(new Set([...read].filter((name) => name in METHOD_OPTIONS))).toEqual(
      new Set(METHODS[method].reads),
    )
  },
)

test.each([
  [{ dimension: 5 }, /dimension .* ignored.*Automatic/],
  [{ method: 'leiden', communities: 3 }, /number of communities .* ignored/],
  [{ method: 'algorithm-1', beta: 0.1 }, /beta.* ignored/],
  [{ method: 'algorithm-2', netOut: [], nettedDimension: 2 }, /ignored: nothing is netted out/],
  [{ method: 'sca', dimension: 90 }, /dimension was reduced from 90 to 60/],
  [{ method: 'casc', scree: 100 }, /scree length was reduced from 100 to 60/],
  [{ method: 'scc', dimension: 5 }, /dimension was reduced from 5 to 2/],
  [{ method: 'algorithm-1', scree: 70 }, /scree length was reduced from 70 to 60/],
  [{ method: 'algorithm-2', nettedDimension: 70 }, /netted dimension was reduced from 70 to 60/],
  [{ method: 'algorithm-1', blocks: [4, 80] }, /at most 60 here, so 80 could not be tried/],
])('%o gets one warning', (options, words) => {
  expect(warnings(options)).toEqual([expect.stringMatching(words)])
})

test('quantile bins that ties have merged are warned of', () => {
  const values = Float64Array.from(range(60), (i) => i % 3)
  const tied = { ...dataset, columns: [{ kind: 'numeric', name: 'age', values }] }
  const options = { method: 'sca', netOut: ['age'], bins: [{ column: 'age', quantiles: 10 }] }
  expect(warnings(options, tied)).toEqual([expect.stringContaining('reduced from 10 to 3')])
})

test('a comparison warns only of a setting that no method reads, and once', () => {
  const options = analysisOptions.parse({ netOut: ['z'], dimension: 2, blocks: [4] })
  const rows = compareMethods(dataset, ['leiden', 'sca', 'refined'], options, new Job())
  const ignored = rows.flatMap((row) => row.warnings).filter((text) => text.includes('ignored'))
  expect(ignored).toEqual([expect.stringContaining('number of blocks')])
})
