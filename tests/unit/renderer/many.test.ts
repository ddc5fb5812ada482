import { expect, test } from 'vitest'
import { ref } from 'vue'
import { rasterise } from '../../../src-renderer/embedding/raster'
import { inOrder } from '../../../src-renderer/outcome/order'
import { usePage } from '../../../src-renderer/ui/usePage'

const FRAME = [
  [0, 10],
  [0, 10],
]

test('a dot is centred on its place, with y upwards, and those out of frame are dropped', () => {
  const points = [Float32Array.of(2.5, 8.5, -1, 5, 5, 11)]
  const pixels = rasterise({ points, colours: ['#102030'], size: 3, opacity: 0.6 }, FRAME, 10, 10)
  const painted = [...Array(100).keys()].filter((at) => pixels[4 * at + 3])
  expect(painted).toEqual([1, 2, 3, 11, 12, 13, 21, 22, 23])
  expect([...pixels.subarray(48, 52)]).toEqual([16, 32, 48, 153])
})

test('where groups overlap, each colours its share of the pixels', () => {
  const everyPixel = Float32Array.from({ length: 20_000 }, (_, i) =>
    i % 2 ? Math.floor(i / 200) / 10 + 0.05 : ((i / 2) % 100) / 10 + 0.05,
  )
  const dots = {
    points: [everyPixel, everyPixel],
    colours: ['#ff0000', '#0000ff'],
    size: 1,
    opacity: 0.5,
  }
  const pixels = rasterise(dots, FRAME, 100, 100)
  const red = pixels.filter((value, at) => at % 4 === 0 && value === 255).length
  expect(red / 10_000).toBeCloseTo(0.5, 1)
  expect(pixels[3]).toBe(191)
})

test('pages reach every row, and start again when the list changes', () => {
  const total = ref(1050)
  const page = usePage(() => total.value)
  page.start = page.choices.at(-1).value
  expect([page.start, page.end, page.choices.at(-1).label]).toEqual([1000, 1050, '1,001 to 1,050'])
  total.value = 3
  expect([page.start, page.end]).toEqual([0, 3])
})

test('the outcome table is ordered by adjusted mean, or by χ²', () => {
  const numbers = (test, order) => inOrder(test, order).communities.map((row) => row.community)
  const means = [2, 9, 1].map((adjustedMean, k) => ({ community: k + 1, adjustedMean }))
  expect(numbers({ kind: 'numeric', communities: means }, 'highest')).toEqual([2, 1, 3])
  expect(numbers({ kind: 'numeric', communities: means }, 'lowest')).toEqual([3, 1, 2])
  // χ² is 0, 16 and 2.
  const communities = [
    [200, 0.5],
    [100, 0.7],
    [2, 1],
  ].map(([n, share], k) => ({
    community: k + 1,
    n,
    shares: [share, 1 - share],
    expectedShares: [0.5, 0.5],
  }))
  expect(numbers({ kind: 'categorical', communities }, 'unusual')).toEqual([2, 3, 1])
})
