// Simulated networks written straight to disk, apart from the product's own simulator so that each
// checks the other. Nothing is held per edge, so a file can be of any size.
import { Random } from '@core/base/random'
import { closeSync, openSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const BUFFERED = 2 ** 16

/** `fill` is given a function that appends ASCII text and returns the file's length so far. */
function writeText(path, fill) {
  const file = openSync(path, 'w')
  let pending = ''
  let length = 0
  try {
    fill((text) => {
      pending += text
      if (pending.length >= BUFFERED) {
        writeFileSync(file, pending)
        pending = ''
      }
      return (length += text.length)
    })
    writeFileSync(file, pending)
  } finally {
    closeSync(file)
  }
  return path
}

/** Node i is in cell `cells[i]` = block·levels + level. Cells are of equal size, in shuffled order. */
function assignCells(nodes, cellCount, random) {
  const order = random.shuffle(new Uint32Array(nodes).map((_, i) => i))
  const cells = new Uint8Array(nodes)
  order.forEach((node, rank) => (cells[node] = rank % cellCount))
  return { order, cells }
}

/** Writes edges.csv, nodes.csv (id,z) and truth.csv (id,truth), and returns their paths. */
function writeNetwork(folder, cells, levels, drawEdges) {
  const writeColumn = (file, name, valueOf) =>
    writeText(join(folder, file), (append) => {
      append(`id,${name}\n`)
      cells.forEach((cell, node) => append(`${node},${valueOf(cell)}\n`))
    })
  return {
    nodes: writeColumn('nodes.csv', 'z', (cell) => `g${cell % levels}`),
    truth: writeColumn('truth.csv', 'truth', (cell) => Math.floor(cell / levels)),
    edges: writeText(join(folder, 'edges.csv'), (append) => {
      append('source,target\n')
      drawEdges((u, v) => append(`${u},${v}\n`))
    }),
  }
}

/** Independent links; `probabilities` has a row and a column for each cell, block·levels + level. */
export function writeBlockModel(folder, { nodes, levels, probabilities, seed = 1 }) {
  const random = new Random(seed)
  const { cells } = assignCells(nodes, probabilities.length, random)
  return writeNetwork(folder, cells, levels, (link) => {
    for (let i = 0; i < nodes; i++) {
      const row = probabilities[cells[i]]
      for (let j = 0; j < i; j++) if (random.next() < row[cells[j]]) link(j, i)
    }
  })
}

/** Two blocks, with `beta` added where the levels match. */
export function additiveCells({ within, between, beta, levels }) {
  const cells = Array.from({ length: 2 * levels }, (_, cell) => cell)
  return cells.map((a) =>
    cells.map((b) => {
      const sameBlock = a < levels === b < levels
      return (sameBlock ? within : between) + (a % levels === b % levels ? beta : 0)
    }),
  )
}

const [BLOCKS, LEVELS] = [8, 4]

/** Heavy-tailed degrees; 60% of links are kept inside a block and, independently, 80% inside a level. */
function socialModel(nodes, random) {
  const cellCount = BLOCKS * LEVELS
  const { order, cells } = assignCells(nodes, cellCount, random)
  const cellSize = Math.floor(nodes / cellCount)
  const member = (block, level) =>
    order[Math.floor(random.next() ** 2 * cellSize) * cellCount + block * LEVELS + level]
  const drawEdge = (link) => {
    const block = random.below(BLOCKS)
    const level = random.below(LEVELS)
    const otherBlock = random.next() < 0.6 ? block : random.below(BLOCKS)
    const otherLevel = random.next() < 0.8 ? level : random.below(LEVELS)
    return link(member(block, level), member(otherBlock, otherLevel))
  }
  return { cells, drawEdge }
}

/** Eight blocks hidden under four levels. */
export function writeSocialModel(folder, { nodes, edges, seed = 1 }) {
  const { cells, drawEdge } = socialModel(nodes, new Random(seed))
  return writeNetwork(folder, cells, LEVELS, (link) => {
    for (let edge = 0; edge < edges; edge++) drawEdge(link)
  })
}

/**
 * Communities of 50 to 5,000 nodes, with a density of sizes that falls as size⁻², and hubs in each.
 * A link stays in its community with chance `within`, and is five times likelier within a level.
 */
export function manyCommunities(nodes, random, within = 0.5) {
  const order = random.shuffle(new Uint32Array(nodes).map((_, i) => i))
  const [cells, blockAt] = [new Uint32Array(nodes), new Uint32Array(nodes)]
  const starts = [0]
  for (let block = 0; starts[block] < nodes; block++) {
    const size = Math.round(50 / (1 - 0.99 * random.next()))
    starts.push(Math.min(nodes, starts[block] + size))
    blockAt.fill(block, starts[block], starts[block + 1])
  }
  order.forEach((node, rank) => (cells[node] = LEVELS * blockAt[rank] + random.below(LEVELS)))
  const anyBlock = () => blockAt[random.below(nodes)]
  const memberOf = (block) =>
    order[starts[block] + Math.floor((starts[block + 1] - starts[block]) * random.next() ** 2)]
  function drawEdge(link) {
    for (;;) {
      const block = anyBlock()
      const [u, v] = [memberOf(block), memberOf(random.next() < within ? block : anyBlock())]
      if (cells[u] % LEVELS === cells[v] % LEVELS || random.next() < 0.2) return link(u, v)
    }
  }
  return { cells, drawEdge, levels: LEVELS }
}

export function writeManyCommunities(folder, { nodes, edges, seed = 1 }) {
  const { cells, drawEdge } = manyCommunities(nodes, new Random(seed))
  return writeNetwork(folder, cells, LEVELS, (link) => {
    for (let edge = 0; edge < edges; edge++) drawEdge(link)
  })
}

const GRAPHML_HEAD = `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="region" for="node" attr.name="region" attr.type="string"/>
  <key id="age" for="node" attr.name="age" attr.type="int"/>
  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
  <graph id="simulated" edgedefault="undirected">
`

/** The social model with node attributes, and weighted links until the file is `bytes` long. */
export function writeGraphml(folder, { nodes, bytes, seed = 1 }) {
  const random = new Random(seed)
  const { cells, drawEdge } = socialModel(nodes, random)
  const data = (key, value) => `      <data key="${key}">${value}</data>\n`
  return writeText(join(folder, 'network.graphml'), (append) => {
    append(GRAPHML_HEAD)
    cells.forEach((cell, node) => {
      const values = data('region', `g${cell % LEVELS}`) + data('age', 18 + random.below(60))
      append(`    <node id="person-${node}">\n${values}    </node>\n`)
    })
    const link = (u, v) => {
      const weight = data('weight', 1 + random.next())
      return append(`    <edge source="person-${u}" target="person-${v}">\n${weight}    </edge>\n`)
    }
    while (drawEdge(link) < bytes);
    append('  </graph>\n</graphml>\n')
  })
}
