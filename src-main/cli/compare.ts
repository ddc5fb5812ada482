import type { Comparison } from '@core/analysis/compare'
import { describeProblem, NetoutError, usageError } from '@core/base/errors'
import { formatScore } from '@core/base/numbers'
import { comparisonCsv } from '@core/export/comparison'
import { METHOD_NAMES, type MethodName } from '@core/methods/descriptors'
import type { AnalysisOptions } from '@core/methods/options'
import type { Command } from 'commander'
import { runHandlers } from '../engine/handlers/runs'
import { Session } from '../engine/session'
import { describeDataset, grantFile, withDataArguments, type DataFlags } from './data'
import { analysisFlags, parseMethods } from './flags'
import { namesProject } from './destinations'
import { formatTable, jsonOption, printResult } from './output'
import { openForAnalysis } from './prepare'
import { terminalJob } from './progress'

interface CompareFlags extends DataFlags {
  methods?: MethodName[]
  out?: string
  json?: boolean
}

const NOT_COMPARED = ['method', 'outcome', 'outcome-as']

function describeComparison(rows: Comparison[], { truth, netOut }: AnalysisOptions): string {
  const score = (value: number | null) => (value === null ? '' : formatScore(value, 3))
  const columns: [heading: string, shown: boolean, cell: (row: Comparison) => string][] = [
    ['Method', true, ({ method, chose }) => (chose ? `${method} (${chose})` : method)],
    ['Communities', true, ({ communities }) => String(communities ?? 'failed')],
    [`ARI with ${truth}`, truth !== undefined, ({ ari }) => score(ari)],
    ['NMI', truth !== undefined, ({ nmi }) => score(nmi)],
    [`ARI with ${netOut.join(' × ')}`, netOut.length > 0, (row) => score(row.covariateAri)],
    ['Seconds', true, ({ seconds }) => seconds?.toFixed(2) ?? ''],
    ['Evidence', true, ({ evidence }) => evidence ?? ''],
    ['Stability', true, ({ stability }) => score(stability)],
    ['', true, ({ problem }) => (problem ? describeProblem(problem) : '')],
  ]
  const shown = columns.filter(([, isShown]) => isShown)
  return formatTable([
    shown.map(([heading]) => heading),
    ...rows.map((row) => shown.map(([, , cell]) => cell(row))),
  ])
}

function compare(network: string | undefined, flags: CompareFlags): void {
  if (flags.out && namesProject(flags.out)) {
    throw usageError(
      'compare keeps no runs, so it cannot write a project.',
      'Name a .csv file, or run analyze once for each method.',
    )
  }
  const session = new Session()
  const { dataset, options } = openForAnalysis(session, network, flags)
  const file = flags.out === undefined ? null : grantFile(session, flags.out, 'write')
  if (file) session.files.checkWritable(file)

  const { methods } = flags
  const rows = runHandlers.compareMethods({ options, methods }, session, terminalJob())
  const [{ problem }] = rows
  if (problem && rows.every((row) => row.problem)) throw new NetoutError(problem)
  if (file) session.files.write(file, comparisonCsv(rows), () => {})

  const warnings = rows.flatMap((row) => row.warnings.map((text) => `${row.method}: ${text}`))
  const result = { ...dataset, methods: rows, warnings: [...dataset.warnings, ...warnings] }
  const text = `${describeDataset(dataset)}\n\n${describeComparison(rows, options)}`
  printResult(result, text, flags.json)
}

export function addCompare(program: Command): void {
  const command = withDataArguments(program.command('compare'))
    .description('Run several methods on one network and tabulate how they do.')
    .option('--methods <a,b,...>', `Any of ${METHOD_NAMES.join(', ')}. Default: all.`, parseMethods)
  for (const flag of analysisFlags()) {
    if (!NOT_COMPARED.includes(flag.name())) command.addOption(flag)
  }
  command
    .option('--out <file>', 'Write the table to this CSV file.')
    .addOption(jsonOption())
    .action(compare)
}
