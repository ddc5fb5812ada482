// A list of edges: a row for each pair.
import type { FileSettings } from '../../../graph/file-settings'
import { looksNumeric } from '../../numbers'
import { GLIMPSE_ROWS, valuesOf, type Sample } from '../../sample'
import { isIdName } from '../../table-layout'
import { guessEdgeLayout, type EdgeLayout } from '../edge-layout'
import { readEdges } from './edge-rows'
import { findLists } from './named-lists'
import { isFraction, shareOf, type Candidate } from './shape'
import { chooseTie } from './ties'
import { doubtOneMode } from './two-mode'

export function asEdges(sample: Sample, given: FileSettings): Candidate {
  // The columns that the user names may belong to another reading, so they wait for the choice.
  const guess = guessEdgeLayout(sample, { skip: given.skip, header: given.header })
  const { body, source, target } = guess
  return {
    shape: 'edges',
    fit: fitOf(guess),
    networkScore: () => networkScore(guess, sample),
    glimpse() {
      const { settings, names, body, doubts } = settle(sample, given).layout
      const rows = body
        .slice(0, GLIMPSE_ROWS)
        .map(({ cells }) => names.map((_, i) => cells[i] ?? ''))
      return { settings, columns: names, rows, doubts }
    },
    links: () =>
      body.flatMap(({ cells }) =>
        cells[source] && cells[target] ? [[cells[source], cells[target]]] : [],
      ),
    read(sink, job) {
      const { layout, tie } = settle(sample, given)
      readEdges(sample.file, layout, tie, given, sink, job)
    },
  }
}

function settle(sample: Sample, given: FileSettings): { layout: EdgeLayout; tie: number } {
  const layout = guessEdgeLayout(sample, given)
  const tie = chooseTie(sample.file, layout, given.tie)
  const twoMode = given.twoMode ?? /^% *bip\b/.test(sample.file.head)
  const modeDoubt = given.twoMode === undefined && !twoMode && doubtOneMode(layout, sample.complete)
  const settings = { ...layout.settings, tie: layout.names[tie.column] ?? null, twoMode }
  const doubts = [...layout.doubts, tie.doubt, modeDoubt].filter((doubt) => !!doubt)
  return { layout: { ...layout, settings, doubts }, tie: tie.column }
}

function fitOf({ named, names, body, source, target }: EdgeLayout): number {
  const [sources, targets] = [source, target].map((end) => valuesOf(body, end))
  const ends = [...sources, ...targets]
  const holdsLists = (findLists(targets, sources)?.known ?? 0) >= 0.3
  if (named) return holdsLists ? 0.5 : 0.45 + (0.5 * ends.length) / Math.max(1, 2 * body.length)
  const isMeasured = (id: string) => isFraction(id) && ends.indexOf(id) === ends.lastIndexOf(id)
  const areFlags = body.length > 2 && ends.every((id) => id === '0' || id === '1')
  const unlikeIds = areFlags ? 1 : shareOf(ends, isMeasured)
  return (names.length > 3 || holdsLists ? 0.5 : 0.6) * (1 - 0.7 * unlikeIds)
}

function networkScore({ named, header, body, source, target }: EdgeLayout, sample: Sample): number {
  if (named) return 6
  if ((header.length > 0 ? header : sample.rows[0].cells).some(isIdName)) return -6
  const [sources, targets] = [source, target].map((end) => valuesOf(body, end))
  if (targets.length === 0) return -6

  const [inSources, inTargets] = [new Set(sources), new Set(targets)]
  const overlaps = sources.some((id) => inTargets.has(id))
  const areNumbers = (ids: string[]) => ids.every((id) => looksNumeric(id))
  const areAlike = overlaps || areNumbers(sources) === areNumbers(targets)
  // A table names each node once, and sorts the nodes into few groups.
  const fewGroups = body.length > 10 && inTargets.size < body.length / 4
  if (inSources.size < sources.length) return areAlike && (overlaps || !fewGroups) ? 3 : -1
  if (!areAlike) return -2
  return fewGroups ? -1 : Number(overlaps)
}
