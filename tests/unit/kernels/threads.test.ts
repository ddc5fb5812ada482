import { Board } from '@core/kernels/board'
import { allocate } from '@core/kernels/heap'
import { provideThreads, warmUp, withThreads } from '@core/kernels/threads'
import { expect, it } from 'vitest'

it('warms the heap for a large network only, on one thread, and changes none of it', () => {
  const started = []
  provideThreads({ count: 4, start: (parts) => started.push(parts) })
  withThreads(4, () => warmUp(1e6))
  withThreads(1, () => warmUp(6e7))
  expect(started).toEqual([])
  withThreads(4, () => [warmUp(6e7), warmUp(6e7)])
  expect(started).toHaveLength(1)

  const inUse = allocate(Uint8Array, 20_000).fill(7)
  const helper = new Board(started[0])
  helper.dismiss()
  helper.help(0)
  expect(new Set(inUse)).toEqual(new Set([7]))
})
