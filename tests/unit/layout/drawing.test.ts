import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { GraphBuilder } from '@core/graph/builder'
import { drawingOf, Drawings } from '@core/layout/drawing'
import { alignTo, boxOf, centre } from '@core/layout/points'
import { nettedPulls } from '@core/layout/pulls'
import { analysisOptions } from '@core/methods/options'
import { expect, test } from 'vitest'
import { cliqueEdges, datasetOf, mean, range } from '../../support/models'
import { drawNodes, multiplicative } from '../../support/social'

const settings = (options) => analysisOptions.parse(options)
const draw = (dataset, options = {}) => drawingOf(dataset, settings(options), new Job())
const apart = (points, i, j) =>
  Math.hypot(points[2 * i] - points[2 * j], points[2 * i + 1] - points[2 * j + 1])
const codesOf = (dataset, name) => dataset.columns.find((column) => column.name === name).codes

function graphOf(nodes, edges) {
  const builder = new GraphBuilder()
  for (const [i, j] of edges) builder.addEdge(i, j)
  return builder.build(nodes).graph
}

const linksAmong = (nodes, chance, random) =>
  range(nodes).flatMap((i) =>
    range(i).flatMap((j) => (random.next() < chance(i, j) ? [[i, j]] : [])),
  )

/** The share of each node's five nearest that have its value. */
function sorting(points, values) {
  const nodes = range(values.length)
  const shareFor = (i) => {
    const nearest = nodes
      .map((j) => [apart(points, i, j), j])
      .sort(([a], [b]) => a - b)
      .slice(1, 6)
    return mean(nearest.map(([, j]) => Number(values[j] === values[i])))
  }
  return mean(nodes.map(shareFor))
}

const campus = (seed = 1) =>
  drawNodes({
    nodes: 400,
    blocks: 2,
    levels: 4,
    spread: 0.4,
    seed,
    probability: multiplicative(0.08, 0.02, 8),
  })

test.each([1, 2, 3])('levels show before netting out, and only blocks after (seed %i)', (seed) => {
  const dataset = campus(seed)
  const { before, after, progress } = draw(dataset, { netOut: ['z'], seed })
  expect(progress).toBe(1)
  // By chance a quarter share a level, and half a block.
  expect(sorting(before, codesOf(dataset, 'z'))).toBeGreaterThan(0.9)
  expect(sorting(after, codesOf(dataset, 'z'))).toBeLessThan(0.4)
  expect(sorting(after, codesOf(dataset, 'block'))).toBeGreaterThan(0.9)
})

test('netting out distance dissolves the geography', () => {
  const random = new Random(1)
  const x = Float64Array.from(range(400), () => random.next())
  const chance = (i, j) =>
    (i % 2 === j % 2 ? 0.8 : 0.3) * (0.08 + Math.exp(-12 * Math.abs(x[i] - x[j])))
  const dataset = datasetOf(graphOf(400, linksAmong(400, chance, random)), { x })
  const { before, after } = draw(dataset, { netOutDistance: ['x'] })
  const quarters = x.map((value) => Math.floor(4 * value))
  expect(sorting(before, quarters)).toBeGreaterThan(0.75)
  expect(sorting(after, quarters)).toBeLessThan(0.45)
  expect(
    sorting(
      after,
      range(400).map((i) => i % 2),
    ),
  ).toBeGreaterThan(0.9)
})

test('a second network is netted out, and one that replaces it is drawn afresh', () => {
  const random = new Random(1)
  const kinBy = (size) =>
    graphOf(
      240,
      linksAmong(240, (i, j) => Number(i % size === j % size), random),
    )
  const graph = graphOf(
    240,
    linksAmong(240, (i, j) => (i % 6 === j % 6 ? 0.6 : 0.08), random),
  )
  const drawings = new Drawings()
  const options = settings({ netOutLinks: 'kin' })
  const [right, wrong] = [6, 7].map((size) => {
    const dataset = { ...datasetOf(graph), otherNetworks: [{ name: 'kin', graph: kinBy(size) }] }
    drawings.finish(dataset, options, new Job())
    return sorting(
      drawings.present(dataset, options).after,
      range(240).map((i) => i % 6),
    )
  })
  expect(right).toBeLessThan(0.3)
  expect(wrong).toBeGreaterThan(0.9)
})

test('a link pulls by the links that degrees predict between its levels, over those there are', () => {
  // Two triangles and a bridge: each has 7 of the 14 ends, so 3.5 are expected wherever they go.
  const graph = graphOf(6, [...cliqueEdges([0, 1, 2]), ...cliqueEdges([3, 4, 5]), [2, 3]])
  const dataset = datasetOf(graph, { z: [0, 0, 0, 1, 1, 1] })
  const { weights, offsets } = nettedPulls(dataset, settings({ netOut: ['z'] }), graph, new Job())
  expect(weights.slice(offsets[2], offsets[3])).toEqual(Float32Array.of(3.5 / 6, 3.5 / 6, 3.5))
})

test('the places depend on the seed, and not on how communities are found', () => {
  const dataset = campus()
  const drawn = draw(dataset, { netOut: ['z'], communities: 2 })
  expect(draw(dataset, { netOut: ['z'], communities: 6, method: 'refined' })).toEqual(drawn)
  expect(draw(dataset, { netOut: ['z'], method: 'leiden' })).toEqual({
    before: drawn.before,
    progress: 1,
  })
  expect(draw(dataset, { seed: 2 }).before).not.toEqual(drawn.before)
})

test('interruptions and looks change nothing, and progress never falls', () => {
  const [dataset, options] = [campus(), settings({ netOut: ['z'] })]
  const drawings = new Drawings()
  const random = new Random(1)
  const seen = []
  const job = new Job(() => {
    if (random.next() > 0.03) return
    seen.push(drawings.present(dataset, options)?.progress ?? 0)
    throw 'interrupted'
  })
  while (drawings.progress(dataset, options) < 1) {
    try {
      drawings.finish(dataset, options, job)
    } catch (error) {
      expect(error).toBe('interrupted')
    }
  }
  expect(seen.length).toBeGreaterThan(10)
  expect(seen).toEqual([...seen].sort((a, b) => a - b))
  expect(drawings.present(dataset, options)).toEqual(drawingOf(dataset, options, new Job()))
})

test('weights count only when the run asks for them, whatever their range', () => {
  const graph = graphOf(60, cliqueEdges(range(60)))
  const thirds = range(60).map((i) => i % 3)
  const weights = Float32Array.from(graph.neighbours, (j, at) =>
    thirds[Math.floor(at / 59)] === thirds[j] ? 1e30 : 1e-30,
  )
  const dataset = { ...datasetOf({ ...graph, weights }), weight: { name: 'w' } }
  expect(sorting(draw(dataset).before, thirds)).toBeLessThan(0.5)
  expect(sorting(draw(dataset, { weight: 'w', weightScale: 'raw' }).before, thirds)).toBe(1)
})

test('a mesh is unfolded', () => {
  const edges = range(1600)
    .flatMap((i) => [
      [i, i % 40 ? i - 1 : -1],
      [i, i - 40],
    ])
    .filter(([, j]) => j >= 0)
  const { before } = draw(datasetOf(graphOf(1600, edges)))
  const corner = (i, j, k) =>
    Math.sign(
      (before[2 * j] - before[2 * i]) * (before[2 * k + 1] - before[2 * i + 1]) -
        (before[2 * j + 1] - before[2 * i + 1]) * (before[2 * k] - before[2 * i]),
    )
  // A fold would mirror a part of it.
  const turns = range(49)
    .map((cell) => 200 * Math.floor(cell / 7) + 5 * (cell % 7))
    .map((i) => corner(i, i + 5, i + 200))
  expect(Math.abs(mean(turns))).toBe(1)
})

test.each([
  ['one node', 1, []],
  ['no edges', 30, []],
  ['one edge', 2, [[0, 1]]],
  ['a path', 4, range(3).map((i) => [i, i + 1])],
  ['a star', 200, range(199).map((i) => [0, i + 1])],
  ['a clique', 40, cliqueEdges(range(40))],
  ['equal cliques', 60, range(6).flatMap((c) => cliqueEdges(range(10).map((i) => 10 * c + i)))],
  ['a biclique', 40, range(400).map((k) => [k % 20, 20 + Math.floor(k / 20)])],
])('%s: every node has a spot of its own within the square', (_name, nodes, edges) => {
  const { before } = draw(datasetOf(graphOf(nodes, edges)))
  expect(before).toHaveLength(2 * nodes)
  expect(before.every((value) => Math.abs(value) <= 1.0001)).toBe(true)
  const gaps = range(nodes).flatMap((i) => range(i).map((j) => apart(before, i, j)))
  expect(gaps.filter((gap) => !(gap > 0.005))).toEqual([])
})

test('isolated nodes stand aside, and leave the main picture most of the page', () => {
  const edges = linksAmong(200, () => 0.1, new Random(1))
  const z = range(2200).map((i) => (i % 7 ? i % 2 : -1))
  const { before, after } = draw(datasetOf(graphOf(2200, edges), { z }), {
    netOut: ['z'],
    missing: 'drop',
  })
  expect(after.slice(400)).toEqual(before.slice(400))
  for (const points of [before, after]) {
    const main = boxOf(points.slice(0, 400))
    expect(Math.max(main.right - main.left, main.top - main.bottom)).toBeGreaterThan(1.6)
    expect(boxOf(points.slice(400)).left).toBeGreaterThan(main.right)
  }
})

test.each(range(6))('alignment undoes a turn, mirrored or not (seed %i)', (seed) => {
  const random = new Random(seed)
  const target = centre(Float32Array.from(range(40), () => random.normal()))
  const [angle, flip] = [7 * random.next(), seed % 2 ? -1 : 1]
  const turned = target.map((_, at) => {
    const [x, y] = [target[at & ~1], flip * target[at | 1]]
    return at & 1
      ? x * Math.sin(angle) + y * Math.cos(angle)
      : x * Math.cos(angle) - y * Math.sin(angle)
  })
  alignTo(turned, target).forEach((value, at) => expect(value).toBeCloseTo(target[at], 4))
})
