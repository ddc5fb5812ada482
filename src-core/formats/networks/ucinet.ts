// UCINET's DL (analytictech.com/ucinet/help/hs5000.htm): matrices, or lists of their entries.
import { readLines } from '../lines'
import { readHeader, type Header } from '../ucinet/header'
import { readLists } from '../ucinet/lists'
import { readMatrices } from '../ucinet/matrices'
import type { NetworkFormat } from './format'
import { requirePlainWeight } from './numbered'
import type { NetworkSink } from './sink'

const START = /^\s*dl[\s,]+(n[rcm]?\s*=|format\s*=|(n[rcm]?\s+\d|labels)[^]*\bdata\s*:)/i

export const ucinet: NetworkFormat = {
  name: 'UCINET DL',
  extensions: [],
  declaresNodes: false,
  recognises: ({ head }) => START.test(head),

  read(file, sink, _settings, job) {
    requirePlainWeight(sink)
    const lines = readLines(file, job.part(0, 0.8))
    try {
      const [header, first] = readHeader(lines, sink)
      const { rows, columns, layout, isRectangular } = header
      sink.declareSize(rows.count + (isRectangular ? columns.count : 0), 0, first.line)
      const data = (function* () {
        yield first
        yield* lines
      })()
      const read = layout.endsWith('list') ? readLists : readMatrices
      read(data, header, chooseMatrix(header, sink), sink, job.part(0.8, 1))
    } finally {
      lines.return()
    }
  },
}

/** From 0; undefined for the mean of several. */
function chooseMatrix({ matrices, matrixLabels }: Header, sink: NetworkSink): number | undefined {
  if (matrices === 1) return 0
  sink.subjects = matrices
  const { subject } = sink.settings
  const names = matrixLabels?.slice(0, 10).map((label, i) => `${i + 1} ${label}`)
  const stack = `a stack of ${matrices} matrices${names ? ` (${names.join(', ')})` : ''}`
  if (subject === undefined) {
    sink.warn(`This is ${stack}, and their mean was opened. Choose one with --subject.`)
  }
  if (typeof subject !== 'number') return undefined
  if (subject <= matrices) return subject - 1
  throw sink.error(
    `There is no matrix ${subject} in ${stack}.`,
    `Choose one from 1 to ${matrices}, or their mean.`,
  )
}
