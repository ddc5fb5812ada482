import type { Look } from '../design/theme'
import { across, down, pixelOf, type Camera } from './camera'
import { paintDots, type Dots, type Layer } from './dots'
import { toNumber } from './inks'

/** All that one picture of the whole network shows. */
export interface Scene {
  camera: Camera
  dots: Dots
  layers: Layer[]
  /** Pairs of nodes, joined by faint lines beneath the dots. */
  links: Uint32Array | null
  /** Coastlines, with NaN between them. */
  outline?: Float32Array
  look: Look
}

type Context = OffscreenCanvasRenderingContext2D

const LINKS_AT_ONCE = 500

function strokeOutline(context: Context, camera: Camera, outline: Float32Array) {
  context.beginPath()
  for (let at = 0; at < outline.length; at += 2) {
    if (Number.isNaN(outline[at])) continue
    const [x, y] = [across(camera, outline[at]), down(camera, outline[at + 1])]
    if (Number.isFinite(outline[at - 2])) context.lineTo(x, y)
    else context.moveTo(x, y)
  }
  context.stroke()
}

function* strokeLinks(context: Context, { camera, dots }: Scene, links: Uint32Array) {
  context.globalAlpha = Math.min(0.45, 3.8 / Math.sqrt(links.length + 1))
  for (let at = 0; at < links.length; at += 2) {
    context.beginPath()
    context.moveTo(...pixelOf(camera, dots.positions, links[at]))
    context.lineTo(...pixelOf(camera, dots.positions, links[at + 1]))
    context.stroke()
    if (at % LINKS_AT_ONCE === 0) yield
  }
  context.globalAlpha = 1
}

/** Paints a little at a time, on a `sheet` that nobody sees, and ends with the whole picture. */
export function* paintScene(sheet: Context, scene: Scene): Generator<void, ImageData> {
  const { camera, dots, layers, links, outline, look } = scene
  const { width, height } = sheet.canvas
  const ratio = width / camera.width
  sheet.setTransform(ratio, 0, 0, ratio, 0, 0)
  sheet.fillStyle = look.surface
  // The canvas spells out a colour that the style sheet has shortened.
  const background = toNumber(sheet.fillStyle)
  sheet.fillRect(0, 0, camera.width + 1, camera.height + 1)
  sheet.strokeStyle = look.inkSoft
  // Lines of one pixel take a much quicker way through the canvas.
  sheet.lineWidth = 1 / ratio
  if (links) yield* strokeLinks(sheet, scene, links)
  sheet.globalAlpha = 0.6
  if (outline) strokeOutline(sheet, camera, outline)
  sheet.globalAlpha = 1
  const image = sheet.getImageData(0, 0, width, height)
  for (const layer of layers) yield* paintDots(image, camera, dots, layer, background)
  return image
}
