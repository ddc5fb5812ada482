import { NetoutError } from '@core/base/errors'
import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { runBatch } from '@core/cohort/batch'
import { cohortSettings } from '@core/cohort/cohort'
import { cohortMembers } from '@core/cohort/members'
import { mergeBatches } from '@core/cohort/records'
import { surveyCohort } from '@core/cohort/survey'
import { simulatedEdges, simulatedNodes } from '@core/export/simulated'
import { predict } from '@core/queries/prediction'
import { simulationSettings } from '@core/theory/lab'
import { ratioMap } from '@core/theory/maps'
import { simulate } from '@core/theory/simulate'
import { describe, expect, it } from 'vitest'
import { mean, range, run } from '../../support/models'
import { source } from '../formats/sources'

const draw = (settings) => simulate(simulationSettings.parse(settings), new Job())

function memoryFolder() {
  const files = new Map()
  const write = (name, pieces) => files.set(name, [...pieces].join(''))
  return { files, names: () => [...files.keys()], readText: (name) => files.get(name), write }
}

describe('a batch', () => {
  const files = range(3).flatMap((seed) => {
    const dataset = draw({ nodes: 120, a: 0.5, seed })
    const text = (pieces) => [...pieces(dataset, new Job())].join('')
    return [
      source(`in/s${seed}_edges.csv`, text(simulatedEdges)),
      source(`in/s${seed}_nodes.csv`, text(simulatedNodes)),
    ]
  })
  const members = cohortMembers(
    [source('in/s1b.csv', ''), source('in/README.md', 'Notes'), ...files],
    [],
    {},
  )
  const batch = (folder, change = {}, job = new Job()) => {
    const settings = cohortSettings.parse({
      options: { netOut: ['covariate'], truth: 'block' },
      ...change,
    })
    return runBatch(members, settings, {}, folder, job)
  }

  it('gives each network its own table, and goes past a bad file', () => {
    const folder = memoryFolder()
    const results = batch(folder)
    expect(results.map(({ runs, problem }) => runs[0]?.ari ?? problem.reason)).toEqual([
      1,
      1,
      'The file is empty.',
      1,
    ])
    expect(folder.files.get('s0_edges.communities.csv').split('\n')).toHaveLength(122)
    expect(folder.files.get('summary.csv').split('\n')).toHaveLength(6)
  })

  it('offers the columns that the first network lacks, and names only a shared table', () => {
    const odd = [
      source('in/a_edges.csv', 'from,to\n1,2\n2,3\n'),
      source('in/a_nodes.csv', 'id,age\n1,30\n2,41\n3,52\n'),
    ]
    const survey = (shared) =>
      surveyCohort(cohortMembers([...odd, ...files], shared, {}), new Job())
    expect(survey([]).columns.map(({ name }) => name)).toEqual(['age', 'block', 'covariate'])
    expect(survey([]).tables).toEqual([])
    expect(survey([source('all.csv', 'id,side\n1,a\n2,b\n3,a\n')]).tables).toEqual(['all.csv'])
  })

  it('tabulates evidence and stability last, and resumes from no record that lacks them', () => {
    const folder = memoryFolder()
    batch(folder)
    expect(folder.files.get('summary.csv')).toMatch(
      /,problem,evidence,stability\n.*,,strong,[\d.]*\n/,
    )
    const record = JSON.parse(folder.files.get('s0_edges.result.json'))
    delete record.member.runs[0].evidence
    folder.files.set('s0_edges.result.json', JSON.stringify(record))
    expect(mergeBatches([folder])[0].runs[0].evidence).toBeNull()
    expect(batch(folder).map(({ resumed }) => resumed)).toEqual([false, true, false, true])
  })

  it('resumes where it was stopped, unless the settings have changed', () => {
    const folder = memoryFolder()
    const stopping = new Job(({ stage }) => {
      if (stage.includes('2 of 4')) {
        throw new NetoutError({ kind: 'cancelled', reason: 'Cancelled.' })
      }
    })
    expect(() => batch(folder, {}, stopping)).toThrow('Cancelled')
    expect(batch(folder).map(({ resumed }) => resumed)).toEqual([true, false, false, false])
    expect(batch(folder, { options: { seed: 2 } }).some(({ resumed }) => resumed)).toBe(false)
  })

  it('in shards, merges to what one batch gives', () => {
    const [whole, ...shards] = range(3).map(memoryFolder)
    const facts = (results) => results.map(({ name, runs }) => [name, runs[0]?.effect])
    shards.forEach((folder, i) =>
      expect(batch(folder, { shard: { index: i + 1, count: 2 } })).toHaveLength(2),
    )
    expect(facts(mergeBatches(shards))).toEqual(facts(batch(whole)))
    batch(whole, { labels: ['block', 'covariate'] })
    expect(() => mergeBatches([whole, ...shards])).toThrow(/different settings/)
  })
})

it('a map marks impossible models, and its contour lies where Corollary 1 puts it', () => {
  const { xs, betas, ratios, contour } = ratioMap({
    model: 'homogeneous',
    base: 0.1,
    communities: 2,
  })
  ratios.forEach((row, y) =>
    row.forEach((ratio, x) => expect(Number.isNaN(ratio)).toBe(xs[x] + betas[y] > 1)),
  )
  // Where β > a − b, the ratio is 1 when a + b + β is.
  const points = contour.flat().filter(([a, beta]) => beta > a - 0.08)
  expect(points.length).toBeGreaterThan(10)
  for (const [a, beta] of points) expect(a + 0.1 + beta).toBeCloseTo(1, 2)
})

it.each(['refined', 'algorithm-2'])(
  'a run of %s has its model’s ratio, and ellipses that hold 95%',
  (method) => {
    const model = method === 'refined' ? { communities: 3 } : { communities: 2 }
    const dataset = draw({ nodes: 1200, a: 0.3, b: 0.1, beta: 0.1, ...model })
    const fitted = run(dataset, {
      netOut: ['covariate'],
      method,
      dimension: 3,
      nettedDimension: 2,
      blocks: [4],
    })
    const { ratio, ellipses } = predict(dataset, fitted)
    // Theorem 2 for three blocks and for two.
    expect(ratio).toBeCloseTo(method === 'refined' ? 0.366 : 0.214, 1.4)
    const [x, y] = fitted.embeddings.netted
    const inside = range(1200).map((i) => {
      const outline = ellipses[fitted.community[i] - 1]
      return +outline
        .slice(1)
        .every(
          ([u, v], k) => (outline[k][0] - x[i]) * (v - y[i]) > (outline[k][1] - y[i]) * (u - x[i]),
        )
    })
    expect(mean(inside)).toBeCloseTo(0.95, 1.3)
  },
)

it('nets a distance and a shared second network out of every member', () => {
  const nodes = range(60)
  const pairs = nodes.flatMap((u) => nodes.slice(u + 1).map((v) => [u, v]))
  const table = (header, rows) => [header, ...rows].join('\n')
  const edges = (seed) => {
    const random = new Random(seed)
    return table(
      'source,target',
      pairs.filter(([u, v]) => random.next() < 2 ** ((u - v) / 8)),
    )
  }
  const kin = (count) =>
    source(
      'in/kin.csv',
      table(
        'source,target',
        range(count).map((u) => [u, u + 7]),
      ),
    )
  const folder = memoryFolder()
  function batch(second) {
    const files = [source('in/a.csv', edges(1)), source('in/b.csv', edges(2)), second]
    const places = source(
      'places.csv',
      table(
        'id,x',
        nodes.map((u) => [u, u]),
      ),
    )
    const options = { netOutDistance: ['x'], netOutLinks: 'kin.csv', communities: 1 }
    const members = cohortMembers(files, [places], {}, second)
    return runBatch(members, cohortSettings.parse({ options }), {}, folder, new Job())
  }
  const runs = batch(kin(40)).flatMap((member) => member.runs)
  expect(runs.map((run) => run.pairs)).toEqual(Array(2).fill(['difference in x', 'kin.csv']))
  expect(Math.abs(mean(runs.map((run) => run.halvingDistance)) - 8)).toBeLessThan(2)
  expect(folder.files.get('summary.csv')).toMatch(/halving_distance\n.*difference in x × kin.csv/)
  expect(batch(kin(40))[0].resumed).toBe(true)
  expect(batch(kin(50))[0].resumed).toBe(false)
})
