import { inputError } from '../api/errors'
import type { NetworkFormat } from './networks/format'
import { findNetworkFormat } from './networks/registry'
import type { TextFile } from './text'

export type Format = NetworkFormat | 'delimited' | 'json'

/** Formats that would otherwise be misread as delimited text, by their start or their name. */
const UNREAD: { what: string; start?: RegExp; name?: RegExp }[] = [
  { what: 'a gzip archive', name: /\.gz$/i },
  { what: 'a spreadsheet', name: /\.(xlsx?|ods)$/i },
  { what: 'a damaged or nested zip archive', name: /\.zip$/i },
  { what: 'a MATLAB file', start: /^MATLAB \d/ },
  { what: 'an XML file', start: /^\s*<(\?xml|!|graphml|gexf|html)/i },
  { what: 'a Pajek file', start: /^\*vertices\s/im },
  { what: 'a Matrix Market file', start: /^%+MatrixMarket/i, name: /\.mtx$/i },
  { what: 'a SIF file', name: /\.sif$/i },
  { what: 'binary data', start: /\0/ },
]

export function recognise(file: TextFile): Format {
  const { source, head } = file
  const place = { file: source.name }
  if (head.trim() === '') {
    throw inputError('The file is empty.', 'Check that it was saved or downloaded in full.', place)
  }
  const network = findNetworkFormat(file)
  if (network) return network
  const unread = UNREAD.find(({ start, name }) => start?.test(head) || name?.test(source.name))
  if (unread) {
    throw inputError(
      `This is ${unread.what}, which Netout cannot read.`,
      'Unpack or export it as CSV, with a row for each edge or node.',
      place,
    )
  }
  return /^\s*(\{\s*["}]|\[\s*[[{])/.test(head) || /\.json$/i.test(source.name)
    ? 'json'
    : 'delimited'
}
