// What the inspector says of a selection.
import type { Colouring } from '../api/appearance'
import type { MakeUp, NodeBrief, SelectionDetails } from '../api/requests/nodes'
import type { Dataset } from '../graph/dataset'
import { degree } from '../graph/graph'
import { LEFT_OUT_REASONS, type Run } from '../methods/run'
import { groupNodes } from './groups'
import { fieldOf } from './node-table'

const MOST_PROMINENT = 6
const MOST_COMMUNITIES = 40

export function describeSelection(
  dataset: Dataset,
  run: Run,
  selected: Uint8Array,
): SelectionDetails {
  const { offsets, neighbours } = dataset.graph
  const members: number[] = []
  let [ends, within, confidence, assigned] = [0, 0, 0, 0]
  for (let node = 0; node < selected.length; node++) {
    if (!selected[node]) continue
    members.push(node)
    ends += offsets[node + 1] - offsets[node]
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      within += selected[neighbours[edge]]
    }
    if (!run.community[node]) continue
    confidence += run.confidence[node]
    assigned++
  }

  const brief = (node: number): NodeBrief => {
    return {
      node,
      id: dataset.ids.get(node),
      degree: degree(dataset.graph, node),
      community: run.community[node],
    }
  }
  const only = members.length === 1 ? members[0] : null
  const listed =
    only === null ? members : [...neighbours.subarray(offsets[only], offsets[only + 1])]
  const values = (node: number) =>
    dataset.columns.map(({ name }): [string, string] => [
      name,
      fieldOf(dataset, run, { name }).text(node),
    ])
  return {
    count: members.length,
    linksWithin: ends && within / ends,
    meanConfidence: assigned ? confidence / assigned : null,
    communities: communitiesOf(listed, run),
    prominent: mostLinked(listed, dataset).map(brief),
    node:
      only === null
        ? null
        : {
            ...brief(only),
            before: run.before[only],
            leftOut: LEFT_OUT_REASONS[run.leftOut[only]],
            values: values(only),
          },
  }
}

function communitiesOf(nodes: number[], run: Run) {
  const sizes = run.summary.after.sizes.map((_, k) => ({ number: k + 1, size: 0 }))
  for (const node of nodes) if (run.community[node]) sizes[run.community[node] - 1].size++
  return sizes
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_COMMUNITIES)
}

function mostLinked(nodes: number[], { graph }: Dataset): number[] {
  let best: number[] = []
  for (const node of nodes) {
    if (
      best.length === MOST_PROMINENT &&
      degree(graph, node) <= degree(graph, best[MOST_PROMINENT - 1])
    ) {
      continue
    }
    best = [...best, node]
      .sort((a, b) => degree(graph, b) - degree(graph, a))
      .slice(0, MOST_PROMINENT)
  }
  return best
}

/** Of each of the largest communities or, given `selected`, of those nodes. */
export function makeUp(
  dataset: Dataset,
  run: Run,
  colouring: Colouring,
  selected?: Uint8Array,
): MakeUp {
  const { groups, codes } = groupNodes(dataset, run, colouring)
  const length = selected ? 1 : Math.min(MOST_COMMUNITIES, run.summary.after.sizes.length)
  const rows = Array.from({ length }, () => groups.map(() => 0))
  for (let node = 0; node < codes.length; node++) {
    const row = (selected ?? run.community)[node] - 1
    if (codes[node] >= 0 && row >= 0 && row < length) rows[row][codes[node]]++
  }
  return { groups, rows }
}
