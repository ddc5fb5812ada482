// Cytoscape's edge table, which has both ends in one cell: `a (interacts with) b`.
import type { FileSettings } from '../../../graph/file-settings'
import { describeDoubt } from '../../glimpse'
import { forEachRow } from '../../rows'
import {
  belowTitle,
  columnIndex,
  columnNames,
  GLIMPSE_ROWS,
  valuesOf,
  type Sample,
} from '../../sample'
import { namedEnds } from '../edge-ends'
import { chooseWeight } from '../edge-layout'
import { addId } from '../names'
import { guessWeightDecimal, weightAt } from '../weights'
import { shareOf, type Candidate } from './shape'

const isName = (cell: string) => /^(shared[ ._])?name$/i.test(cell)

export function asInteractions(sample: Sample, given: FileSettings): Candidate {
  const { file } = sample
  const [top, ...body] = belowTitle(sample.rows, (cells) => cells.some(isName))
  const names = columnNames(top.cells, top.count)
  const kind = names.findIndex((name) => /^(shared[ ._])?interaction$/i.test(name))
  const endsIn = (cells: string[], column: number) => splitEnds(cells[column], cells[kind])
  const column = names.findIndex(
    (name, j) => isName(name) && shareOf(body, ({ cells }) => !!endsIn(cells, j)) >= 0.8,
  )
  const isOverruled = [given.source, given.target].some(
    (name) => name !== undefined && columnIndex(names, name) !== column,
  )
  const weighing = () => {
    const weight = chooseWeight(names, [column], given.weight, file.source.name)
    return {
      weight,
      ...guessWeightDecimal(valuesOf(body, weight), sample.dialect.delimiter, given),
    }
  }
  return {
    shape: 'edges',
    fit: column < 0 || isOverruled || namedEnds(names) ? 0 : 1,
    networkScore: () => 6,
    glimpse() {
      const { weight, decimal, doubt } = weighing()
      const settings: FileSettings = {
        encoding: file.encoding,
        separator: sample.dialect.delimiter,
        decimal,
        skip: top.line - 1,
        shape: 'edges',
        source: names[column],
        target: names[column],
        weight: names[weight] ?? null,
      }
      const rows = body
        .slice(0, GLIMPSE_ROWS)
        .map(({ cells }) => names.map((_, j) => cells[j] ?? ''))
      return { settings, columns: names, rows, doubts: doubt ? [doubt] : [] }
    },
    links: () => body.map(({ cells }) => endsIn(cells, column)).filter((ends) => !!ends),
    read(sink, job) {
      const { weight, decimal, doubt } = weighing()
      sink.format = 'Cytoscape edge table'
      if (weight >= 0) sink.weightName = names[weight]
      forEachRow(file, { ...sample.dialect, skip: body[0].line - 1 }, job, (row) => {
        const ends = splitEnds(row.text(column), kind < 0 ? '' : row.text(kind))
        if (!ends) return sink.skip('its name does not give the two ends', row.line)
        const [u, v] = ends.map((id) => addId(sink.ids, id))
        sink.addEdge(u, v, weight < 0 ? undefined : weightAt(row, weight, decimal), row.line)
      })
      if (doubt) sink.warn(describeDoubt(doubt))
    },
  }
}

/** Names may have brackets of their own, so the kind of interaction is looked for first. */
function splitEnds(name = '', kind = ''): [string, string] | undefined {
  const stated = name.split(` (${kind}) `)
  const parts = stated.length === 2 ? stated : name.split(/\s\([^()]*\)\s/)
  const ends = parts.map((part) => part.trim())
  return ends.length === 2 && ends.every(Boolean) ? [ends[0], ends[1]] : undefined
}
