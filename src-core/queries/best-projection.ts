// The leading two coordinates often show only degree and the covariate. A view opens instead on
// the pair in which most nodes lie nearest to the centre of their own group.
import type { Run } from '../analysis/run'
import type { Stage } from '../base/results'
import { mean } from '../base/vectors'
import { MAX_COLOURS, type Projection } from './appearance'
import { fitScale, isHeavyTailed } from './axis-scales'

const SAMPLE_SIZE = 1000
const COORDINATES_TRIED = 12

export function bestProjections(run: Run): { before: Projection; after: Projection } {
  return {
    before: bestProjection(run, run.embeddings.raw ? 'raw' : 'netted', run.before),
    after: bestProjection(run, run.embeddings.netted ? 'netted' : 'raw', run.community),
  }
}

function bestProjection(run: Run, stage: Stage, partition: Int32Array): Projection {
  const coordinates = run.embeddings[stage]!.slice(0, COORDINATES_TRIED)
  const scale = coordinates.some(isHeavyTailed) ? 'compressed' : 'linear'
  const nodes = sampleNodes(partition)
  const labels = [...new Set(nodes.map((node) => partition[node]))]
  const groups = nodes.map((node) => labels.indexOf(partition[node]))
  const distances = coordinates.map((values) => {
    const { place } = fitScale(values, scale)
    const placed = nodes.map((node) => place(values[node]))
    return distancesToCentres(placed, groups, labels.length)
  })

  let best = { x: 0, y: 1, hits: -1 }
  for (let y = 1; y < distances.length; y++) {
    for (let x = 0; x < y; x++) {
      const hits = groups.filter((own, i) => isNearest(own, distances[x][i], distances[y][i]))
      if (hits.length > best.hits) best = { x, y, hits: hits.length }
    }
  }
  return { stage, x: best.x, y: best.y, scale }
}

/** Only from groups with a colour of their own, since no plot tells the others apart. */
function sampleNodes(partition: Int32Array): number[] {
  const coloured: number[] = []
  for (let node = 0; node < partition.length; node++) {
    if (partition[node] > 0 && partition[node] <= MAX_COLOURS) coloured.push(node)
  }
  const step = Math.max(1, coloured.length / SAMPLE_SIZE)
  const length = Math.min(coloured.length, SAMPLE_SIZE)
  return Array.from({ length }, (_, i) => coloured[Math.floor(i * step)])
}

/** Entry [i][k] is the squared distance from value i to group k's mean, in pooled variances. */
function distancesToCentres(values: number[], groups: number[], groupCount: number): number[][] {
  const centres = Array.from({ length: groupCount }, (_, group) =>
    mean(values.filter((_, i) => groups[i] === group)),
  )
  const variance = mean(values.map((value, i) => (value - centres[groups[i]]) ** 2))
  return values.map((value) => centres.map((centre) => (value - centre) ** 2 / (variance + 1e-12)))
}

const isNearest = (own: number, alongX: number[], alongY: number[]) =>
  alongX.every((_, k) => k === own || alongX[k] + alongY[k] > alongX[own] + alongY[own])
