// Row i of an embedding with eigenvalues Λ is Λ⁻¹·Σⱼ Aᵢⱼxⱼ, so its covariance is
// Λ⁻¹·(Σⱼ Pᵢⱼ(1 − Pᵢⱼ)·xⱼxⱼᵀ)·Λ⁻¹: the central limit theorem's Σ_k / n.
import { indices, sum } from '../base/vectors'

/** The 95% point of χ² with two degrees of freedom. */
const RADIUS = Math.sqrt(5.991)
const OUTLINE_POINTS = 72

export interface FittedModel {
  /** For each node, its community times the number of levels, plus its level; −1 if left out. */
  cells: Int32Array
  /** The nodes in each community at each level. */
  sizes: number[][]
  matrix: number[][]
  beta: number
}

type Moments = Record<'x' | 'y' | 'xx' | 'xy' | 'yy', number>

function momentsByCell(x: Float32Array, y: Float32Array, { cells, sizes }: FittedModel): Moments[] {
  const moments = sizes.flat().map(() => ({ x: 0, y: 0, xx: 0, xy: 0, yy: 0 }))
  cells.forEach((cell, i) => {
    if (cell < 0) return
    const own = moments[cell]
    own.x += x[i]
    own.y += y[i]
    own.xx += x[i] * x[i]
    own.xy += x[i] * y[i]
    own.yy += y[i] * y[i]
  })
  return moments
}

/** Of a Gaussian with this mean and covariance. */
function outline({ x, y, xx, xy, yy }: Moments): number[][] {
  const across = Math.sqrt(xx)
  const shear = xy / across || 0
  const up = Math.sqrt(Math.max(0, yy - shear ** 2))
  return indices(OUTLINE_POINTS + 1).map((step) => {
    const angle = (2 * Math.PI * step) / OUTLINE_POINTS
    const [u, v] = [RADIUS * Math.cos(angle), RADIUS * Math.sin(angle)]
    return [x + across * u, y + shear * u + up * v]
  })
}

/** For each community, the outline that should hold 95% of it in the coordinates `x` and `y`. */
export function predictedEllipses(
  [x, y]: Float32Array[],
  eigenvalues: number[],
  model: FittedModel,
): number[][][] {
  const { sizes, matrix, beta } = model
  const levels = sizes[0].length
  const moments = momentsByCell(x, y, model)
  // A coordinate's squared length is its eigenvalue's magnitude.
  const first = Math.sign(eigenvalues[0]) * sum(moments.map(({ xx }) => xx))
  const second = Math.sign(eigenvalues[1]) * sum(moments.map(({ yy }) => yy))

  return sizes.map((own, k) => {
    const total = sum(own)
    const linkVariance = moments.map((_, cell) => {
      const chance = (z: number) =>
        matrix[k][Math.floor(cell / levels)] + (z === cell % levels ? beta : 0)
      return sum(own.map((size, z) => size * chance(z) * (1 - chance(z)))) / total
    })
    const centre = (key: keyof Moments) =>
      sum(own.map((_, z) => moments[k * levels + z][key])) / total
    const spread = (key: keyof Moments) =>
      sum(moments.map((moment, cell) => linkVariance[cell] * moment[key]))
    return outline({
      x: centre('x'),
      y: centre('y'),
      xx: spread('xx') / first ** 2,
      xy: spread('xy') / (first * second),
      yy: spread('yy') / second ** 2,
    })
  })
}
