// GEXF 1.2, the newest version that both Gephi and NetworkX read.
import { chunked, type Export } from './context'
import { columnField } from './fields'
import { labelColumn, nodeLooks } from './gephi'
import { escapeMarkup, XML_DECLARATION } from './markup'
import { edgeElements, edgeType, escapedIds, networkFields, nodeValues } from './network'

const TYPES = { string: 'string', int: 'integer', double: 'double' }

const VIZ = ' xmlns:viz="http://www.gexf.net/1.2draft/viz"'

const attvalue = (key: number, value: string) => `<attvalue for="${key}" value="${value}"/>`

export function* writeGexf(context: Export): Iterable<string> {
  const { dataset, job } = context
  const labels = labelColumn(dataset)
  // Readers make a column called “label” of the nodes' own labels, so it is not written twice.
  const columns = dataset.columns.filter((column) => column !== labels || column.name !== 'label')
  const fields = networkFields({ ...context, dataset: { ...dataset, columns } }, ['id', 'label'])
  const labelOf = labels && columnField(labels).text
  const lookOf = nodeLooks(context)
  const ids = escapedIds(dataset)

  yield `${XML_DECLARATION}<gexf xmlns="http://www.gexf.net/1.2draft"${lookOf ? VIZ : ''} version="1.2">\n`
  yield '<meta><creator>Netout</creator></meta>\n'
  yield `<graph mode="static" defaultedgetype="${edgeType(context)}">\n`
  yield '<attributes class="node" mode="static">\n'
  for (const [key, { name, type }] of fields.entries()) {
    yield `<attribute id="${key}" title="${escapeMarkup(name)}" type="${TYPES[type]}"/>\n`
  }
  yield '</attributes>\n<nodes>\n'

  function viz(index: number): string {
    if (!lookOf) return ''
    const { x, y, size, r, g, b } = lookOf(index)
    return `<viz:color r="${r}" g="${g}" b="${b}"/><viz:position x="${x}" y="${y}" z="0"/><viz:size value="${size}"/>`
  }
  function node(index: number): string {
    const label = labelOf ? escapeMarkup(labelOf(index)) : ids[index]
    return `<node id="${ids[index]}"${label && ` label="${label}"`}><attvalues>${nodeValues(fields, index, attvalue)}</attvalues>${viz(index)}</node>\n`
  }
  yield* chunked(ids.length, node, job.part(0, 0.3))
  yield '</nodes>\n<edges>\n'

  const edge = (source: number, target: number, weight: string, index: number) =>
    `<edge id="${index}" source="${ids[source]}" target="${ids[target]}"${weight && ` weight="${weight}"`}/>\n`
  yield* edgeElements(context, edge, job.part(0.3, 1))
  yield '</edges>\n</graph>\n</gexf>\n'
}
