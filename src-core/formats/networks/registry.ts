import type { FileSettings } from '../../graph/file-settings'
import type { TextFile } from '../text'
import { dimacs } from './dimacs'
import type { NetworkFormat } from './format'
import { gexf } from './gexf'
import { gml } from './gml'
import { graphml } from './graphml'
import { jsonNetwork } from './json'
import { lgl } from './lgl'
import { matlab } from './matlab'
import { matrixMarket } from './matrix-market'
import { metis } from './metis'
import { npy, npz } from './numpy'
import { pajek } from './pajek'
import { sif } from './sif'
import { tgf } from './tgf'
import { ucinet } from './ucinet'

/** The formats that can only be a network. Delimited text, which may be a table, is the fallback. */
const NETWORK_FORMATS: NetworkFormat[] = [
  matlab,
  npy,
  npz,
  graphml,
  gexf,
  jsonNetwork,
  matrixMarket,
  pajek,
  ucinet,
  gml,
  dimacs,
  sif,
  lgl,
  tgf,
  metis,
]

export function findNetworkFormat(
  file: TextFile,
  settings: FileSettings,
): NetworkFormat | undefined {
  const name = file.source.name.toLowerCase()
  return (
    NETWORK_FORMATS.find((format) => format.recognises(file, settings)) ??
    NETWORK_FORMATS.find(({ extensions }) => extensions.some((end) => name.endsWith(`.${end}`)))
  )
}
