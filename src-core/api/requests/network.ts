import { colouring, projection, type Group } from '../appearance'
import { query, runId } from './define'

export interface NetworkView {
  groups: Group[]
  /** x and y lie between 0 and 1. `degree` counts links in the whole network. */
  nodes: { id: string; x: number; y: number; group: number; degree: number }[]
  /** Pairs of indices into `nodes`. */
  edges: Uint32Array
  totals: { nodes: number; edges: number }
}

export const networkRequests = {
  networkView: query<NetworkView>()({ runId, projection, colouring }),
}
