import { gainOf, type CohortMember } from '../api/cohort'
import { describeProblem } from '../api/errors'
import { csvCell, withoutFormula } from '../export/delimited'

const HEADER =
  'network,nodes,edges,netted_out,truth,method,communities,effect,ari,algorithm_1_ari,gain,seconds,assignments,warnings,problem\n'

const line = (cells: (string | number | null)[]) =>
  `${cells.map((cell) => (typeof cell === 'string' ? csvCell(withoutFormula(cell)) : (cell ?? ''))).join(',')}\n`

/** A row for each run, or for a network that failed. */
export function* summaryCsv(members: CohortMember[]): Iterable<string> {
  yield HEADER
  for (const { name, nodes, edges, runs, problem } of members) {
    if (problem) {
      yield line([name, nodes, edges, ...new Array(11).fill(null), describeProblem(problem)])
    }
    for (const run of runs) {
      const scores = [
        run.communities,
        run.effect,
        run.ari,
        run.baselineAri,
        gainOf(run),
        run.seconds,
      ]
      yield line([
        name,
        nodes,
        edges,
        run.netOut.join(' × '),
        run.truth,
        run.method,
        ...scores,
        run.file,
        run.warnings.join(' '),
        null,
      ])
    }
  }
}
