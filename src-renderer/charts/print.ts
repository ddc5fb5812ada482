// A figure as a file: its heading, chart and legend on white.
import type { Group } from '@core/queries/appearance'
import type { EChartsOption } from 'echarts'
import type { Look } from '../design/theme'
import { drawChart, PRINT_FONT, PRINT_SCALE } from './print-chart'

export interface PrintedFigure {
  title: string
  caption?: string
  option: EChartsOption
  width: number
  height: number
  legend?: Group[]
}

const MARGIN = 16
const LINE = 17
const TEXT_SIZE = 11
const TITLE_SIZE = 14
/** A card can be narrower than a column of print. */
const LEAST_WIDTH = 480
const LEAST_HEIGHT = 320

export function figureSvg(figure: PrintedFigure, look: Look): string {
  const width = Math.max(LEAST_WIDTH, figure.width)
  const height = Math.max(LEAST_HEIGHT, figure.height)
  const page = document.createElementNS('http://www.w3.org/2000/svg', 'svg')
  const ruler = document.createElement('canvas').getContext('2d')!
  let top = MARGIN

  function add(tag: string, attributes: Record<string, string | number>, text = '') {
    const element = document.createElementNS(page.namespaceURI, tag)
    setAttributes(element, attributes)
    element.textContent = text
    page.append(element)
  }

  /** Places pieces of text in rows, each `indent` further on than the last one ended. */
  function flow(texts: string[], font: string, indent: number) {
    ruler.font = `${font} ${PRINT_FONT}`
    let left = Infinity
    return texts.map((text) => {
      const length = indent + ruler.measureText(text).width
      if (left + length > width) [left, top] = [0, top + LINE]
      left += length
      return { text, x: MARGIN + left - length, y: top - 4 }
    })
  }

  function paragraph(text: string, size: number, weight: string, fill: string) {
    const words = flow(text.match(/\S+\s*/g) ?? [], `${weight} ${size}px`, 0)
    for (const y of new Set(words.map((word) => word.y))) {
      const line = words.flatMap((word) => (word.y === y ? word.text : [])).join('')
      add('text', { x: MARGIN, y, fill, 'font-size': size, 'font-weight': weight }, line.trim())
    }
  }

  add('rect', { width: '100%', height: '100%', fill: '#ffffff' })
  paragraph(figure.title, TITLE_SIZE, 'bold', look.ink)
  paragraph(figure.caption ?? '', TEXT_SIZE, 'normal', look.inkSoft)

  const chart = drawChart(figure.option, width, height)
  setAttributes(chart, { x: MARGIN, y: top + 6 })
  page.append(chart)
  top += height + 12

  const groups = figure.legend ?? []
  const labels = groups.map(({ label }) => label)
  flow(labels, `${TEXT_SIZE}px`, 28).forEach(({ text, x, y }, index) => {
    add('circle', { cx: x + 5, cy: y - 4, r: 4.5, fill: look.colour(groups[index].colour) })
    add('text', { x: x + 14, y, fill: look.ink, 'font-size': TEXT_SIZE }, text)
  })

  const size = { width: width + 2 * MARGIN, height: top + MARGIN }
  const viewBox = `0 0 ${size.width} ${size.height}`
  setAttributes(page, { ...size, viewBox, 'font-family': PRINT_FONT })
  return withoutControls(new XMLSerializer().serializeToString(page))
}

function setAttributes(element: Element, attributes: Record<string, string | number>) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value))
}

/** XML forbids most control characters, which a label from a file may hold. */
const withoutControls = (text: string) => text.replace(/\p{Cc}/gu, ' ')

export async function svgToPng(svg: string): Promise<Uint8Array> {
  const image = new Image()
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }))
  try {
    await image.decode()
    const canvas = new OffscreenCanvas(PRINT_SCALE * image.width, PRINT_SCALE * image.height)
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height)
    return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())
  } finally {
    URL.revokeObjectURL(image.src)
  }
}
