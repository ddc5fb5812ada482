import { Job } from '../base/job'
import type { Random } from '../base/random'
import { sum } from '../base/vectors'
import { GraphBuilder } from '../graph/builder'
import type { Graph } from '../graph/graph'
import { requireProbability } from './models'

/** A cell is the nodes of one block at one level; cell numbers run `block × levels + level`. */
export type BlockModel = {
  /** `cellSizes[block][level]` nodes. */
  cellSizes: number[][]
  /** Each node's probabilities are scaled by a factor drawn evenly within 1 ± this. */
  heterogeneity?: number
} & (
  | /** Nodes link with probability `blockMatrix[k][l]`, plus `beta` if they share a level. */
    { blockMatrix: number[][]; beta: number }
    /** Nodes link with probability `cellMatrix[their cell][the other's]`. */
  | { cellMatrix: number[][] }
)

export interface Sample {
  graph: Graph
  block: Int32Array
  level: Int32Array
}

interface Cell {
  index: number
  block: number
  level: number
  nodes: Uint32Array
}

/** Splits `nodes` over the cells as evenly as can be. */
export function evenCells(nodes: number, blocks: number, levels: number): number[][] {
  const before = (cell: number) => Math.floor((cell * nodes) / (blocks * levels))
  return Array.from({ length: blocks }, (_, block) =>
    Array.from({ length: levels }, (_, level) => {
      const cell = block * levels + level
      return before(cell + 1) - before(cell)
    }),
  )
}

/** Takes time in proportion to the edges. A node's number says nothing of its cell. */
export function sampleBlockModel(model: BlockModel, random: Random, job = new Job()): Sample {
  const nodeCount = sum(model.cellSizes.flat())
  const order = random.shuffle(new Uint32Array(nodeCount).map((_, node) => node))
  const cells = fillCells(model.cellSizes, order)
  const pairs = cells.flatMap((a) =>
    cells.slice(a.index).map((b) => ({ a, b, probability: linkProbability(model, a, b) })),
  )

  const builder = new GraphBuilder()
  // Links are drawn at the highest rate that any pair can have, then thinned to each pair's own.
  const { heterogeneity = 0 } = model
  const kept = new Float32Array(heterogeneity && nodeCount).map(() => {
    return (1 + heterogeneity * (2 * random.next() - 1)) / (1 + heterogeneity)
  })
  const link = (u: number, v: number) => {
    if (!heterogeneity || random.next() < kept[u] * kept[v]) builder.addEdge(u, v)
  }
  for (const [done, { a, b, probability }] of pairs.entries()) {
    const part = job.part((0.7 * done) / pairs.length, (0.7 * (done + 1)) / pairs.length)
    if (probability > 0) drawEdges(a, b, probability, link, random, part)
  }

  const block = new Int32Array(nodeCount)
  const level = new Int32Array(nodeCount)
  for (const cell of cells) {
    for (const node of cell.nodes) {
      block[node] = cell.block
      level[node] = cell.level
    }
  }
  return { graph: builder.build(nodeCount, job.part(0.7, 1)).graph, block, level }
}

function fillCells(cellSizes: number[][], order: Uint32Array): Cell[] {
  const cells: Cell[] = []
  let taken = 0
  for (const [block, sizes] of cellSizes.entries()) {
    for (const [level, size] of sizes.entries()) {
      cells.push({ index: cells.length, block, level, nodes: order.subarray(taken, taken + size) })
      taken += size
    }
  }
  return cells
}

function linkProbability(model: BlockModel, a: Cell, b: Cell): number {
  const probability =
    'cellMatrix' in model
      ? model.cellMatrix[a.index][b.index]
      : model.blockMatrix[a.block][b.block] + (a.level === b.level ? model.beta : 0)
  const name = ({ block, level }: Cell) => `block ${block + 1} at level ${level + 1}`
  const pair = `${model.heterogeneity ? 'the best-linked nodes of ' : ''}${name(a)} and ${name(b)}`
  return requireProbability(probability * (1 + (model.heterogeneity ?? 0)) ** 2, pair)
}

/** Walks the pairs row by row, jumping the geometric gaps between links. */
function drawEdges(
  a: Cell,
  b: Cell,
  probability: number,
  link: (u: number, v: number) => void,
  random: Random,
  job: Job,
): void {
  const logMiss = Math.log1p(-probability)
  const gap = () => Math.floor(Math.log(1 - random.next()) / logMiss)
  let column = gap()
  for (let row = 0; row < a.nodes.length; row++) {
    const width = a === b ? row : b.nodes.length
    for (; column < width; column += 1 + gap()) link(a.nodes[row], b.nodes[column])
    column -= width
    if (row % 256 === 0) job.tick(row / a.nodes.length)
  }
}
