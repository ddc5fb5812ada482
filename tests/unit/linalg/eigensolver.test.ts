import { Job } from '@core/base/job'
import { Random } from '@core/base/random'
import { graphFromEdges } from '@core/graph/builder'
import { eigenpairs } from '@core/linalg/eigensolver'
import { scoped } from '@core/kernels/heap'
import { adjacency, plusLevelTerm, scaled } from '@core/linalg/operators'
import { EigenvalueDecomposition, Matrix } from 'ml-matrix'
import { describe, expect, it } from 'vitest'
import { cliqueEdges, homogeneous, onHeap, planted, range } from '../../support/models'

function solve(graph, request, wrap = (operator) => operator) {
  return scoped(() => eigenpairs(wrap(adjacency(onHeap(graph))), request, new Random(1), new Job()))
}

function dense(graph) {
  const matrix = Matrix.zeros(graph.nodeCount, graph.nodeCount)
  for (const i of range(graph.nodeCount)) {
    for (const j of graph.neighbours.subarray(graph.offsets[i], graph.offsets[i + 1])) {
      matrix.set(i, j, 1)
    }
  }
  return matrix
}

function denseValues(matrix, count) {
  const { realEigenvalues } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true })
  return realEigenvalues.sort((a, b) => Math.abs(b) - Math.abs(a)).slice(0, count)
}

function expectValues(actual, expected) {
  const rising = (values) => [...values].sort((a, b) => a - b)
  expect(rising(actual)).toEqual(rising(expected).map((value) => expect.closeTo(value, 3)))
}

function expectEigenvectors({ values, vectors }, matrix) {
  const basis = new Matrix(vectors.map((vector) => [...vector])).transpose()
  const residual = matrix.mmul(basis).sub(basis.mmul(Matrix.diag(values.slice(0, vectors.length))))
  expect(residual.norm()).toBeLessThan(5e-4 * Math.abs(values[0]))
  expect(basis.transpose().mmul(basis).sub(Matrix.eye(vectors.length)).norm()).toBeLessThan(1e-4)
}

const cycle = (n) =>
  graphFromEdges(
    n,
    range(n).map((i) => [i, (i + 1) % n]),
  )

describe('eigenpairs', () => {
  it.each([30, 61, 150, 203])(
    'agrees with a dense solver, signs included, on %i nodes',
    (nodes) => {
      const { graph } = planted({
        nodes,
        levels: 2,
        blockMatrix: homogeneous(0.1, 0.4),
        beta: 0.2,
        seed: nodes,
      })
      const spectrum = solve(graph, { count: 8 })
      expect(spectrum.status).toBe('converged')
      expect(Math.min(...spectrum.values)).toBeLessThan(0)
      expectValues(spectrum.values, denseValues(dense(graph), 8))
      expectEigenvectors(spectrum, dense(graph))
    },
  )

  it.each([20, 120])('finds both copies of each eigenvalue of a %i-cycle', (n) => {
    const second = 2 * Math.cos((2 * Math.PI) / n)
    expectValues(solve(cycle(n), { count: 6 }).values, [2, -2, second, second, -second, -second])
  })

  it('finds more copies of an eigenvalue than its first block holds', () => {
    const cliques = range(11).flatMap((k) => cliqueEdges(range(12).map((i) => 12 * k + i)))
    const path = range(299).map((i) => [132 + i, 133 + i])
    const graph = graphFromEdges(432, [...cliques, ...path])
    const spectrum = solve(graph, { count: 13, keep: () => 11 })
    expectValues(spectrum.values.slice(0, 11), new Array(11).fill(11))
    expectEigenvectors(spectrum, dense(graph))
  })

  it('carries on past an invariant subspace: a star has rank two', () => {
    const star = graphFromEdges(
      401,
      range(400).map((i) => [0, i + 1]),
    )
    const spectrum = solve(star, { count: 6 })
    expect(spectrum.status).toBe('converged')
    expectValues(spectrum.values, [20, -20, 0, 0, 0, 0])
    expectEigenvectors(spectrum, dense(star))
  })

  it('ranks by value on request', () => {
    const second = 2 * Math.cos(Math.PI / 50)
    expectValues(solve(cycle(100), { count: 3, order: 'largest' }).values, [2, second, second])
  })

  it('reports running out of steps', () => {
    const spectrum = solve(cycle(3000), { count: 4, mostProducts: 10 })
    expect(spectrum.status).toBe('exhausted')
    expect(Math.max(...spectrum.residuals)).toBeGreaterThan(1e-3)
  })

  it('solves a scaled matrix with a level term as its dense form would be solved', () => {
    const { graph, columns } = planted({
      nodes: 120,
      levels: 3,
      blockMatrix: homogeneous(0.4, 0.1),
      beta: 0.2,
    })
    const { codes } = columns[0]
    const scale = range(120).map((i) => 1 + (i % 5) / 10)
    const coefficients = Float64Array.of(-0.2, 0.1, 0, 0.1, -0.3, 0.05, 0, 0.05, -0.1)
    const matrix = dense(graph).apply(function (i, j) {
      const netted = this.get(i, j) + scale[i] * scale[j] * coefficients[3 * codes[i] + codes[j]]
      this.set(i, j, scale[i] * scale[j] * netted)
    })
    const spectrum = solve(graph, { count: 5 }, (operator) =>
      scaled(plusLevelTerm(operator, { codes, levelCount: 3, scale, coefficients }), scale),
    )
    expectValues(spectrum.values, denseValues(matrix, 5))
    expectEigenvectors(spectrum, matrix)
  })
})
