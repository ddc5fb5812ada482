import type { Group } from '@core/queries/appearance'
import type { Core } from 'cytoscape'
import type { Look } from '../design/theme'

const SCALE = 3
const MARGIN = 16
const LINE = 18
const SWATCH = 14

/** The drawing as it is on screen, with its legend and caption beneath, as a PNG fit for print. */
export async function networkPicture(
  network: Core,
  groups: Group[],
  caption: string,
  look: Look,
): Promise<Uint8Array> {
  const drawing = await createImageBitmap(network.png({ output: 'blob', scale: SCALE }))
  const [width, height] = [network.width(), network.height()]
  const canvas = new OffscreenCanvas(1, 1)
  const context = canvas.getContext('2d')!
  const font = `12px ${look.font}`
  context.font = font

  let x = MARGIN
  let y = height - LINE / 2
  /** Sets texts in lines, starting on a new one. */
  const flow = (texts: string[], padding: number) =>
    texts.map((text, i) => {
      const length = context.measureText(text).width + padding
      if (i === 0 || x + length > width - MARGIN) [x, y] = [MARGIN, y + LINE]
      x += length
      return { text, x: x - length, y }
    })
  const entries = flow(
    groups.map(({ label }) => label),
    2 * SWATCH,
  )
  const words = flow(caption.split(' '), context.measureText(' ').width)

  canvas.width = SCALE * width
  canvas.height = SCALE * (y + MARGIN)
  context.scale(SCALE, SCALE)
  context.font = font
  context.textBaseline = 'middle'
  context.fillStyle = look.surface
  context.fillRect(0, 0, width, y + MARGIN)
  context.drawImage(drawing, 0, 0, width, height)
  entries.forEach(({ text, x, y }, group) => {
    context.fillStyle = look.colour(groups[group].colour)
    context.beginPath()
    context.arc(x + 4.5, y, 4.5, 0, 2 * Math.PI)
    context.fill()
    context.fillStyle = look.ink
    context.fillText(text, x + SWATCH, y)
  })
  context.fillStyle = look.inkSoft
  for (const { text, x, y } of words) context.fillText(text, x, y)
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())
}
