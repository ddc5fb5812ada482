// Past these a file is refused at once, rather than after it has used up the memory.
export const LIMITS = {
  nodes: 50_000_000,
  /** Rows of edges, before repeats are merged. */
  edges: 400_000_000,
  columns: 1000,
  /** In bytes: a line of text, or one tag, token or value. */
  lineLength: 16 * 2 ** 20,
  nesting: 64,
  /** In bytes, for each member of an archive. */
  unpackedSize: 64 * 2 ** 30,
  /** How many times its packed size a member may be, once past its first 64 MB. */
  unpackedRatio: 250,
  archiveMembers: 10_000,
}
