// What a run can be exported as. The window and the command take their choices from here.
import { z } from 'zod'
import { excelDialect } from './excel'

export const TABLE_FORMATS = ['csv', 'tsv', 'xlsx'] as const
export const NETWORK_FORMATS = ['graphml', 'gexf'] as const

/** Each is also the ending of its files. */
export const EXPORT_FORMATS = [...TABLE_FORMATS, ...NETWORK_FORMATS, 'html', 'svg'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export const FIGURES = ['drawing', 'before-after', 'distance', 'flow', 'sizes', 'mixing'] as const
export type FigureName = (typeof FIGURES)[number]

const flag = z.boolean().default(false)

export const exportOptions = z.strictObject({
  format: z.enum(EXPORT_FORMATS),
  /** The node table's own columns. Network files always have them. */
  withColumns: flag,
  withBefore: flag,
  withScales: flag,
  withEmbedding: flag,
  /** Each node's place in the drawing, before and after netting out. */
  withLayout: flag,
  /** Leaves text in CSV and TSV as it is, even where a spreadsheet would run it as a formula. */
  rawIds: flag,
  /** Writes CSV and TSV for Excel: a byte-order mark, and this dialect's separator and decimals. */
  excel: excelDialect.optional(),
  /** The drawing that an SVG file holds. */
  figure: z.enum(FIGURES).default('before-after'),
})
export type ExportOptions = z.output<typeof exportOptions>
