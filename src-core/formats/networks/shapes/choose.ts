// Each reading says how well it explains a file's first rows, and the best is taken.
import type { FileSettings, Shape } from '../../../graph/file-settings'
import type { Doubt, Glimpse } from '../../glimpse'
import type { Sample } from '../../sample'
import { asAdjacency } from './adjacency'
import { asEdges } from './edges'
import { guessGrid } from './grid'
import { asIncidence } from './incidence'
import { asInteractions } from './interactions'
import { asMatrix } from './matrix'
import { asNominations } from './nominations'
import type { Candidate } from './shape'

/** A reading with this share of the best one's fit is its rival. */
const CLOSE = 0.8
/** With less, a reading has won only for want of a better, and edges remain its rival. */
const CONVINCING = 0.75
const SHOWN_LINKS = 4

const DESCRIPTIONS: Record<Shape, string> = {
  edges: 'a list of edges',
  matrix: 'an adjacency matrix',
  adjacency: 'an adjacency list (a node, then its neighbours)',
  nominations: 'nominations (a respondent, then those they name)',
  incidence: 'an incidence matrix (rows and columns are two kinds of node)',
}

/** The best first, then any rivals. */
export function chooseReadings(sample: Sample, given: FileSettings): Candidate[] {
  const grid = guessGrid(sample, given)
  // The release before `incidence` called both kinds a matrix.
  const isIncidence = given.twoMode ?? grid.isTwoSided
  const shape = given.shape === 'matrix' && isIncidence ? 'incidence' : given.shape
  const allowed = shape ? [shape] : shapesThatUse(given)
  const [best, ...others] = [
    asEdges(sample, given),
    asInteractions(sample, given),
    asMatrix(grid),
    asIncidence(grid, !!(shape || given.twoMode)),
    asAdjacency(sample, given),
    asNominations(sample, given),
  ]
    .filter((candidate) => allowed.includes(candidate.shape))
    .sort((a, b) => b.fit - a.fit)
    .filter(({ shape }, i, all) => all.findIndex((other) => other.shape === shape) === i)
  const isRival = ({ shape, fit }: Candidate) =>
    fit > CLOSE * best.fit || (shape === 'edges' && best.fit < CONVINCING)
  return [best, ...others.filter(isRival)]
}

function shapesThatUse({ nominations, tie, source, target, twoMode }: FileSettings): Shape[] {
  if (nominations?.length) return ['nominations']
  if (tie) return ['edges']
  if (source || target) return ['edges', 'nominations']
  const lists: Shape[] = ['edges', 'adjacency', 'nominations']
  return twoMode === undefined
    ? [...lists, 'matrix', 'incidence']
    : [...lists, twoMode ? 'incidence' : 'matrix']
}

export function shapeDoubts([best, ...rivals]: Candidate[]): Doubt[] {
  if (rivals.length === 0) return []
  const others = rivals.map(({ shape }) => DESCRIPTIONS[shape]).join(' or ')
  return [
    {
      setting: 'shape',
      message: `The rows were read as ${DESCRIPTIONS[best.shape]}, but they could be ${others}.`,
      flag: [best, ...rivals].map(({ shape }) => `--shape ${shape}`).join(' or '),
    },
  ]
}

export function glimpseOf(readings: Candidate[]): Glimpse {
  const glimpse = readings[0].glimpse()
  if (readings.length === 1) return glimpse
  return {
    ...glimpse,
    doubts: [...shapeDoubts(readings), ...glimpse.doubts.filter((d) => d.setting !== 'shape')],
    readings: readings.map((reading) => ({
      shape: reading.shape,
      links: reading.links().slice(0, SHOWN_LINKS),
    })),
  }
}
