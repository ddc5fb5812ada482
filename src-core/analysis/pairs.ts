// From settings to the pair covariates of a task: a distance, and a second network.
import { withRemedy, type Caution } from '../base/caution'
import { inputError } from '../base/errors'
import { formatCount, formatShare, listed } from '../base/numbers'
import type { Dataset, Factor, PairCovariate } from '../graph/dataset'
import { degree, type Graph } from '../graph/graph'
import { inducedSubgraph } from '../graph/subgraph'
import { chosenCoordinates, countPlaces, hasPlace, rangeOf } from './coordinates'
import { GLOBE_UNIT, pairChoices, type PairChoice, type PairOptions } from './pair-choices'
import type { PairSummary } from './summary'

export type ChosenPair = PairCovariate & PairChoice

/** Over every node of the data set. */
export function chosenPairs(dataset: Dataset, options: PairOptions): ChosenPair[] {
  const coordinates = chosenCoordinates(dataset, options)
  return pairChoices(options).map((choice) =>
    choice.kind === 'distance'
      ? { ...choice, kind: 'distance', coordinates, globe: choice.unit === GLOBE_UNIT }
      : { ...choice, kind: 'links', graph: otherNetwork(dataset, options.netOutLinks!) },
  )
}

function otherNetwork({ otherNetworks = [] }: Dataset, wanted: string): Graph {
  const found = otherNetworks.find(({ name }) => name === wanted)
  if (found) return found.graph
  throw inputError(
    `There is no second network named “${wanted}”.`,
    otherNetworks.length > 0
      ? `Those added are: ${otherNetworks.map(({ name }) => name).join(', ')}.`
      : 'Add its file to the data first.',
  )
}

/** For leaving nodes out: a factor that is missing wherever a coordinate is. */
export const placedFactors = (pairs: ChosenPair[]): Factor[] =>
  pairs.flatMap((pair) => {
    if (pair.kind !== 'distance') return []
    const codes = new Int32Array(pair.coordinates[0].length)
    for (let i = 0; i < codes.length; i++) if (!hasPlace(pair.coordinates, i)) codes[i] = -1
    return { name: pair.name, levels: ['placed'], codes }
  })

export function restrictPair(pair: ChosenPair, nodes: Uint32Array): ChosenPair {
  if (pair.kind === 'links') {
    return { ...pair, graph: inducedSubgraph({ ...pair.graph, weights: undefined }, nodes) }
  }
  const coordinates = pair.coordinates.map((values) => {
    const own = new Float64Array(nodes.length)
    for (let i = 0; i < own.length; i++) {
      own[i] = Number.isFinite(values[nodes[i]]) ? values[nodes[i]] : NaN
    }
    return own
  })
  return { ...pair, coordinates }
}

/** Counts what is odd about a restricted pair covariate, and refuses one that can explain nothing. */
export function describePair(pair: ChosenPair, analysed: Graph): PairSummary {
  const { name, kind, unit, columns } = pair
  const counts =
    pair.kind === 'links' ? countUnlinked(name, pair.graph, analysed) : countUnplaced(pair)
  return { name, kind, unit, columns, ...counts }
}

function countUnplaced({ coordinates, columns }: ChosenPair & { kind: 'distance' }) {
  const { missing, tied, isOnePlace } = countPlaces(coordinates)
  if (!isOnePlace) return { missing, tied }
  const named = listed(columns.map((name) => `“${name}”`))
  throw inputError(
    missing === coordinates[0].length
      ? `No analysed node has a value of ${named}, so there is no distance to net out.`
      : `Every analysed node has the same value of ${named}, so there is no distance to net out.`,
    'Choose columns in which the nodes differ.',
  )
}

function countUnlinked(name: string, other: Graph, analysed: Graph) {
  if (other.edgeCount === 0) {
    throw inputError(
      `${name} links no two of the analysed nodes, so there is nothing to net out.`,
      'Check that the two networks use the same ids.',
    )
  }
  const isSame =
    other.edgeCount === analysed.edgeCount &&
    other.neighbours.every((node, at) => node === analysed.neighbours[at])
  if (isSame) {
    throw inputError(
      `Netting out ${name} would leave nothing: it has the very links that are being analysed.`,
      'Give another relation on the same nodes, such as kinship under friendship.',
    )
  }
  let missing = 0
  for (let i = 0; i < other.nodeCount; i++) if (degree(other, i) === 0) missing++
  return { missing, tied: 0 }
}

export function pairWarnings(pair: ChosenPair, { missing }: PairSummary): Caution[] {
  if (pair.kind === 'links') return []
  const { name, columns, coordinates, globe } = pair
  const total = coordinates[0].length
  const constant = columns.filter((_, c) => new Set(rangeOf(coordinates[c])).size === 1)
  const looksSwapped = globe && /lon|lng/i.test(columns[0]) && /lat/i.test(columns[1])
  return [
    ...constant.map((column) => `“${column}” has a single value, so it adds nothing to ${name}.`),
    looksSwapped &&
      withRemedy(
        `“${columns[0]}” was taken for the latitude and “${columns[1]}” for the longitude. By their names they look swapped.`,
        { kind: 'swap place' },
        'Give the latitude first.',
      ),
    missing > 0 &&
      withRemedy(
        `A coordinate is missing for ${formatCount(missing)} of the nodes (${formatShare(missing, total)}), so ${name} is not netted out of their links.`,
        { kind: 'drop missing' },
        'To leave them out, drop missing values (in the command, --missing drop).',
      ),
  ].filter((warning) => warning !== false)
}
