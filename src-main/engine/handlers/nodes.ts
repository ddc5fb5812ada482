import type { Run } from '@core/analysis/run'
import type { nodeRequests } from '@core/api/requests/nodes'
import type { Dataset } from '@core/graph/dataset'
import { commonestLevels, describeSelection, makeUp } from '@core/queries/inspect'
import { fieldOf, listNodes, type TableQuery } from '@core/queries/node-table'
import { selectedNodes } from '@core/queries/selected'
import type { Selection } from '@core/queries/selection'
import type { Handlers } from '../handler'

/** Remembers the last answer for each run, since scrolling asks the same thing many times a second. */
function remembering<Question, Answer>(
  compute: (dataset: Dataset, run: Run, question: Question) => Answer,
) {
  const last = new WeakMap<Run, { key: string; answer: Answer }>()
  return (dataset: Dataset, run: Run, question: Question): Answer => {
    const key = JSON.stringify([dataset.columns.length, question])
    if (last.get(run)?.key !== key) last.set(run, { key, answer: compute(dataset, run, question) })
    return last.get(run)!.answer
  }
}

const listed = remembering<TableQuery, Uint32Array>(listNodes)
const selected = remembering<Selection, Uint8Array>(selectedNodes)

export const nodeHandlers: Handlers<typeof nodeRequests> = {
  nodeTable({ runId, columns, query, selection, start, count }, session) {
    const [dataset, run] = [session.requireDataset(), session.requireRun(runId)]
    const nodes = listed(dataset, run, query)
    const marks = selection && selected(dataset, run, selection)
    const fields = columns.map((column) => fieldOf(dataset, run, column))
    const rows = Array.from(nodes.subarray(start, start + count), (node) => ({
      node,
      community: run.community[node],
      selected: marks?.[node] === 1,
      cells: fields.map((field) => field.text(node)),
    }))
    return { total: nodes.length, start, rows }
  },

  selectionDetails({ runId, selection }, session) {
    const [dataset, run] = [session.requireDataset(), session.requireRun(runId)]
    return describeSelection(dataset, run, selected(dataset, run, selection))
  },

  commonest: ({ runId, colouring }, session) =>
    commonestLevels(session.requireDataset(), session.requireRun(runId), colouring),

  makeUp({ runId, colouring, selection }, session) {
    const [dataset, run] = [session.requireDataset(), session.requireRun(runId)]
    return makeUp(dataset, run, colouring, selection && selected(dataset, run, selection))
  },
}
