import { describeProblem } from '../base/errors'
import { csvCell, withoutFormula } from '../export/delimited'
import { gainOf, nettedIn, type CohortMember, type CohortRun } from './cohort'

type Cell = string | number | null | undefined

const COLUMNS: Record<string, (member: CohortMember, run?: CohortRun) => Cell> = {
  network: ({ name }) => name,
  nodes: ({ nodes }) => nodes,
  edges: ({ edges }) => edges,
  netted_out: (_, run) => run && nettedIn(run).join(' × '),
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

const WITH_DISTANCE: typeof COLUMNS = {
  ...COLUMNS,
  halving_distance: (_, run) => run?.halvingDistance,
}

const spell = (cell: Cell) => (typeof cell === 'string' ? csvCell(withoutFormula(cell)) : cell)
const line = (cells: Cell[]) => `${cells.map(spell).join(',')}\n`

/** A row for each run, or for a network that failed. */
export function* summaryCsv(members: CohortMember[]): Iterable<string> {
  const hasDistance = members.some(({ runs }) => runs.some((run) => run.halvingDistance))
  const columns = hasDistance ? WITH_DISTANCE : COLUMNS
  yield line(Object.keys(columns))
  for (const member of members) {
    for (const run of member.problem ? [undefined] : member.runs) {
      yield line(Object.values(columns).map((cell) => cell(member, run)))
    }
  }
}
