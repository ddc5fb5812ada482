import { chunked, type Export } from './context'
import { escapeMarkup, XML_DECLARATION } from './markup'
import { edgeElements, edgeType, escapedIds, networkFields, nodeValues } from './network'

const data = (key: number, value: string) => `<data key="d${key}">${value}</data>`

export function* writeGraphml(context: Export): Iterable<string> {
  const { dataset, job } = context
  const fields = networkFields(context, ['id'])
  const ids = escapedIds(dataset)
  const weightKey = fields.length

  yield `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`
  for (const [key, { name, type }] of fields.entries()) {
    yield `<key id="d${key}" for="node" attr.name="${escapeMarkup(name)}" attr.type="${type}"/>\n`
  }
  if (dataset.graph.weights) {
    yield `<key id="d${weightKey}" for="edge" attr.name="weight" attr.type="double"/>\n`
  }
  yield `<graph edgedefault="${edgeType(context)}">\n`

  const node = (index: number) =>
    `<node id="${ids[index]}">${nodeValues(fields, index, data)}</node>\n`
  yield* chunked(ids.length, node, job.part(0, 0.3))

  function edge(source: number, target: number, weight: string) {
    const ending = weight ? `>${data(weightKey, weight)}</edge>` : '/>'
    return `<edge source="${ids[source]}" target="${ids[target]}"${ending}\n`
  }
  yield* edgeElements(context, edge, job.part(0.3, 1))
  yield '</graph>\n</graphml>\n'
}
