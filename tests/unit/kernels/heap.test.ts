import { toProblem } from '@core/base/errors'
import { allocate, heapMemory, scoped } from '@core/kernels/heap'
import { withThreads } from '@core/kernels/threads'
import { expect, it } from 'vitest'

it('hands out zeroed memory again once a scope ends', () => {
  const first = scoped(() => allocate(Float32Array, 9).fill(7).byteOffset)
  const again = scoped(() => allocate(Int32Array, 9))
  expect(again.byteOffset).toBe(first)
  expect([...again]).toEqual(new Array(9).fill(0))
})

it('refuses too large a job with an estimate, and still works afterwards', () => {
  expect(() => scoped(() => allocate(Float64Array, 2 ** 30))).toThrow(/at least 8.0 GB/)
  expect(scoped(() => allocate(Float64Array, 3).length)).toBe(3)
  expect(toProblem(new RangeError('Array buffer allocation failed')).kind).toBe('memory')
})

it('lets go of its memory after a large job', () => {
  const used = withThreads(1, () => (allocate(Float32Array, 2 ** 25), heapMemory()))
  expect(heapMemory()).not.toBe(used)
})
