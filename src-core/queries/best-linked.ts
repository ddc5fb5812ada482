/** What stays legible link by link, and what cytoscape paints in a moment without a GPU. */
export const MOST_IN_PART = { nodes: 400, edges: 1500 }

/** The `count` nodes with most links, in descending order, found without sorting the rest. */
export function bestLinked(
  nodes: Uint32Array,
  count: number,
  degreeOf: (node: number) => number,
): number[] {
  let least = nodes.reduce((most, node) => Math.max(most, degreeOf(node)), 0)
  const tally = new Uint32Array(least + 1)
  for (const node of nodes) tally[degreeOf(node)]++
  let ties = count
  while (least > 0 && tally[least] < ties) ties -= tally[least--]
  const best: number[] = []
  for (const node of nodes) {
    const links = degreeOf(node)
    if (links > least || (links === least && ties-- > 0)) best.push(node)
  }
  return best.sort((a, b) => degreeOf(b) - degreeOf(a))
}
