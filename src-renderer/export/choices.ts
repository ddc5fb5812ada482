import { isMany } from '@core/analysis/many'
import type { RunSummary } from '@core/analysis/summary'
import type { ExcelDialect } from '@core/export/excel'
import { hasFigure } from '@core/export/figures/available'
import type { ExportFormat, FigureName } from '@core/export/options'
import { nettedOut } from '@core/wording/methods'
import type { Choice } from '../ui/choice'

interface FormatGroup {
  heading: string
  formats: (Choice<ExportFormat> & { use: string })[]
}

export const FORMAT_GROUPS: FormatGroup[] = [
  {
    heading: 'Table',
    formats: [
      { value: 'csv', label: 'CSV', use: 'R, Python, Stata' },
      { value: 'tsv', label: 'TSV', use: 'Separated by tabs' },
      { value: 'xlsx', label: 'Excel workbook', use: 'Spreadsheets' },
    ],
  },
  {
    heading: 'Network',
    formats: [
      { value: 'graphml', label: 'GraphML', use: 'igraph, NetworkX' },
      { value: 'gexf', label: 'GEXF', use: 'Gephi, NetworkX' },
    ],
  },
  {
    heading: 'To publish',
    formats: [
      { value: 'html', label: 'Report', use: 'One HTML page' },
      { value: 'svg', label: 'Figure', use: 'SVG' },
    ],
  },
]

export const DIALECT_CHOICES: Choice<ExcelDialect>[] = [
  { value: 'point', label: 'Decimal points and commas (US, UK)' },
  { value: 'comma', label: 'Decimal commas and semicolons' },
  { value: 'swiss', label: 'Decimal points and semicolons (Swiss)' },
]

export function figureChoices(summary: RunSummary): Choice<FigureName>[] {
  const many = isMany(summary.after.sizes)
  const embedding = nettedOut(summary) ? 'The embedding, before and after' : 'The embedding'
  const choices: Choice<FigureName>[] = [
    {
      value: 'drawing',
      label: nettedOut(summary) ? 'The network, before and after' : 'The network',
    },
    {
      value: 'before-after',
      label: many && summary.covariate ? 'Mix within communities' : embedding,
    },
    { value: 'flow', label: many ? 'Where the communities came from' : 'Where the nodes went' },
    { value: 'distance', label: 'Links against distance' },
    { value: 'sizes', label: 'Community sizes' },
    { value: 'mixing', label: 'Who links to whom' },
  ]
  return choices.filter(({ value }) => hasFigure(summary, value))
}
