import type { Job } from '../base/job'
import type { Graph } from '../graph/graph'
import { bytesOf, writeSections } from './container'
import { encodeManifest } from './manifest'
import type { Project } from './project'

const TEXTS_PER_TICK = 1 << 16

/** The bytes of a project file, in pieces that mostly point into the project's own arrays. */
export function* writeProject({ dataset, runs }: Project, job: Job): Iterable<Uint8Array> {
  const { graph, direction, otherNetworks, ids, columns } = dataset
  const arrays = new Map<string, ArrayBufferView>()

  function addTexts(name: string, count: number, textAt: (index: number) => string) {
    const { text, ends } = packTexts(count, textAt, job)
    arrays.set(`${name}/text`, text).set(`${name}/ends`, ends)
  }

  function addGraph(name: string, { nodeCount, edgeCount, offsets, neighbours, weights }: Graph) {
    arrays.set(`${name}/offsets`, offsets.subarray(0, nodeCount + 1))
    arrays.set(`${name}/neighbours`, neighbours.subarray(0, 2 * edgeCount))
    if (weights) arrays.set(`${name}/weights`, weights.subarray(0, 2 * edgeCount))
  }

  addGraph('graph', graph)
  if (direction) arrays.set('direction/ways', direction.ways)
  if (direction?.ownWeights) arrays.set('direction/ownWeights', direction.ownWeights)
  otherNetworks?.forEach((other, o) => addGraph(`otherNetworks/${o}`, other.graph))
  addTexts('ids', graph.nodeCount, (node) => ids.get(node))
  columns.forEach((column, c) => {
    if (column.kind === 'numeric') return arrays.set(`columns/${c}/values`, column.values)
    addTexts(`columns/${c}/levels`, column.levels.length, (level) => column.levels[level])
    arrays.set(`columns/${c}/codes`, column.codes)
  })
  runs.forEach((run, r) => {
    arrays.set(`runs/${r}/before`, run.before).set(`runs/${r}/leftOut`, run.leftOut)
    run.scales.forEach(({ community, confidence }, s) => {
      arrays.set(`runs/${r}/scales/${s}/community`, community)
      arrays.set(`runs/${r}/scales/${s}/confidence`, confidence)
    })
    for (const [stage, embedding] of Object.entries(run.embeddings)) {
      embedding.forEach((axis, d) => arrays.set(`runs/${r}/${stage}/${d}`, axis))
    }
  })

  const manifest = encodeManifest({
    dataset: {
      name: dataset.name,
      simulated: dataset.simulated,
      nodes: graph.nodeCount,
      edges: graph.edgeCount,
      columns: columns.map(({ name, kind }) => ({ name, kind })),
      nameColumn: dataset.nameColumn,
      weight: dataset.weight,
      direction: direction && { declared: direction.declared },
      otherNetworks: otherNetworks?.map((other) => ({
        name: other.name,
        edges: other.graph.edgeCount,
      })),
      report: dataset.report,
      warnings: dataset.warnings,
    },
    runs: runs.map(({ names, summary, scales, embeddings: { raw, netted } }) => ({
      names,
      summary,
      scales: scales.map(({ names, summary }) => ({ names, summary })),
      dimensions: { raw: raw?.length, netted: netted?.length },
    })),
    arrays: [...arrays.keys()],
  })
  yield* writeSections([manifest, ...[...arrays.values()].map(bytesOf)], job)
}

/** Texts end to end in UTF-8, and where each one ends. */
function packTexts(count: number, textAt: (index: number) => string, job: Job) {
  const encoder = new TextEncoder()
  const ends = new Uint32Array(count)
  let text = new Uint8Array(1024)
  let end = 0
  for (let i = 0; i < count; i++) {
    if (i % TEXTS_PER_TICK === 0) job.tick()
    const next = textAt(i)
    const most = end + 3 * next.length
    if (most > text.length) {
      const larger = new Uint8Array(Math.ceil(1.5 * most))
      larger.set(text)
      text = larger
    }
    ends[i] = end += encoder.encodeInto(next, text.subarray(end)).written
  }
  return { text: text.subarray(0, end), ends }
}
