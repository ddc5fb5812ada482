import { NetoutError } from '../base/errors'
import type { Job } from '../base/job'
import type { ImportSettings } from '../formats/plan'
import { summarizeDataset, type ColumnSummary } from '../graph/summary'
import { memberName, openMember, type Member } from './members'

export interface CohortOverview {
  networks: string[]
  /** Those that every network shares. */
  tables: string[]
  /** Of the first networks that can be read. */
  columns: ColumnSummary[]
  weight: string | null
}

/** Networks are read for their columns until they add up to this many, or this many edges. */
const MOST_NETWORKS = 20
const MOST_EDGES = 500_000

/** What a cohort offers to choose from. Fails only if no network can be read. */
export function surveyCohort(
  members: Member[],
  job: Job,
  reading: ImportSettings = {},
): CohortOverview {
  const seen = []
  const faults = []
  let edges = 0
  for (const member of members) {
    if (seen.length === MOST_NETWORKS || edges > MOST_EDGES) break
    try {
      const dataset = openMember(member, job, reading)
      edges += dataset.graph.edgeCount
      seen.push(summarizeDataset(dataset))
    } catch (error) {
      if (!(error instanceof NetoutError) || error.problem.kind === 'cancelled') throw error
      faults.push(error)
    }
  }
  if (seen.length === 0) throw faults[0]

  const columns = seen.flatMap(({ columns }) => columns)
  const shared = members[0].tables.filter((table) =>
    members.every(({ tables }) => tables.includes(table)),
  )
  return {
    networks: members.map(memberName),
    tables: shared.map(({ name }) => name),
    columns: [...new Map(columns.map((column) => [column.name, column])).values()],
    weight: seen.find(({ weight }) => weight)?.weight ?? null,
  }
}
