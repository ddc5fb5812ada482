import type { TextFile } from '../text'
import type { NetworkFormat } from './format'
import { gexf } from './gexf'
import { gml } from './gml'
import { graphml } from './graphml'
import { matlab } from './matlab'
import { matrixMarket } from './matrix-market'
import { pajek } from './pajek'
import { sif } from './sif'

/** The formats that can only be a network. Delimited text, which may be a table, is the fallback. */
const NETWORK_FORMATS: NetworkFormat[] = [matlab, graphml, gexf, matrixMarket, pajek, gml, sif]

export function findNetworkFormat(file: TextFile): NetworkFormat | undefined {
  const name = file.source.name.toLowerCase()
  return (
    NETWORK_FORMATS.find((format) => format.recognises(file)) ??
    NETWORK_FORMATS.find(({ extensions }) => extensions.some((end) => name.endsWith(`.${end}`)))
  )
}
