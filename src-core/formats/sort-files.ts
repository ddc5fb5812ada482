// Tells the network from the node tables among files that came together.
import { inputError } from '../api/errors'
import { guessEdgeLayout } from './networks/edge-layout'
import { recognise } from './recognise'
import { sampleRows } from './sample'
import { baseName, type ByteSource } from './source'
import { isIdName } from './table-layout'
import { sniffText } from './text'

const NETWORK_NAME = /edge|link|ties|network|graph/i
const TABLE_NAME = /node|vertices|attr|target|feature|covariate|label|meta|truth/i
/** From this score up, a file is surely a network. */
const SURE = 3

export function sortFiles(sources: ByteSource[]): { network: ByteSource; tables: ByteSource[] } {
  const [best, next] = sources
    .map((source) => ({ source, score: networkScore(source) }))
    .sort((a, b) => b.score - a.score)
  if (!best || best.score <= -SURE) {
    throw inputError(
      'There is no network here, only data about nodes.',
      'Open the table together with its edge list: a row for each edge, naming its two ends.',
      { file: best?.source.name },
    )
  }
  if (next && (next.score >= SURE || next.score === best.score)) {
    throw inputError(
      `Either ${best.source.name} or ${next.source.name} could be the network.`,
      'Open one network alone, then add its node tables.',
    )
  }
  return { network: best.source, tables: sources.filter((source) => source !== best.source) }
}

/** Content counts for more than the name. */
function networkScore(source: ByteSource): number {
  const file = sniffText(source)
  const format = recognise(file)
  if (format === 'json') return -Infinity
  if (format !== 'delimited') return Infinity
  const sample = sampleRows(file)
  const name = baseName(source)
  const byName = Number(NETWORK_NAME.test(name)) - Number(TABLE_NAME.test(name))
  if (guessEdgeLayout(sample).named) return 2 * SURE + byName
  if (sample.rows[0].cells.some(isIdName)) return -2 * SURE + byName
  const firstCells = new Set(sample.rows.map(({ cells }) => cells[0]))
  return (firstCells.size < sample.rows.length ? SURE : 0) + byName
}
