// Questions a network that was read without a fault, but that nobody is likely to have meant.
import type { Dataset } from '../../graph/dataset'
import { countLinked, density, NEARLY_ALL, nearlyComplete } from '../../graph/density'
import type { NodeIds } from '../../graph/node-ids'
import { counted } from '../quoting'

interface Outcome extends Pick<Dataset, 'graph' | 'ids'> {
  rows: number
  /** Whether the columns that hold the ends were a guess. */
  guessedEnds: boolean
}

/** Fewer nodes than this may well be all linked. */
const LEAST_FOR_COMPLETE = 6
/** Fewer values than this look like the levels of an answer, not like nodes. */
const FEW_NODES = 10
const MANY_ROWS = 20
const SAMPLED_IDS = 1000
/** 2.0 is left out, since that is how pandas writes a whole id. */
const MEASUREMENT = /^[-+]?((0|[1-9]\d*)?[.,]\d*[1-9]\d*(e[-+]?\d+)?%?|\d(\.\d*)?e-\d+)$/i

const CHOOSE_ENDS =
  'Check which columns hold the two ends (--source, --target) and how the file is laid out (--shape).'

export function questionNetwork(outcome: Outcome): string[] {
  const ofEnds = outcome.guessedEnds ? (fewNodes(outcome) ?? measuredIds(outcome.ids)) : undefined
  const question = ofEnds ?? allLinked(outcome)
  return question ? [question] : []
}

function allLinked({ graph }: Outcome): string | undefined {
  const linked = countLinked(graph)
  const share = density(graph, linked)
  if (linked < LEAST_FOR_COMPLETE || share < NEARLY_ALL || nearlyComplete({ graph })) return
  return `${share === 1 ? 'Every' : 'Nearly every'} pair of ${counted(linked, 'node')} is linked, and no weights tell the links apart. If the file lists all pairs, name the column that says which are linked (--tie) or how strongly (--weight).`
}

/** Even a list of every ordered pair has only n² rows. */
function fewNodes({ graph: { nodeCount }, rows }: Outcome): string | undefined {
  if (nodeCount >= FEW_NODES || rows < Math.max(MANY_ROWS, 2 * nodeCount ** 2)) return
  return `${counted(rows, 'row')} gave only ${counted(nodeCount, 'node')}. ${CHOOSE_ENDS}`
}

function measuredIds(ids: NodeIds): string | undefined {
  const length = Math.min(ids.count, SAMPLED_IDS)
  const sample = Array.from({ length }, (_, i) => ids.get(Math.floor((i * ids.count) / length)))
  const measured = sample.filter((id) => MEASUREMENT.test(id))
  // One end of two may be a measurement, and some of its values whole.
  if (3 * measured.length < length) return
  return `Node ids such as “${measured[0]}” look like measurements, not names. ${CHOOSE_ENDS}`
}
