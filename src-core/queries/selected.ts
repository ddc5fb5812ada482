import type { Run } from '../analysis/run'
import { usageError } from '../base/errors'
import type { Dataset } from '../graph/dataset'
import { groupNodes } from './groups'
import { insideOf } from './polygon'
import { project } from './projection'
import type { Selection } from './selection'

/** 1 for each node in the selection. */
export function selectedNodes(
  dataset: Dataset,
  run: Run | undefined,
  selection: Selection,
): Uint8Array {
  const selected = new Uint8Array(dataset.graph.nodeCount)
  if (selection.kind === 'nodes') {
    for (const node of selection.nodes) selected[node] = 1
    return selected
  }
  const includes = testFor(dataset, run, selection)
  for (let node = 0; node < selected.length; node++) if (includes(node)) selected[node] = 1
  return selected
}

function testFor(
  dataset: Dataset,
  run: Run | undefined,
  selection: Exclude<Selection, { kind: 'nodes' }>,
): (node: number) => boolean {
  if (selection.kind === 'marked') {
    const bytes = atob(selection.bits)
    return (node) => ((bytes.charCodeAt(node >> 3) >> (node & 7)) & 1) === 1
  }
  if (selection.kind === 'group') {
    const { codes } = groupNodes(dataset, run, selection.colouring)
    return (node) => codes[node] === selection.index
  }
  if (!run) throw usageError('This selection needs a run.', 'Find communities first.')
  const { community } = run
  if (selection.kind === 'community') {
    const { after, before } = selection
    return (node) =>
      community[node] > 0 &&
      (!after || community[node] === after) &&
      (!before || run.before[node] === before)
  }
  const [x, y] = project(dataset.graph, run, selection.projection)
  const isInside = insideOf(selection.polygon)
  return (node) => community[node] > 0 && isInside(x.place(node), y.place(node))
}
