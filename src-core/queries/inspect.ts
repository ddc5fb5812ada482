// What the inspector says of a selection.
import { LEFT_OUT_REASONS, type Run } from '../analysis/run'
import { pluralities } from '../base/labels'
import type { Dataset } from '../graph/dataset'
import { degree } from '../graph/graph'
import { barsShown, type Colouring, type Group } from './appearance'
import { groupNodes, levelsOf } from './groups'
import { nodeNamer } from './node-names'
import { fieldOf } from './node-table'

export interface NodeBrief {
  node: number
  id: string
  /** From the column of names, or else the id. */
  name: string
  degree: number
  community: number
}

export interface SelectionDetails {
  count: number
  /** Of the selected nodes' link ends, the share that stays among them. */
  linksWithin: number
  meanConfidence: number | null
  /** The largest first. For one node, those of its neighbours. */
  communities: { number: number; size: number }[]
  /** The selected nodes with most links; for one node, its neighbours. */
  prominent: NodeBrief[]
  /** For one node only. */
  node: (NodeBrief & { before: number; leftOut: string; values: [string, string][] }) | null
}

export interface MakeUp {
  groups: Group[]
  /** For each of the largest communities, its nodes in each group. With a selection, one row for it. */
  rows: number[][]
}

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

  const nameOf = nodeNamer(dataset)
  const brief = (node: number): NodeBrief => {
    return {
      node,
      id: dataset.ids.get(node),
      name: nameOf(node),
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
  const { groups, codes } = groupNodes(dataset, run, colouring, { inBrief: true })
  const length = selected ? 1 : Math.min(barsShown(run.summary), run.summary.after.sizes.length)
  const rows = Array.from({ length }, () => groups.map(() => 0))
  for (let node = 0; node < codes.length; node++) {
    const row = (selected ?? run.community)[node] - 1
    if (codes[node] >= 0 && row >= 0 && row < length) rows[row][codes[node]]++
  }
  return { groups, rows }
}

export interface Commonest {
  label: string
  /** The community's nodes that have it. */
  size: number
}

/** Each community's commonest level, among all of a column's levels and not only the coloured ones. */
export function commonestLevels(dataset: Dataset, run: Run, colouring: Colouring): Commonest[] {
  const { levels, codes } = levelsOf(dataset, run, colouring)
  const missingLast = codes.map((code) => (code < 0 ? levels.length : code))
  const { holder, held } = pluralities(run.community, missingLast)
  return run.summary.after.sizes.map((_, k) => ({
    label: levels[holder[k + 1]] ?? 'No value',
    size: held[k + 1],
  }))
}
