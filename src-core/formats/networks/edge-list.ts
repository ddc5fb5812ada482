import { describeDoubt } from '../glimpse'
import { findLookalikes } from '../id-mismatch'
import { sampleRows } from '../sample'
import type { NetworkFormat } from './format'
import { chooseReadings, glimpseOf, shapeDoubts } from './shapes/choose'

/** Delimited text, in any of the shapes that a network is written in. */
export const edgeList = {
  name: 'Edge list',
  extensions: ['csv', 'tsv', 'txt', 'edges', 'edgelist'],
  declaresNodes: false,
  recognises: () => true,

  glimpse(file, given) {
    const glimpse = glimpseOf(chooseReadings(sampleRows(file, given), given))
    return { ...glimpse, doubts: [...file.doubts, ...glimpse.doubts] }
  },

  read(file, sink, given, job) {
    const readings = chooseReadings(sampleRows(file, given), given)
    for (const doubt of shapeDoubts(readings)) sink.warn(describeDoubt(doubt))
    readings[0].read(sink, job)
    for (const { message } of file.doubts) sink.warn(message)
    for (const warning of findLookalikes(sink.ids)) sink.warn(warning)
  },
} satisfies NetworkFormat
