import type { TextFile } from '../text'
import type { NetworkFormat } from './format'
import { gml } from './gml'

/** The formats that can only be a network. Delimited text, which may be a table, is the fallback. */
export const NETWORK_FORMATS: NetworkFormat[] = [gml]

export function findNetworkFormat(file: TextFile): NetworkFormat | undefined {
  const name = file.source.name.toLowerCase()
  return (
    NETWORK_FORMATS.find((format) => format.recognises(file)) ??
    NETWORK_FORMATS.find(({ extensions }) => extensions.some((end) => name.endsWith(`.${end}`)))
  )
}
