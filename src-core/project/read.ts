import type { Run, RunScale } from '../analysis/run'
import { atScale, type RunBasis } from '../analysis/scales'
import { inputError } from '../base/errors'
import type { Job } from '../base/job'
import type { ByteSource } from '../formats/source'
import type { Column, Dataset } from '../graph/dataset'
import type { Direction, Graph } from '../graph/graph'
import { NodeIds } from '../graph/node-ids'
import { checkAscending, checkDirection, checkGraph, checkRun } from './checks'
import { check, Damage, readSections } from './container'
import { currentScaleOf, decodeManifest, type Manifest } from './manifest'
import type { Project } from './project'

export { isProject } from './container'

const TEXTS_PER_TICK = 1 << 16

interface ArrayType<Values> {
  new (buffer: ArrayBuffer): Values
  BYTES_PER_ELEMENT: number
}

/** A file's arrays, by name. */
class Arrays {
  private readonly buffers: Map<string, ArrayBuffer>

  constructor(names: string[], sections: ArrayBuffer[]) {
    check(sections.length >= names.length, 'it ends too early')
    check(sections.length === names.length, 'it goes on past its end')
    this.buffers = new Map(names.map((name, i) => [name, sections[i]]))
  }

  has(name: string): boolean {
    return this.buffers.has(name)
  }

  get<Values>(name: string, Type: ArrayType<Values>, length?: number): Values {
    const buffer = this.buffers.get(name)
    check(buffer, `it lacks “${name}”`)
    const held = buffer.byteLength / Type.BYTES_PER_ELEMENT
    check(held === (length ?? Math.floor(held)), `“${name}” has the wrong length`)
    return new Type(buffer)
  }

  /** Texts that must all differ. */
  texts(name: string, job: Job, count?: number): NodeIds {
    const ends = this.get(`${name}/ends`, Uint32Array, count)
    const text = this.get(`${name}/text`, Uint8Array, ends.at(-1) ?? 0)
    checkAscending(ends, `“${name}” is out of order`)
    const texts = new NodeIds()
    for (let i = 0; i < ends.length; i++) {
      if (i % TEXTS_PER_TICK === 0) job.tick()
      texts.intern(text, i === 0 ? 0 : ends[i - 1], ends[i])
    }
    check(texts.count === ends.length, `“${name}” repeats a text`)
    return texts
  }
}

export function readProject(source: ByteSource, job: Job): Project {
  try {
    const [head, ...sections] = readSections(source, job.part(0, 0.6, 'Reading the project'))
    check(head, 'it ends too early')
    const manifest = decodeManifest(head)
    const arrays = new Arrays(manifest.arrays, sections)
    const checking = job.part(0.6, 1, 'Checking the project')
    const dataset = readDataset(manifest.dataset, arrays, checking)
    const runs = manifest.runs.map((entry, r) => {
      checking.tick()
      return readRun(entry, `runs/${r}`, arrays, dataset.graph.nodeCount)
    })
    return { dataset, runs }
  } catch (error) {
    if (!(error instanceof Damage)) throw error
    throw inputError(
      `This project is damaged: ${error.message}.`,
      'Open another copy of it, or start again from the data files.',
      { file: source.name },
    )
  }
}

function readDataset(entry: Manifest['dataset'], arrays: Arrays, job: Job): Dataset {
  const { nodes, edges, columns, direction, otherNetworks, ...described } = entry

  function readGraph(name: string, edgeCount: number, weighted = false): Graph {
    const graph: Graph = {
      nodeCount: nodes,
      edgeCount,
      offsets: arrays.get(`${name}/offsets`, Uint32Array, nodes + 1),
      neighbours: arrays.get(`${name}/neighbours`, Uint32Array, 2 * edgeCount),
    }
    if (weighted) graph.weights = arrays.get(`${name}/weights`, Float32Array, 2 * edgeCount)
    checkGraph(graph, job)
    return graph
  }

  function readDirection(graph: Graph, declared: boolean): Direction {
    const read: Direction = { ways: arrays.get('direction/ways', Uint8Array, 2 * edges), declared }
    if (arrays.has('direction/ownWeights')) {
      read.ownWeights = arrays.get('direction/ownWeights', Float32Array, 2 * edges)
    }
    checkDirection(graph, read, job)
    return read
  }

  function readColumn({ name, kind }: (typeof columns)[number], c: number): Column {
    if (kind === 'numeric') {
      return { kind, name, values: arrays.get(`columns/${c}/values`, Float64Array, nodes) }
    }
    const texts = arrays.texts(`columns/${c}/levels`, job)
    const levels = Array.from({ length: texts.count }, (_, level) => texts.get(level))
    const codes = arrays.get(`columns/${c}/codes`, Int32Array, nodes)
    const isLevel = (code: number) => code >= -1 && code < levels.length
    check(codes.every(isLevel), `the column “${name}” has a value that is none of its levels`)
    return { kind, name, levels, codes }
  }

  const weighted = arrays.has('graph/weights') || (entry.weight && !entry.weight.fault)
  const graph = readGraph('graph', edges, weighted)
  const ids = arrays.texts('ids', job, nodes)
  const dataset: Dataset = { ...described, graph, ids, columns: columns.map(readColumn) }
  if (direction) dataset.direction = readDirection(graph, direction.declared)
  if (otherNetworks) {
    dataset.otherNetworks = otherNetworks.map((other, o) => ({
      name: other.name,
      graph: readGraph(`otherNetworks/${o}`, other.edges),
    }))
  }
  return dataset
}

function readRun(entry: Manifest['runs'][number], at: string, arrays: Arrays, nodes: number): Run {
  const { names, summary } = entry
  const readScale = (described: Pick<RunScale, 'names' | 'summary'>, folder: string) => ({
    ...described,
    community: arrays.get(`${folder}/community`, Int32Array, nodes),
    confidence: arrays.get(`${folder}/confidence`, Float32Array, nodes),
  })
  const scales = entry.scales?.map((scale, s) => readScale(scale, `${at}/scales/${s}`)) ?? [
    readScale({ names: names.communities, summary: currentScaleOf(entry) }, at),
  ]
  check(scales[summary.scale - 1] && scales[summary.leadScale - 1], 'a run lacks one of its scales')
  const run: RunBasis = {
    names,
    summary,
    scales,
    before: arrays.get(`${at}/before`, Int32Array, nodes),
    leftOut: arrays.get(`${at}/leftOut`, Uint8Array, nodes),
    embeddings: {},
  }
  for (const stage of ['raw', 'netted'] as const) {
    for (let d = 0; d < (entry.dimensions[stage] ?? 0); d++) {
      const axis = arrays.get(`${at}/${stage}/${d}`, Float32Array, nodes)
      ;(run.embeddings[stage] ??= []).push(axis)
    }
  }
  checkRun(run)
  return atScale(run, summary.scale)
}
