// What GraphML and GEXF have in common.
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
import { arcWeight } from '../graph/direction'
import { OUT } from '../graph/graph'
import { chunked, type Export } from './context'
import { formatSingle, nodeFields, type Field } from './fields'
import { escapeMarkup } from './markup'

export const networkFields = (context: Export, reserved: string[]) =>
  nodeFields({ ...context, options: { ...context.options, withColumns: true } }, reserved)

/** An element for each value that the node has. `element` is given the value escaped. */
export function nodeValues(
  fields: Field[],
  node: number,
  element: (key: number, value: string) => string,
): string {
  let elements = ''
  fields.forEach(({ type, text }, key) => {
    const value = text(node)
    if (value) elements += element(key, type === 'string' ? escapeMarkup(value) : value)
  })
  return elements
}

/** Each id is wanted once for every edge of its node, so it is decoded and escaped only once. */
export const escapedIds = ({ ids }: Dataset) =>
  Array.from({ length: ids.count }, (_, node) => escapeMarkup(ids.get(node)))

/** The network is written as the run saw it: directed only if the run was. */
const directionIn = ({ dataset, run }: Export) =>
  run.summary.options.directed ? dataset.direction : undefined

/** In the word that both formats use. */
export const edgeType = (context: Export) => (directionIn(context) ? 'directed' : 'undirected')

/** An element for each edge, or each arc. Its weight is empty in an unweighted network. */
export function edgeElements(
  context: Export,
  element: (source: number, target: number, weight: string, edge: number) => string,
  job: Job,
): Iterable<string> {
  const { graph } = context.dataset
  const { offsets, neighbours, weights } = graph
  const direction = directionIn(context)
  let source = 0
  let edge = 0
  function textOf(entry: number): string {
    while (offsets[source + 1] <= entry) source++
    const leaves = direction ? direction.ways[entry] & OUT : neighbours[entry] > source
    if (!leaves) return ''
    const weight = weights && (direction ? arcWeight(graph, direction, entry) : weights[entry])
    return element(source, neighbours[entry], weight ? formatSingle(weight) : '', edge++)
  }
  return chunked(offsets[graph.nodeCount], textOf, job)
}
