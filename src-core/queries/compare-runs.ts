import type { Run } from '../analysis/run'
import { agreement, type Agreement } from '../base/agreement'
import { partitionCodes } from './groups'

export interface RunComparison extends Agreement {
  nodes: number
  /** The nodes in each of the first run's largest communities and each of the second's. */
  shared: number[][]
}

const MOST_SHOWN = 12

/** Over the nodes that both runs analysed. */
export function compareRuns(first: Run, second: Run): RunComparison {
  const [rows, columns] = [first, second].map(({ summary }) =>
    Math.min(MOST_SHOWN, summary.after.sizes.length),
  )
  const shared = Array.from({ length: rows }, () => new Array<number>(columns).fill(0))
  let nodes = 0
  for (let node = 0; node < first.community.length; node++) {
    const a = first.community[node]
    const b = second.community[node]
    if (!a || !b) continue
    nodes++
    if (a <= rows && b <= columns) shared[a - 1][b - 1]++
  }
  return {
    nodes,
    shared,
    ...agreement(partitionCodes(first.community), partitionCodes(second.community)),
  }
}
