import { inputError } from '../base/errors'
import type { FileSettings } from '../graph/file-settings'
import type { NetworkFormat } from './networks/format'
import { findNetworkFormat } from './networks/registry'
import type { ByteSource } from './source'
import { sniffText, type TextFile } from './text'

export interface Recognised {
  file: TextFile
  /** Delimited text may hold edges or nodes. */
  format: NetworkFormat | 'delimited' | 'json'
}

const EXPORT = 'Export the data as CSV, GraphML, GEXF or GML.'

/** Files that would otherwise pass for delimited text. */
const UNREAD = [
  {
    what: 'a web page',
    start: /^\s*<(!doctype html|html)/i,
    remedy: 'A download may have failed: fetch the data file itself.',
  },
  {
    what: 'XML, but neither GraphML nor GEXF',
    start: /^\s*<(\?xml|!--|!doctype|\w+[^<>]*\sxmlns)/i,
  },
  {
    what: 'a Git LFS pointer and not the data',
    start: /^version https:\/\/git-lfs/,
    remedy: 'Run “git lfs pull” and open it again.',
  },
  { what: 'a Graphviz file', start: /^\s*(strict\s+)?(di)?graph\b[^\n{]*\{/i },
  { what: 'a UCINET DL file', start: /^\s*dl[\s,]+n[rm]?\s*=/i },
  { what: 'a GDF file', start: /^\s*nodedef>/i },
  { what: 'a Netdraw VNA file', start: /^\s*\*(node|tie) (data|properties)/i },
  { what: 'a Tulip file', start: /^\s*\(tlp\s/ },
  { what: 'a PDF', start: /^%PDF-/ },
]

export function recognise(source: ByteSource, settings: FileSettings): Recognised {
  const file = sniffText(source, settings)
  const place = { file: source.name }
  if (file.head.trim() === '') {
    throw inputError('The file is empty.', 'Check that it was saved or downloaded in full.', place)
  }
  const network = findNetworkFormat(file)
  if (network && (network.binary || !file.binary)) return { file, format: network }
  const unread = UNREAD.find(({ start }) => start.test(file.head))
  if (unread) {
    const remedy = unread.remedy ?? EXPORT
    throw inputError(`This is ${unread.what}, which Netout cannot read.`, remedy, place)
  }
  if (file.binary) {
    throw inputError('This is binary data of a kind that Netout cannot read.', EXPORT, place)
  }
  const json = /^\s*(\{\s*["}]|\[\s*[[{])/.test(file.head) || /\.(nd)?jsonl?$/i.test(source.name)
  return { file, format: json ? 'json' : 'delimited' }
}
