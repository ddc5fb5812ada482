import { z } from 'zod'
import { colouring, projection } from '../../queries/appearance'
import {
  networkScope,
  type NetworkHighlight,
  type NetworkView,
  type NodeMatches,
} from '../../queries/network-view'
import { selection } from '../../queries/selection'
import { query, runId } from './define'

const node = z.number().int().min(0)

export const networkRequests = {
  /** Nodes are placed by the `projection` if there is one, and otherwise by community. */
  networkView: query<NetworkView>()({
    runId,
    scope: networkScope,
    colouring,
    projection: projection.optional(),
  }),
  networkHighlight: query<NetworkHighlight>()({ runId, selection, nodes: z.array(node) }),
  /** Looks in the ids and in every text column. */
  searchNodes: query<NodeMatches>()({ runId, text: z.string() }),
}
