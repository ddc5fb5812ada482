// What GraphML and GEXF have in common.
import type { Job } from '../base/job'
import type { Dataset } from '../graph/dataset'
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

/** An element for each edge. Its weight is empty in an unweighted network. */
export function edgeElements(
  { graph }: Dataset,
  element: (source: number, target: number, weight: string, edge: number) => string,
  job: Job,
): Iterable<string> {
  const { offsets, neighbours, weights } = graph
  let source = 0
  let edge = 0
  function textOf(entry: number): string {
    while (offsets[source + 1] <= entry) source++
    if (neighbours[entry] < source) return ''
    return element(source, neighbours[entry], weights ? formatSingle(weights[entry]) : '', edge++)
  }
  return chunked(offsets[graph.nodeCount], textOf, job)
}
