import { join } from 'node:path'
import {
  additiveCells,
  writeBlockModel,
  writeManyCommunities,
  writeSocialModel,
} from '../../support/graph-files'

// Tissue (gray, white) by hemisphere (left, right), as fitted by Priebe et al., PNAS 2019, on
// binarised scans. Tissue is the block, and hemisphere the level.
const TWO_TRUTHS = [
  [0.01958, 0.002157, 0.044179, 0.008849],
  [0.002157, 0.020046, 0.009907, 0.045464],
  [0.044179, 0.009907, 0.114975, 0.041578],
  [0.008849, 0.045464, 0.041578, 0.117285],
]

/** Fewer nodes than this cannot fill the models' cells. */
const FEWEST_NODES = 200

export const scaled = (nodes, scale) => Math.max(FEWEST_NODES, Math.round(nodes * scale))

const sparse =
  (write, fullSize) =>
  ({ folder, scale }) => {
    const nodes = scaled(fullSize, scale)
    return write(folder, { nodes, edges: 10 * nodes })
  }

/** The ladder's workloads, with their edges. */
export const LADDER = {
  'many-10k': 1e4,
  'many-30k': 3e4,
  'many-100k': 1e5,
  'many-300k': 3e5,
  'many-1m': 1e6,
  'many-3m': 3e6,
  'many-10m': 1e7,
  'many-30m': 3e7,
  'many-100m': 1e8,
}

/** Past this igraph takes many minutes, and about 200 bytes an edge. */
const MOST_PEER_EDGES = 1e7

const rung = (edges) => ({
  files: sparse(writeManyCommunities, edges / 10),
  flags: [],
  method: 'auto',
  peer: edges <= MOST_PEER_EDGES ? 'leiden' : undefined,
})

/** `files` gives the edges, nodes and truth; `flags` go to both programs; `peer` is its method. */
export const ANALYSES = {
  paper: {
    files: ({ folder, scale }) =>
      writeBlockModel(folder, {
        nodes: scaled(2000, scale),
        levels: 5,
        probabilities: additiveCells({ within: 0.135, between: 0.1, beta: 0.2, levels: 5 }),
      }),
    flags: ['--blocks', '10', '--dimension', '6'],
    method: 'algorithm-2',
    peer: 'algorithm-2',
  },
  facebook: {
    real: true,
    files: ({ data }) => ({
      edges: join(data, 'facebook', 'musae_facebook_edges.csv'),
      nodes: join(data, 'facebook', 'covariate.csv'),
      truth: join(data, 'truth', 'facebook.csv'),
    }),
    flags: ['--blocks', '4,6,8,10,12,14,16,18,20', '--scree', '30'],
    method: 'algorithm-2',
    peer: 'algorithm-2',
  },
  connectome: {
    files: ({ folder, scale }) =>
      writeBlockModel(folder, {
        nodes: scaled(40_000, scale),
        levels: 2,
        probabilities: TWO_TRUTHS,
      }),
    flags: ['--blocks', '4', '--dimension', '4'],
    method: 'algorithm-2',
    peer: 'algorithm-2',
  },
  million: {
    files: sparse(writeSocialModel, 1e6),
    flags: ['--communities', '8'],
    method: 'auto',
    peer: 'netted-spectral',
  },
  'million-free': {
    files: sparse(writeSocialModel, 1e6),
    flags: [],
    method: 'auto',
    peer: 'leiden',
  },
  'ten-million': {
    files: sparse(writeSocialModel, 1e7),
    flags: ['--communities', '8'],
    method: 'auto',
  },
  ...Object.fromEntries(Object.entries(LADDER).map(([name, edges]) => [name, rung(edges)])),
}

export const LAYOUTS = { 'layout-facebook': ANALYSES.facebook, 'layout-million': ANALYSES.million }
