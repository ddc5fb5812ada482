import { chunked, type Export } from './context'
import { columnField, type Field } from './fields'
import { labelColumn, nodeLooks } from './gephi'
import { escapeMarkup, XML_DECLARATION } from './markup'
import { edgeElements, edgeType, escapedIds, networkFields, nodeValues } from './network'

/** Gephi takes a node's key of one of these names for a part of the picture, and not for data. */
const PICTURE_KEY = /^(x|y|z|xpos|ypos|size|r|g|b|color)$/i

/** Gephi takes the node key d3 and the edge key d7 for yEd's labels, whatever they are called. */
const nodeKey = (index: number) => (index === 3 ? 'd3_' : `d${index}`)
const edgeKey = (index: number) => (index === 7 ? 'd7_' : `d${index}`)

const data = (key: string, value: string) => `<data key="${key}">${value}</data>`
const nodeData = (index: number, value: string) => data(nodeKey(index), value)

/** With the layout come the keys that Gephi draws by. The user's columns give way to them. */
function graphmlFields(context: Export): Field[] {
  const lookOf = nodeLooks(context)
  if (!lookOf) return networkFields(context, ['id'])
  const picture = (['x', 'y', 'size', 'r', 'g', 'b'] as const).map((name, index): Field => ({
    name,
    type: index < 3 ? 'double' : 'int',
    text: (node) => lookOf(node)[name],
  }))
  const labels = labelColumn(context.dataset)
  const addsLabel = labels && labels.name !== 'label'
  if (addsLabel) picture.push({ ...columnField(labels), name: 'label' })
  const taken = context.dataset.columns
    .map(({ name }) => name)
    .filter((name) => PICTURE_KEY.test(name) || (addsLabel && name.toLowerCase() === 'label'))
  return [...networkFields(context, ['id', ...taken]), ...picture]
}

export function* writeGraphml(context: Export): Iterable<string> {
  const { dataset, job } = context
  const fields = graphmlFields(context)
  const ids = escapedIds(dataset)
  const weightKey = edgeKey(fields.length)

  yield `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`
  for (const [key, { name, type }] of fields.entries()) {
    yield `<key id="${nodeKey(key)}" for="node" attr.name="${escapeMarkup(name)}" attr.type="${type}"/>\n`
  }
  if (dataset.graph.weights) {
    yield `<key id="${weightKey}" for="edge" attr.name="weight" attr.type="double"/>\n`
  }
  yield `<graph edgedefault="${edgeType(context)}">\n`

  const node = (index: number) =>
    `<node id="${ids[index]}">${nodeValues(fields, index, nodeData)}</node>\n`
  yield* chunked(ids.length, node, job.part(0, 0.3))

  function edge(source: number, target: number, weight: string) {
    const ending = weight ? `>${data(weightKey, weight)}</edge>` : '/>'
    return `<edge source="${ids[source]}" target="${ids[target]}"${ending}\n`
  }
  yield* edgeElements(context, edge, job.part(0.3, 1))
  yield '</graph>\n</graphml>\n'
}
