import type { Run } from '../analysis/run'
import type { Dataset } from '../graph/dataset'
import { groupNodes } from './groups'
import { insideOf } from './polygon'
import { project } from './projection'
import type { Selection } from './selection'

/** 1 for each node in the selection. */
export function selectedNodes(dataset: Dataset, run: Run, selection: Selection): Uint8Array {
  const selected = new Uint8Array(run.community.length)
  if (selection.kind === 'nodes') {
    for (const node of selection.nodes) selected[node] = 1
    return selected
  }
  const includes = testFor(dataset, run, selection)
  for (let node = 0; node < selected.length; node++) {
    if (run.community[node] > 0 && includes(node)) selected[node] = 1
  }
  return selected
}

function testFor(dataset: Dataset, run: Run, selection: Exclude<Selection, { kind: 'nodes' }>) {
  if (selection.kind === 'group') {
    const { codes } = groupNodes(dataset, run, selection.colouring)
    return (node: number) => codes[node] === selection.index
  }
  if (selection.kind === 'community') {
    const { after, before } = selection
    return (node: number) =>
      (!after || run.community[node] === after) && (!before || run.before[node] === before)
  }
  const [x, y] = project(dataset.graph, run, selection.projection)
  const isInside = insideOf(selection.polygon)
  return (node: number) => isInside(x.place(node), y.place(node))
}
