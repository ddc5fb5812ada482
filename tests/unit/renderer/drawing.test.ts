import { Random } from '@core/base/random'
import { expect, test } from 'vitest'
import { cameraOn, pixelOf, zoomed } from '../../../src-renderer/drawing/camera'
import { paintDots } from '../../../src-renderer/drawing/dots'
import { nearestNode, nodesInView } from '../../../src-renderer/drawing/lookup'

const still = (xy) => ({ from: Float32Array.from(xy), to: Float32Array.from(xy), mix: 0 })
/** One pixel to a unit, with the origin at the bottom left. */
const plain = (side) => ({ x: side / 2, y: side / 2, scale: 1, width: side, height: side })

test('every one of many nodes is painted, in its own colour', () => {
  const [side, count] = [200, 200 * 200]
  const random = new Random(1)
  const codes = new Int32Array(count).map(() => random.below(3) - 1)
  const xy = [...codes.keys()].flatMap((i) => [(i % side) + 0.5, side - Math.floor(i / side) - 0.5])
  const image = { data: new Uint8ClampedArray(4 * count), width: side, height: side }
  const dots = { positions: still(xy), radii: [0.5], degrees: new Uint32Array(count), codes }
  const layer = { colours: [10, 20, 30], opacity: 1, leastRadius: 0 }
  const pauses = [...paintDots(image, plain(side), dots, layer, 0)]
  expect(pauses.length).toBeGreaterThan(1)
  expect(codes.every((code, node) => image.data[4 * node + 2] === 20 + 10 * code)).toBe(true)
})

test.each([1, 2, 3])('zooming keeps a node under the pointer (seed %i)', (seed) => {
  const random = new Random(seed)
  const positions = still([random.normal(), random.normal()])
  const camera = cameraOn(
    [
      [-3, 2],
      [-1, 4],
    ],
    [640, 480],
  )
  const pixel = pixelOf(camera, positions, 0)
  const moved = pixelOf(zoomed(camera, 7, pixel), positions, 0)
  expect(moved).toEqual(pixel.map((value) => expect.closeTo(value)))
})

test('nodes are found where the slider has taken them, and never without a place', () => {
  const positions = { from: [0, 0, 90, 90, NaN, NaN], to: [40, 20, 130, 90, NaN, NaN], mix: 0.5 }
  expect(nearestNode(plain(100), positions, [21, 89], 5)).toBe(0)
  expect(nearestNode(plain(100), positions, [0, 100], 5)).toBeNull()
  expect([...nodesInView(plain(100), positions, null)]).toEqual([0])
})
