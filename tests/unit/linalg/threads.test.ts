import { Board } from '@core/linalg/board'
import { allocate } from '@core/linalg/heap'
import { provideThreads, warmUp } from '@core/linalg/threads'
import { expect, it } from 'vitest'

it('warms the heap for a large network only, on one thread, and changes none of it', () => {
  const started = []
  provideThreads({ count: 4, start: (parts) => started.push(parts) })
  warmUp(5000)
  warmUp(200_000, 1)
  expect(started).toEqual([])
  warmUp(200_000)
  warmUp(200_000)
  expect(started).toHaveLength(1)

  const inUse = allocate(Uint8Array, 20_000).fill(7)
  const helper = new Board(started[0])
  helper.dismiss()
  helper.help(0)
  expect(new Set(inUse)).toEqual(new Set([7]))
})
