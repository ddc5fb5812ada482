import { expect, test } from 'vitest'
import { homogeneous, planted, range, run } from '../../support/models'
import { exported } from './support'

const drawn = planted({ nodes: 60, levels: 2, blockMatrix: homogeneous(0.6, 0.1), beta: 0.1 })
const age = { kind: 'numeric', name: 'age', values: Float64Array.from(range(60), (i) => i % 20) }
const dataset = { ...drawn, columns: [...drawn.columns, age] }
const result = run(dataset, { netOutDistance: ['age'], netOut: ['z'], outcome: 'block' })
const changed = (change) => ({ ...result, summary: { ...result.summary, ...change } })
const svg = (of, figure) => exported(dataset, of, { format: 'svg', figure }).text

test('a rate that decays exponentially is drawn as a straight, falling line', () => {
  const rates = [0.4, 0.1, 0.025]
  const band = { low: [0.3, 0.05, 0], high: [0.5, 0.2, 0.1] }
  const curve = { distances: [0, 5, 10], rates, ...band, near: 1, far: 9 }
  const text = svg(changed({ effects: [{ covariate: 'difference in <age>', curve }] }), 'distance')
  const points = /<polyline points="(.*?) "/.exec(text)[1].split(' ')
  const [first, middle, last] = points.map((point) => Number(point.split(',')[1]))
  expect(last).toBeGreaterThan(first + 100)
  expect(middle).toBeCloseTo((first + last) / 2, 1)
  expect(text).toContain('Difference in &lt;age&gt;')
  expect(text).not.toMatch(/NaN|Infinity/)
})

test('the report tells of the curve, the ties and the shuffles', () => {
  const { text } = exported(dataset, result, { format: 'html' })
  expect(text).toContain('Link rate against distance')
  expect(text).toContain(
    'The effect of z (2 levels) was netted out. The absolute difference in age',
  )
  expect(text).toMatch(/with difference in age: .* at a difference of \d/)
  expect(text).toContain('60 nodes share their place')
  expect(text).toContain('among nodes with a small difference in age, within levels of z')
})

test('only a directed run labels its matrices with from and to', () => {
  const directed = changed({ options: { ...result.summary.options, directed: true } })
  expect(svg(directed, 'mixing')).toMatch(/>From<[^]*>To</)
  expect(svg(result, 'mixing')).not.toContain('>From<')
  expect(exported(dataset, directed, { format: 'html' }).text).toContain('treated as directed')
})
