// GEXF 1.2, the newest version that both Gephi and NetworkX read.
import { chunked, type Export } from './context'
import { escapeMarkup, XML_DECLARATION } from './markup'
import { edgeElements, edgeType, escapedIds, networkFields, nodeValues } from './network'

const TYPES = { string: 'string', int: 'integer', double: 'double' }

const attvalue = (key: number, value: string) => `<attvalue for="${key}" value="${value}"/>`

export function* writeGexf(context: Export): Iterable<string> {
  const { dataset, job } = context
  const fields = networkFields(context, ['id', 'label'])
  const ids = escapedIds(dataset)

  yield `${XML_DECLARATION}<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n`
  yield '<meta><creator>Netout</creator></meta>\n'
  yield `<graph mode="static" defaultedgetype="${edgeType(context)}">\n`
  yield '<attributes class="node" mode="static">\n'
  for (const [key, { name, type }] of fields.entries()) {
    yield `<attribute id="${key}" title="${escapeMarkup(name)}" type="${TYPES[type]}"/>\n`
  }
  yield '</attributes>\n<nodes>\n'

  const node = (index: number) =>
    `<node id="${ids[index]}" label="${ids[index]}"><attvalues>${nodeValues(fields, index, attvalue)}</attvalues></node>\n`
  yield* chunked(ids.length, node, job.part(0, 0.3))
  yield '</nodes>\n<edges>\n'

  const edge = (source: number, target: number, weight: string, index: number) =>
    `<edge id="${index}" source="${ids[source]}" target="${ids[target]}"${weight && ` weight="${weight}"`}/>\n`
  yield* edgeElements(context, edge, job.part(0.3, 1))
  yield '</edges>\n</graph>\n</gexf>\n'
}
