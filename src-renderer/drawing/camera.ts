// Where nodes stand, and where that falls on the screen. Both axes have one scale.
import type { Frame, Place } from '../embedding/points'

/** Nodes `mix` of the way from one set of positions to the other, each x and y in turn. */
export interface Positions {
  from: Float32Array
  to: Float32Array
  mix: number
}

/** The place in the middle of a viewport, and the pixels to a unit. */
export interface Camera {
  x: number
  y: number
  scale: number
  width: number
  height: number
}

const MARGIN_PIXELS = 4

export const xOf = ({ from, to, mix }: Positions, node: number) =>
  from[2 * node] + mix * (to[2 * node] - from[2 * node])
export const yOf = ({ from, to, mix }: Positions, node: number) =>
  from[2 * node + 1] + mix * (to[2 * node + 1] - from[2 * node + 1])

export const across = (camera: Camera, x: number) =>
  camera.width / 2 + (x - camera.x) * camera.scale
export const down = (camera: Camera, y: number) => camera.height / 2 - (y - camera.y) * camera.scale

export const pixelOf = (camera: Camera, positions: Positions, node: number): Place => [
  across(camera, xOf(positions, node)),
  down(camera, yOf(positions, node)),
]

export function cameraOn([[left, right], [bottom, top]]: Frame, [width, height]: Place): Camera {
  const room = (pixels: number) => Math.max(1, pixels - 2 * MARGIN_PIXELS)
  const scale = Math.min(room(width) / (right - left), room(height) / (top - bottom))
  return { x: (left + right) / 2, y: (bottom + top) / 2, scale, width, height }
}

export const blendFrames = (from: Frame, to: Frame, mix: number) =>
  from.map((ends, axis) => ends.map((end, side) => end + mix * (to[axis][side] - end))) as Frame

/** Moves the picture by so many pixels. */
export const panned = (camera: Camera, [right, downward]: Place): Camera => ({
  ...camera,
  x: camera.x - right / camera.scale,
  y: camera.y + downward / camera.scale,
})

/** Magnifies by `factor`, and keeps what is under `pixel` there. */
export function zoomed(camera: Camera, factor: number, [x, y]: Place): Camera {
  const offset: Place = [x - camera.width / 2, y - camera.height / 2]
  const centred = panned(camera, [-offset[0], -offset[1]])
  return panned({ ...centred, scale: factor * camera.scale }, offset)
}
