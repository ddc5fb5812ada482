import { describeProblem } from '../base/errors'
import { csvCell, withoutFormula } from '../export/delimited'
import { gainOf, type CohortMember, type CohortRun } from './cohort'

type Cell = string | number | null | undefined

const COLUMNS: Record<string, (member: CohortMember, run?: CohortRun) => Cell> = {
  network: ({ name }) => name,
  nodes: ({ nodes }) => nodes,
  edges: ({ edges }) => edges,
  netted_out: (_, run) => run?.netOut.join(' × '),
  truth: (_, run) => run?.truth,
  method: (_, run) => run?.method,
  communities: (_, run) => run?.communities,
  effect: (_, run) => run?.effect,
  ari: (_, run) => run?.ari,
  algorithm_1_ari: (_, run) => run?.baselineAri,
  gain: (_, run) => run && gainOf(run),
  seconds: (_, run) => run?.seconds,
  assignments: (_, run) => run?.file,
  warnings: (_, run) => run?.warnings.join(' '),
  problem: ({ problem }) => problem && describeProblem(problem),
  evidence: (_, run) => run?.evidence,
  stability: (_, run) => run?.stability,
}

const spell = (cell: Cell) => (typeof cell === 'string' ? csvCell(withoutFormula(cell)) : cell)
const line = (cells: Cell[]) => `${cells.map(spell).join(',')}\n`

/** A row for each run, or for a network that failed. */
export function* summaryCsv(members: CohortMember[]): Iterable<string> {
  yield line(Object.keys(COLUMNS))
  for (const member of members) {
    for (const run of member.problem ? [undefined] : member.runs) {
      yield line(Object.values(COLUMNS).map((cell) => cell(member, run)))
    }
  }
}
