// The nodes that a JSON network lists, and the ways in which its edges may refer to them.
import { NodeIds } from '../../graph/node-ids'
import type { NetworkSink } from '../networks/sink'
import { plainName } from '../sample'
import type { Element, Fields } from './elements'

/** The node that an end names; −1 if none. */
export type Lookup = (end: string) => number

/** The earlier wins. */
const ID_NAMES = ['id', 'nodeid', 'node']
/** Fields that can stand for the id, as long as each node has its own. */
const ALIASES = ['name', 'label']

export function idField(fields: Fields): string | undefined {
  const names = [...fields.keys()]
  return ID_NAMES.flatMap((id) => names.filter((name) => plainName(name) === id))[0]
}

export class NodeList {
  /** Without one, nodes are numbered from 0. */
  private idName?: string
  private readonly aliases = new Map(ALIASES.map((name) => [name, new NodeIds()]))
  /** Cytoscape's desktop program writes ids that last only for its session. */
  private hasSessionIds = true

  constructor(private readonly sink: NetworkSink) {}

  add({ fields, line }: Element): void {
    const { sink, aliases } = this
    if (sink.ids.count === 0) this.idName = idField(fields)
    const { idName } = this
    const id = idName ? fields.get(idName)?.trim() : String(sink.ids.count)
    if (!id) throw sink.error(`A node has no “${idName}”.`, 'Give each node its own id.', line)
    const node = sink.ids.add(id)
    sink.declareNode(node, line)
    this.hasSessionIds &&= fields.get('SUID') === id
    for (const [name, texts] of aliases) {
      const text = fields.get(name)?.trim()
      if (!text || texts.add(text) !== node) aliases.delete(name)
    }
    for (const [name, text] of fields) if (name !== idName) sink.setAttribute(node, name, text)
  }

  /** Ends are ids, names or positions in the list: whichever accounts for the most of these. */
  lookupFor(ends: string[]): Lookup {
    const { sink, idName } = this
    const { ids } = sink
    if (ids.count === 0) return (end) => ids.add(end)
    const byPosition: Lookup = (end) => (/^\d+$/.test(end) && +end < ids.count ? +end : -1)
    const byText = [ids, ...this.aliases.values()].map((texts) => texts.indexOf.bind(texts))
    const found = (lookup: Lookup) => ends.filter((end) => lookup(end) >= 0).length
    const [best, next] = (idName ? [...byText, byPosition] : [byPosition, ...byText.slice(1)]).sort(
      (a, b) => found(b) - found(a),
    )
    const hasRival = next && found(next) === found(best) && ends.some((e) => next(e) !== best(e))
    if (best === byPosition && (idName || hasRival)) {
      sink.warn(
        'The ends of the edges were read as positions in the list of nodes, counting from 0, and not as ids or names.',
      )
    }
    return best
  }

  /** Names are what the user's tables have, where the ids are only a program's numbers. */
  adoptNames(): void {
    const [names] = this.aliases.values()
    const isNumbered = !this.idName || this.hasSessionIds
    if (isNumbered && names?.count === this.sink.ids.count) this.sink.ids = names
  }
}
