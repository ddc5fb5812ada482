import { z } from 'zod'
import { colouring, projection } from '../../queries/appearance'
import type { Grouping } from '../../queries/groups'
import { networkScope } from '../../queries/network-bundles'
import type { LinkSample, NetworkPart } from '../../queries/network-parts'
import type { NodeMatches } from '../../queries/network-search'
import type { NetworkHighlight, NetworkView } from '../../queries/network-view'
import { selection } from '../../queries/selection'
import { query, runId } from './define'

const node = z.number().int().min(0)

export const networkRequests = {
  nodeGroups: query<Grouping>()({ runId: runId.optional(), colouring }),
  linkSample: query<LinkSample>()({}),
  /** The links among some nodes, or around one. */
  networkPart: query<NetworkPart>()({
    runId: runId.optional(),
    of: z.union([node, z.array(node)]),
  }),
  /** Nodes are placed by the `projection` if there is one, and otherwise by community. */
  networkView: query<NetworkView>()({
    runId,
    scope: networkScope,
    colouring,
    projection: projection.optional(),
  }),
  networkHighlight: query<NetworkHighlight>()({ runId, selection, nodes: z.array(node) }),
  /** Looks in the ids and in every text column. */
  searchNodes: query<NodeMatches>()({ runId: runId.optional(), text: z.string() }),
}
