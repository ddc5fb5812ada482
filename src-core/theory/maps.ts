// The paper's Figures 1 to 3: the Chernoff ratio over the second parameter of a model, and β.
import { z } from 'zod'
import { NetoutError } from '../base/errors'
import { indices } from '../base/vectors'
import { chernoffOf } from './chernoff'
import { homogeneousRatio } from './closed-forms'
import { modelSettings } from './lab'

export const mapRequest = z.strictObject({
  model: z.enum(['rank-one', 'homogeneous']),
  /** p or b, above which q or a then varies. */
  base: z.number().min(0.01).max(0.95),
  communities: z.number().int().min(2).max(100),
})
export type MapRequest = z.infer<typeof mapRequest>

export interface RatioMap {
  xs: number[]
  betas: number[]
  /** A row for each β. NaN where a probability would pass 1. */
  ratios: number[][]
  /** Segments along which the ratio is 1. */
  contour: number[][][]
}

const CELLS = 48
const SPAN = 0.6

/** With a binary covariate and equal cells. */
export function ratioMap({ model, base, communities }: MapRequest): RatioMap {
  const centres = (from: number, to: number) =>
    indices(CELLS).map((i) => from + ((i + 0.5) * (to - from)) / CELLS)
  const [xs, betas] = [centres(base, Math.min(1, base + SPAN)), centres(0, SPAN)]
  const rankOne = modelSettings.parse({ model: 'rank-one', p: base })

  function ratio(x: number, beta: number): number {
    if (model === 'homogeneous') {
      return x + beta > 1 ? NaN : homogeneousRatio(x, base, beta, communities)
    }
    try {
      return chernoffOf({ ...rankOne, q: x, beta }).ratio ?? NaN
    } catch (error) {
      if (error instanceof NetoutError) return NaN
      throw error
    }
  }

  const ratios = betas.map((beta) => xs.map((x) => ratio(x, beta)))
  return { xs, betas, ratios, contour: contourAtOne(xs, betas, ratios) }
}

/** Marching squares: a segment for each square of the grid that the level crosses twice. */
function contourAtOne(xs: number[], ys: number[], values: number[][]): RatioMap['contour'] {
  const around = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ]
  return indices(ys.length - 1).flatMap((row) =>
    indices(xs.length - 1).flatMap((column) => {
      const corners = around.map(([dx, dy]) => ({
        x: xs[column + dx],
        y: ys[row + dy],
        value: values[row + dy][column + dx] - 1,
      }))
      const crossings = corners.flatMap((a, i) => {
        const b = corners[(i + 1) % 4]
        if (Number.isNaN(a.value + b.value) || a.value > 0 === b.value > 0) return []
        const share = a.value / (a.value - b.value)
        return [[a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)]]
      })
      return crossings.length === 2 ? [crossings] : []
    }),
  )
}
