import { NodeIds } from '../../graph/node-ids'
import type { NetworkSink } from './sink'

/**
 * igraph and NetworkX write a running number as each node's id, and put the user's own id in an
 * attribute. That is the one their tables have, so it becomes the id if every node has its own.
 */
export class OwnNames {
  private names: NodeIds | null = new NodeIds()

  /** `prefix` comes before the running number. */
  constructor(
    private readonly sink: NetworkSink,
    private readonly prefix: string,
  ) {}

  offer(node: number, name = ''): void {
    const { names, sink, prefix } = this
    if (!names) return
    const fits = name !== '' && sink.ids.get(node) === prefix + node && names.add(name) === node
    if (!fits) this.names = null
  }

  /** Says whether the names became the ids. */
  apply(): boolean {
    if (this.names?.count === this.sink.ids.count) this.sink.ids = this.names
    return this.sink.ids === this.names
  }
}

const scratch = new Uint8Array(64)

/** As `ids.add`, but sparing short ASCII the encoder, which costs more than the look-up. */
export function addId(ids: NodeIds, text: string): number {
  if (text.length > scratch.length) return ids.add(text)
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code >= 0x80) return ids.add(text)
    scratch[i] = code
  }
  return ids.intern(scratch, 0, text.length)
}
