// The files that `analyze` writes.
import type { FileRef } from '@core/api/requests/define'
import { usageError } from '@core/base/errors'
import { dialectOf, type ExcelDialect } from '@core/export/excel'
import { hasFigure } from '@core/export/figures/available'
import { EXPORT_FORMATS, exportOptions, FIGURES, type ExportOptions } from '@core/export/options'
import { InvalidArgumentError, Option } from 'commander'
import { mkdirSync } from 'node:fs'
import { extname, join, parse } from 'node:path'
import { explainFileError } from '../engine/files'
import type { Session } from '../engine/session'
import { grantFile } from './data'
import { repeated } from './flags'
import { terminalJob } from './progress'

export interface ExportFlags extends Partial<Omit<ExportOptions, 'format' | 'figure' | 'excel'>> {
  excel?: boolean
  excelLocale?: ExcelDialect
  out?: string[]
  figures?: string
}

interface Destination {
  path: string
  file: FileRef
  options: ExportOptions
  /** Passed over when the run has no such figure. */
  optional: boolean
}

const ENDINGS = EXPORT_FORMATS.map((format) => `.${format}`).join(', ')
const OTHER_ENDINGS: Record<string, string> = { '': 'csv', txt: 'csv', htm: 'html' }

/** Takes a language tag, or a POSIX locale such as `de_DE.UTF-8`. Undefined if it is neither. */
function dialectNamed(locale: string): ExcelDialect | undefined {
  try {
    const [tag] = Intl.NumberFormat.supportedLocalesOf(locale.split(/[.@]/)[0].replace('_', '-'))
    return tag ? dialectOf(tag) : undefined
  } catch {
    return undefined
  }
}

function parseLocale(text: string): ExcelDialect {
  const dialect = dialectNamed(text)
  if (dialect) return dialect
  throw new InvalidArgumentError('Name a language and a region, such as de-DE or en-GB.')
}

/** `Intl` follows the language of messages, which may not be that of numbers. */
function systemDialect(): ExcelDialect {
  const { LC_ALL, LC_NUMERIC, LANG } = process.env
  const locale = LC_ALL || LC_NUMERIC || LANG || new Intl.NumberFormat().resolvedOptions().locale
  return dialectNamed(locale) ?? 'point'
}

export const exportFlags = () =>
  [
    new Option(
      '--out <file>',
      `Writes a file, by its ending: ${ENDINGS}. May be repeated.`,
    ).argParser(repeated<string>),
    new Option('--figures <folder>', `Writes the figures as SVG: ${FIGURES.join(', ')}.`),
    new Option('--with-columns', 'Adds the node table’s own columns.'),
    new Option('--with-before', 'Adds each node’s group before netting out.'),
    new Option('--with-scales', 'Adds each node’s community at every scale.'),
    new Option('--with-embedding', 'Adds the embedding coordinates.'),
    new Option('--with-layout', 'Adds each node’s place in the drawing.'),
    new Option('--excel', 'Writes CSV and TSV for Excel in your locale.'),
    new Option('--excel-locale <tag>', 'The same for another, such as de-DE.').argParser(
      parseLocale,
    ),
    new Option('--raw-ids', 'Leaves text that looks like a formula as it is.'),
  ].map((option) => option.helpGroup('Exporting:'))

function optionsFor(path: string, flags: ExportFlags): ExportOptions {
  const ending = extname(path).slice(1).toLowerCase()
  const format = EXPORT_FORMATS.find((known) => known === (OTHER_ENDINGS[ending] ?? ending))
  if (!format) {
    const remedy =
      ending === 'png' ? 'Ask for .svg, or save the PNG from the window.' : `Use one of ${ENDINGS}.`
    throw usageError(`The command cannot write a .${ending} file.`, remedy)
  }
  const figure = FIGURES.find((name) => parse(path).name.toLowerCase().endsWith(name))
  const { withColumns, withBefore, withScales, withEmbedding, withLayout, rawIds } = flags
  return exportOptions.parse({
    format,
    figure,
    withColumns,
    withBefore,
    withScales,
    withEmbedding,
    withLayout,
    rawIds,
    excel: flags.excelLocale ?? (flags.excel ? systemDialect() : undefined),
  })
}

function figurePaths(folder: string): string[] {
  try {
    mkdirSync(folder, { recursive: true })
  } catch (error) {
    throw explainFileError(error, folder)
  }
  return FIGURES.map((name) => join(folder, `${name}.svg`))
}

/** A bad destination should be heard of before a long analysis, not after. */
export function planExports(session: Session, flags: ExportFlags): Destination[] {
  function plan(path: string, optional: boolean): Destination {
    const file = grantFile(session, path, 'write')
    session.files.checkWritable(file)
    return { path, file, options: optionsFor(path, flags), optional }
  }
  const figures = flags.figures === undefined ? [] : figurePaths(flags.figures)
  // Figures go last, so that asking for one that the run lacks costs no other file.
  const rank = ({ options }: Destination) => Number(options.format === 'svg')
  return [
    ...figures.map((path) => plan(path, true)),
    ...(flags.out ?? []).map((path) => plan(path, false)),
  ].sort((a, b) => rank(a) - rank(b))
}

export async function writeExports(session: Session, runId: number, destinations: Destination[]) {
  const written = { files: [] as string[], notes: [] as string[] }
  if (destinations.length === 0) return written
  const { exportHandlers } = await import('../engine/handlers/exports')
  for (const { path, file, options, optional } of destinations) {
    if (optional && !hasFigure(session.requireRun(runId).summary, options.figure)) continue
    const { notes } = exportHandlers.exportRun({ runId, file, options }, session, terminalJob())
    written.files.push(path)
    written.notes.push(...notes.map((note) => `${file.name}: ${note}`))
  }
  return written
}
