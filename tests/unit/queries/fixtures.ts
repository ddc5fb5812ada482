import { analysisOptions } from '@core/methods/options'

export function makeDataset(nodeCount, edges = [], columns = []) {
  const rows = Array.from({ length: nodeCount }, () => [])
  for (const [a, b] of edges) {
    rows[a].push(b)
    rows[b].push(a)
  }
  const offsets = new Uint32Array(nodeCount + 1)
  rows.forEach((row, node) => (offsets[node + 1] = offsets[node] + row.length))
  const neighbours = Uint32Array.from(rows.flatMap((row) => row.sort((a, b) => a - b)))
  return {
    graph: { nodeCount, edgeCount: edges.length, offsets, neighbours },
    ids: { count: nodeCount, get: (node) => `node ${node}` },
    columns,
    report: {},
  }
}

export function makeRun(community, coordinates = [], options = {}) {
  const sizes = Array.from(
    { length: Math.max(...community) },
    (_, k) => community.filter((c) => c === k + 1).length,
  )
  return {
    community: Int32Array.from(community),
    before: Int32Array.from(community),
    embeddings: { raw: coordinates.map((values) => Float32Array.from(values)) },
    scales: [{ community: Int32Array.from(community), names: [] }],
    names: { run: '', communities: [] },
    summary: {
      options: analysisOptions.parse(options),
      before: { sizes },
      after: { sizes },
      scree: { raw: { dimension: coordinates.length } },
      evidence: 'strong',
      scales: [sizes.length],
      scale: 1,
      leadScale: 1,
      nodes: { analysed: community.filter(Boolean).length },
    },
  }
}

export const range = (length) => Array.from({ length }, (_, i) => i)
export const PLAIN = { stage: 'raw', x: 0, y: 1, scale: 'linear' }
export const COMMUNITY = { by: 'community' }
