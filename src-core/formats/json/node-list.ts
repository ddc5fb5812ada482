// The nodes that a JSON network lists, and the ways in which its edges may refer to them.
import { NodeIds } from '../../graph/node-ids'
import type { NetworkSink } from '../networks/sink'
import { plainName } from '../sample'
import type { Element, Facts, Fields } from './elements'

/** The node that an end names; −1 if none. */
export type Lookup = (end: string) => number

/** The earlier wins. */
const ID_NAMES = ['id', 'nodeid', 'node']
/** Fields that can stand for the id, as long as each node has its own. */
const ALIASES = ['name', 'label']

const READ_AS_POSITIONS =
  'The ends of the edges were read as positions in the list of nodes, counting from 0, and not as ids or names.'

const positionIn = (text: string) => (/^\d+$/.test(text) ? Number(text) : Infinity)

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
  private highestId = -1
  private idsArePositions = true
  /** Of the ends read as ids so far: whether all could be positions, and whether that would matter. */
  private readonly asPositions = { fit: true, differ: false }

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
    this.highestId = Math.max(this.highestId, positionIn(id))
    this.idsArePositions &&= positionIn(id) === node
    for (const [name, texts] of aliases) {
      const text = fields.get(name)?.trim()
      if (!text || texts.add(text) !== node) aliases.delete(name)
    }
    for (const [name, text] of fields) if (name !== idName) sink.setAttribute(node, name, text)
  }

  /** Whether the ids are 0 to n − 1 out of order, so that every end is both an id and a position. */
  get isShuffled(): boolean {
    return !this.idsArePositions && this.highestId === this.sink.ids.count - 1
  }

  /** Ends are ids, names or positions in the list: whichever accounts for the most of these edges'. */
  lookupFor(edges: string[][], facts: Facts): Lookup {
    const { sink, idName } = this
    const { ids } = sink
    if (ids.count === 0) return (end) => ids.add(end)
    const ends = edges.flat()
    const byPosition: Lookup = (end) => (positionIn(end) < ids.count ? Number(end) : -1)
    const byText = [ids, ...this.aliases.values()].map((texts) => texts.indexOf.bind(texts))
    const found = (lookup: Lookup) => ends.filter((end) => lookup(end) >= 0).length
    const [best, next] = (idName ? [...byText, byPosition] : [byPosition, ...byText.slice(1)]).sort(
      (a, b) => found(b) - found(a),
    )
    const mayBePositions = facts.isNodeLink && found(byPosition) === ends.length
    if (best === byText[0] && mayBePositions && !this.idsArePositions) {
      return this.idsOrPositions(best, byPosition, facts.isNetworkX ? edges : [])
    }
    const hasRival = next && found(next) === found(best) && ends.some((e) => next(e) !== best(e))
    if (best === byPosition && (idName || hasRival)) sink.warn(READ_AS_POSITIONS)
    return best
  }

  /** NetworkX writes each node's edges in turn, so the right reading keeps their sources in order. */
  private idsOrPositions(byId: Lookup, byPosition: Lookup, written: string[][]): Lookup {
    const [idsFit, positionsFit] = [byId, byPosition].map((lookup) =>
      written.every(([source], i) => i === 0 || lookup(written[i - 1][0]) <= lookup(source)),
    )
    // Only ids 0 to n − 1 make sure that every end past the sample is a position too.
    if (positionsFit && !idsFit && this.isShuffled) {
      this.sink.warn(`${READ_AS_POSITIONS} Their order shows that NetworkX 1 wrote them.`)
      return byPosition
    }
    if (idsFit && !positionsFit) return byId
    return (end) => {
      const node = byId(end)
      if (!this.asPositions.fit) return node
      const position = byPosition(end)
      this.asPositions.fit = position >= 0
      this.asPositions.differ ||= position !== node
      return node
    }
  }

  /** Once every end is read, since the last may be the first that is no position. */
  warnIfEndsMayBePositions(): void {
    if (!this.asPositions.fit || !this.asPositions.differ) return
    this.sink.warn(
      `The ends of the edges were read as ids, but could be positions in the list of nodes, as NetworkX 1 and d3 3 wrote them. If they are, rename the nodes’ field “${this.idName}” to “name”. If not, renaming “links” to “edges” ends this warning.`,
    )
  }

  /** Names are what the user's tables have, where the ids are only a program's numbers. */
  adoptNames(): void {
    const [names] = this.aliases.values()
    const isNumbered = !this.idName || this.hasSessionIds
    if (isNumbered && names?.count === this.sink.ids.count) this.sink.ids = names
  }
}
