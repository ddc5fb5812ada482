import type { Problem } from '../base/errors'
import type { Direction, Graph } from './graph'
import type { ImportReport } from './import-report'
import type { NodeIds } from './node-ids'

/** One level per node: an index into `levels`, or −1 where the value is missing. */
export interface Factor {
  name: string
  levels: string[]
  codes: Int32Array
}

export type Column =
  | ({ kind: 'categorical' } & Factor)
  /** NaN marks a missing value. */
  | { kind: 'numeric'; name: string; values: Float64Array }

/** Something known of each pair of nodes. */
export type PairCovariate = { name: string } & (
  | {
      kind: 'distance'
      /** One to three columns; on the globe, latitude and longitude in degrees. NaN is missing. */
      coordinates: Float64Array[]
      globe: boolean
    }
  /** Being linked in this graph, which is on the same nodes. */
  | { kind: 'links'; graph: Graph }
)

/** A network and its node table. Never changed once built. */
export interface Dataset {
  name: string
  simulated: boolean
  /** Undirected: a pair is linked if an edge goes either way, and their weights are summed. */
  graph: Graph
  /** Absent if the network is undirected. */
  direction?: Direction
  ids: NodeIds
  /** Second networks on the same nodes, which can be netted out. */
  otherNetworks?: { name: string; graph: Graph }[]
  columns: Column[]
  /** The user's choice of a column to name nodes by, or null for their ids. Absent, one is guessed. */
  nameColumn?: string | null
  /** The edges' weight column. With a `fault` it cannot be used, and the graph has no weights. */
  weight?: { name: string; fault?: Problem }
  report: ImportReport
  warnings: string[]
}
