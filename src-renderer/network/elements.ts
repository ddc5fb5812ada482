// A part of the network as cytoscape's elements, in the pixels of the drawing beneath it.
import { shortened } from '@core/analysis/names'
import type { ElementDefinition, StylesheetJson } from 'cytoscape'
import type { Look } from '../design/theme'
import type { Place } from '../embedding/points'

export interface Mark {
  name: string
  pixel: Place
  radius: number
  colour: string
}

export interface Part {
  /** The most important first. */
  marks: Mark[]
  /** Pairs of indices into `marks`. Without them, only names are drawn. */
  edges?: Uint32Array
  /** Given when edges have direction: 1 for each that goes both ways. */
  mutual?: Uint8Array
  /** Whether the first mark is a node that the others surround. */
  hasCentre: boolean
  mostNames: number
}

const LONGEST_NAME = 24
const [LETTER_WIDTH, LINE_HEIGHT, NAME_GAP] = [6.2, 18, 12]
const LEAST_RADIUS = 2.5

/** The marks to name: each whose name fits in the picture and clears those before it. */
function named({ marks, mostNames, hasCentre }: Part, [width, height]: Place): Set<Mark> {
  const half = ({ name }: Mark) => (LETTER_WIDTH * shortened(name, LONGEST_NAME).length) / 2
  const chosen: Mark[] = []
  for (const mark of marks) {
    const [x, y] = mark.pixel
    const fits = x > half(mark) && x < width - half(mark) && y > LINE_HEIGHT && y < height
    const collides = (other: Mark) =>
      Math.abs(other.pixel[1] - y) < LINE_HEIGHT &&
      Math.abs(other.pixel[0] - x) < half(mark) + half(other) + NAME_GAP
    const isCentre = hasCentre && mark === marks[0]
    if (isCentre || (fits && chosen.length < mostNames && !chosen.some(collides))) chosen.push(mark)
  }
  return new Set(chosen)
}

export function partElements(part: Part, size: Place): ElementDefinition[] {
  const { marks, edges, mutual, hasCentre } = part
  const withName = named(part, size)
  const isPlaced = (index: number) => marks[index].pixel.every(Number.isFinite)
  const nodes = marks.map((mark, index) => ({
    data: {
      id: `n${index}`,
      label: withName.has(mark) ? shortened(mark.name, LONGEST_NAME) : '',
      size: 2 * Math.max(LEAST_RADIUS, mark.radius),
      colour: mark.colour,
      isCentre: hasCentre && index === 0,
    },
    position: { x: mark.pixel[0], y: mark.pixel[1] },
  }))
  const links = Array.from({ length: (edges?.length ?? 0) / 2 }, (_, edge) => {
    const [source, target] = edges!.subarray(2 * edge)
    const data = {
      source: `n${source}`,
      target: `n${target}`,
      isMutual: mutual?.[edge] === 1,
      isRay: hasCentre && (source === 0 || target === 0),
    }
    return isPlaced(source) && isPlaced(target) ? [{ data }] : []
  })
  const isDrawn = (index: number) => (edges ? isPlaced(index) : withName.has(marks[index]))
  return [...nodes.filter((_, index) => isDrawn(index)), ...links.flat()]
}

export function partStyle({ edges, mutual, hasCentre }: Part, look: Look): StylesheetJson {
  const opacity = Math.min(0.5, (hasCentre ? 4 : 11) / Math.sqrt((edges?.length ?? 0) + 1))
  return [
    {
      selector: 'node',
      style: {
        width: 'data(size)',
        height: 'data(size)',
        'background-color': 'data(colour)',
        'border-color': look.surface,
        'border-width': 0.7,
      },
    },
    {
      selector: 'node[?label]',
      style: {
        label: 'data(label)',
        color: look.ink,
        'font-family': 'Inter Variable',
        'font-size': 11,
        'text-outline-color': look.surface,
        'text-outline-width': 2,
        'text-margin-y': -1,
        'z-index': 1,
      },
    },
    {
      selector: 'node[?isCentre]',
      style: {
        width: 14,
        height: 14,
        'border-color': look.ink,
        'border-width': 2,
        'font-size': 12,
        'font-weight': 600,
        'z-index': 2,
      },
    },
    {
      selector: 'edge',
      style: {
        // Haystack edges paint faster, but cannot carry arrows.
        'curve-style': mutual ? 'straight' : 'haystack',
        'haystack-radius': 0,
        width: 0.8,
        'line-color': look.inkSoft,
        'line-opacity': opacity,
        'target-arrow-shape': mutual ? 'triangle' : 'none',
        'target-arrow-color': look.inkSoft,
        'source-arrow-color': look.inkSoft,
        'arrow-scale': 0.7,
      },
    },
    { selector: 'edge[?isMutual]', style: { 'source-arrow-shape': 'triangle' } },
    { selector: 'edge[?isRay]', style: { 'line-color': look.ink, 'line-opacity': 0.4 } },
  ]
}
