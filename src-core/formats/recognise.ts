import { inputError } from '../base/errors'
import type { FileSettings } from '../graph/file-settings'
import { looksLikeJson } from './json/records'
import type { NetworkFormat } from './networks/format'
import { findNetworkFormat } from './networks/registry'
import type { ByteSource } from './source'
import { sniffText, type TextFile } from './text'
import { EXPORT, findUnread } from './unread'

export interface Recognised {
  file: TextFile
  /** Delimited text may hold edges or nodes. */
  format: NetworkFormat | 'delimited' | 'json'
}

export function recognise(source: ByteSource, settings: FileSettings): Recognised {
  const file = sniffText(source, settings)
  for (const message of source.warnings ?? []) file.doubts.push({ setting: 'types', message })
  const place = { file: source.name }
  if (file.head.trim() === '') {
    throw inputError('The file is empty.', 'Check that it was saved or downloaded in full.', place)
  }
  const network = findNetworkFormat(file, settings)
  if (network && (network.binary || !file.binary)) return { file, format: network }
  const unread = findUnread(file)
  if (unread) {
    throw inputError(`This is ${unread.what}, which Netout cannot read.`, unread.remedy, place)
  }
  if (file.binary) {
    throw inputError('This is binary data of a kind that Netout cannot read.', EXPORT, place)
  }
  return { file, format: looksLikeJson(file) ? 'json' : 'delimited' }
}
