// Finding nodes by where they are drawn. Each search is one pass, which is quick even for a million.
import type { Frame, Place } from '../embedding/points'
import { across, down, xOf, yOf, type Camera, type Positions } from './camera'

/** The share of a selection's nodes, on each side, that a close-up may leave out. */
const STRAYS = 0.02

export function nearestNode(camera: Camera, positions: Positions, [x, y]: Place, reach: number) {
  let nearest: number | null = null
  let least = reach * reach
  for (let node = 0; node < positions.from.length / 2; node++) {
    const dx = across(camera, xOf(positions, node)) - x
    const dy = down(camera, yOf(positions, node)) - y
    if (!(dx * dx + dy * dy < least)) continue
    least = dx * dx + dy * dy
    nearest = node
  }
  return nearest
}

export function nodesInView(camera: Camera, positions: Positions, among: Uint8Array | null) {
  const nodes = new Uint32Array(positions.from.length / 2)
  let count = 0
  for (let node = 0; node < nodes.length; node++) {
    if (among && !among[node]) continue
    const x = across(camera, xOf(positions, node))
    const y = down(camera, yOf(positions, node))
    if (x >= 0 && x <= camera.width && y >= 0 && y <= camera.height) nodes[count++] = node
  }
  return nodes.subarray(0, count)
}

export function nodesOf(mask: Uint8Array): Uint32Array {
  const nodes = new Uint32Array(mask.length)
  let count = 0
  for (let node = 0; node < mask.length; node++) if (mask[node]) nodes[count++] = node
  return nodes.subarray(0, count)
}

/** The frame that holds nearly all of `nodes`, at least `least` across; null if none has a place. */
export function frameOf(positions: Positions, nodes: Uint32Array, least: number): Frame | null {
  const [xs, ys] = [xOf, yOf].map((valueOf) =>
    Float32Array.from(nodes)
      .map((_, i) => valueOf(positions, nodes[i]))
      .filter(Number.isFinite)
      .sort(),
  )
  if (!xs.length) return null
  const ends = (values: Float32Array): Place => {
    const strays = Math.floor(STRAYS * values.length)
    const [low, high] = [values[strays], values[values.length - 1 - strays]]
    const half = Math.max(0.6 * (high - low), least / 2)
    return [(low + high) / 2 - half, (low + high) / 2 + half]
  }
  return [ends(xs), ends(ys)]
}
