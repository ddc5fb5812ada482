import { expect, test } from 'vitest'
import { covariateObjection, findColumn, toFactor } from '@core/graph/columns'
import type { Column, Dataset } from '@core/graph/dataset'

function ages(...values: number[]): Column {
  return { kind: 'numeric', name: 'age', values: Float64Array.from(values) }
}

test('a value equal to a cut goes up, and empty bins are dropped', () => {
  expect(toFactor(ages(14, 15, NaN, 20), { column: 'age', cuts: [20, 15, 99] })).toEqual({
    name: 'age',
    levels: ['< 15', '15 to < 20', '20 to < 99'],
    codes: Int32Array.of(0, 1, -1, 2),
  })
})

test('quantiles split evenly, and tied ones merge', () => {
  const quartiles = (column: Column) => [...toFactor(column, { column: 'age', quantiles: 4 }).codes]
  expect(quartiles(ages(8, 7, 6, 5, 4, 3, 2, 1))).toEqual([3, 3, 2, 2, 1, 1, 0, 0])
  expect(quartiles(ages(0, 0, 0, 0, 0, 0, 0, 5))).toEqual([0, 0, 0, 0, 0, 0, 0, 1])
})

test('without bins each number is a level, in numeric order', () => {
  expect(toFactor(ages(10, 9, NaN, 10))).toMatchObject({
    levels: ['9', '10'],
    codes: Int32Array.of(1, 0, -1, 1),
  })
})

test('objects to one level, and to nearly one per node', () => {
  expect(covariateObjection(toFactor(ages(3, 3, 3)))).toMatch(/single level \(3\)/)
  expect(covariateObjection(toFactor(ages(1, 2, 3, 4, 4)))).toMatch(/one per node.*bins/)
  expect(covariateObjection(toFactor(ages(1, 1, 1, 2, 2, 2)))).toBeNull()
})

test('suggests the column that was meant', () => {
  expect(() => findColumn({ columns: [ages(1)] } as Dataset, 'Age')).toThrow(/mean “age”/)
})
