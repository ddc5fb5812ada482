import { expect, test } from 'vitest'
import { probabilityScale, ratioScale } from '../../../src-renderer/model/heat-scales'

const matrix = (...row) => ({ values: [row] })

test('ratios diverge evenly around 1, and no links at all is the far end', () => {
  const { place } = ratioScale(matrix(0, 0.5, 1, 16))
  const places = [0, 1 / 4, 1, 4, 16].map((ratio) => Number(place(ratio).toFixed(9)))
  expect(places).toEqual([0, 0.25, 0.5, 0.75, 1])
})

test('one dense block does not leave the others blank', () => {
  expect(probabilityScale(matrix(-1e-5, 1e-4, 1e-3, 1e-2, 1)).place(1e-2)).toBeCloseTo(0.5)
  expect(probabilityScale(matrix(0.1, 0.2, 0.4)).place(0.1)).toBeCloseTo(0.25)
  expect(probabilityScale(matrix(0)).place(0)).toBe(0)
})
