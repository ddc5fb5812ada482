// Symmetric matrices known only by their product with a panel. All of them use the heap, so they
// last as long as the scope that made them.
import type { Graph } from '../graph/graph'
import { allocate, copyToHeap, scoped } from '../kernels/heap'
import { runKernel } from '../kernels/calls'
import { LANES } from './panels'

export interface Operator {
  size: number
  /** Roughly the number of entries that a product reads. */
  cost: number
  /** y = M·x for panels x and y. */
  apply(x: Float32Array, y: Float32Array): void
}

export function graphOnHeap(graph: Graph): Graph {
  const offsets = copyToHeap(Uint32Array, graph.offsets)
  const neighbours = copyToHeap(Uint32Array, graph.neighbours)
  return {
    ...graph,
    offsets,
    neighbours,
    weights: graph.weights && copyToHeap(Float32Array, graph.weights),
  }
}

/** A, or the matrix with `weights` in A's places. The graph and the weights must be on the heap. */
export function adjacency(graph: Graph, weights = graph.weights): Operator {
  const { nodeCount: rows, offsets, neighbours } = graph
  const workload = { rows, cost: neighbours.length + rows }
  return {
    size: rows,
    cost: workload.cost,
    apply(x, y) {
      if (weights) runKernel('weightedProduct', workload, [offsets, neighbours, weights, x, y])
      else runKernel('adjacencyProduct', workload, [offsets, neighbours, x, y])
    },
  }
}

/** S·M·S for S = diag(scale). */
export function scaled(operator: Operator, scale: ArrayLike<number>): Operator {
  const workload = { rows: operator.size, cost: operator.size }
  const diagonal = copyToHeap(Float32Array, scale)
  const between = allocate(Float32Array, operator.size * LANES)
  return {
    ...operator,
    apply(x, y) {
      runKernel('scaleRows', workload, [diagonal, x, between])
      operator.apply(between, y)
      runKernel('scaleRows', workload, [diagonal, y, y])
    },
  }
}

export interface LevelTerm {
  codes: Int32Array
  levelCount: number
  /** The diagonal of S; ones when absent. */
  scale?: ArrayLike<number>
  /** The diagonal of the S on the right, where that is another. */
  rightScale?: ArrayLike<number>
  /** C: a multiple of the identity, or a matrix by rows. */
  coefficients: number | Float64Array
}

/** M + S·Z·C·Zᵀ·S, Z being the n×L indicator matrix of the levels. The dense term is never formed. */
export function plusLevelTerm(operator: Operator, term: LevelTerm): Operator {
  const { levelCount, coefficients } = term
  const rows = operator.size
  const codes = copyToHeap(Int32Array, term.codes)
  const scale = allocate(Float32Array, rows).fill(1)
  if (term.scale) scale.set(term.scale)
  const rightScale = term.rightScale ? copyToHeap(Float32Array, term.rightScale) : scale

  function timesCoefficients(sums: Float64Array): Float64Array {
    if (typeof coefficients === 'number') return sums.map((sum) => coefficients * sum)
    const product = new Float64Array(sums.length)
    for (let a = 0; a < levelCount; a++) {
      for (let at = 0; at < sums.length; at++) {
        product[a * LANES + (at % LANES)] += coefficients[a * levelCount + (at >> 2)] * sums[at]
      }
    }
    return product
  }

  return {
    ...operator,
    apply(x, y) {
      operator.apply(x, y)
      const workload = { rows, cost: 2 * rows }
      const sums = runKernel('levelSums', { ...workload, sums: levelCount * LANES }, [
        codes,
        rightScale,
        x,
      ])
      scoped(() => {
        const table = copyToHeap(Float32Array, timesCoefficients(sums))
        runKernel('addLevelRows', workload, [codes, scale, table, y])
      })
    },
  }
}

/** M + factor·N. */
export function plus(operator: Operator, other: Operator, factor: number): Operator {
  const product = allocate(Float32Array, operator.size * LANES)
  return {
    size: operator.size,
    cost: operator.cost + other.cost,
    apply(x, y) {
      operator.apply(x, y)
      other.apply(x, product)
      for (let at = 0; at < product.length; at++) y[at] += factor * product[at]
    },
  }
}

/** [0 M; Mᵀ 0]. Its eigenpairs are M's singular values, each with the left vector above the right. */
export function dilation(operator: Operator, transpose: Operator): Operator {
  const half = operator.size * LANES
  return {
    size: 2 * operator.size,
    cost: operator.cost + transpose.cost,
    apply(x, y) {
      operator.apply(x.subarray(half), y.subarray(0, half))
      transpose.apply(x.subarray(0, half), y.subarray(half))
    },
  }
}
