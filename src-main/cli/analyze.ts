import type { Run } from '@core/analysis/run'
import type { RunSummary } from '@core/analysis/summary'
import type { Agreement } from '@core/base/agreement'
import { formatCount, formatScore, formatValue } from '@core/base/numbers'
import type { Dataset } from '@core/graph/dataset'
import { METHODS } from '@core/methods/descriptors'
import { describeEffect, describePairCounts } from '@core/wording/effects'
import { describeSpread } from '@core/wording/finding'
import { countBefore } from '@core/wording/methods'
import { weightScaleNote } from '@core/wording/network-notes'
import { runFinding, suspectCodeWarnings } from '@core/wording/run-finding'
import { describeScale, describeSureness, describeTrust } from '@core/wording/trust'
import type { Command } from 'commander'
import { runHandlers } from '../engine/handlers/runs'
import { Session } from '../engine/session'
import { describeDataset, withDataArguments, type DataFlags } from './data'
import { destinationFlags, planDestinations } from './destinations'
import type { ExportFlags } from './exports'
import { analysisFlags } from './flags'
import { describeOutcome } from './outcome'
import { formatTable, jsonOption, printResult } from './output'
import { openForAnalysis } from './prepare'
import { terminalJob } from './progress'
import { scaleOption, showScale } from './scale'

interface AnalyzeFlags extends DataFlags, ExportFlags {
  scale?: number
  json?: boolean
}

const SIZES_SHOWN = 12

const score = ({ ari }: Agreement) => `ARI ${formatScore(ari, 3)}`

function describeSizes(sizes: number[]): string {
  if (sizes.length === 1) return '1: no community structure is left'
  const shown = sizes.slice(0, SIZES_SHOWN).map(formatCount).join('; ')
  return `${formatCount(sizes.length)} (sizes ${shown}${sizes.length > SIZES_SHOWN ? '; …' : ''})`
}

function plainWords(dataset: Dataset, run: Run): string {
  const { headline, facts } = runFinding(dataset, run)
  const { label, line } = describeSureness(run.summary)
  return [headline, ...facts.map((fact) => `- ${fact}`), `${label}. ${line}`.trim()].join('\n')
}

function describeLeftOut({ isolated, smallComponent, missingCovariate }: RunSummary['nodes']) {
  const reasons = [
    isolated && `${formatCount(isolated)} isolated`,
    smallComponent && `${formatCount(smallComponent)} in small components`,
    missingCovariate && `${formatCount(missingCovariate)} with no covariate value`,
  ]
  return reasons.filter(Boolean).join(', ')
}

function describeRun(run: RunSummary, files: string[]): string {
  const { covariate, beta, effects, truth } = run
  const [before, after] = [run.before.followsCovariate, run.after.followsCovariate]
  const rows = {
    Method: METHODS[run.method].label,
    Why: run.reason,
    Covariate: covariate && `${covariate.name} (${covariate.levels.length} levels)`,
    Direction: run.options.directed && 'kept',
    Weights: weightScaleNote(run),
    'Effect (beta)': effects.length === 0 && beta !== null && formatValue(beta),
    ...Object.fromEntries(
      effects.map((effect) => [`Effect of ${effect.covariate}`, describeEffect(effect, run)]),
    ),
    'Ties and gaps': run.pairCovariates
      ?.flatMap((pair) => describePairCounts(pair) ?? [])
      .join(' '),
    Communities: describeSizes(run.after.sizes),
    Sizes: describeSpread(run),
    Scales: describeScale(run),
    ...Object.fromEntries(
      describeTrust(run).map(({ name, value, meaning }) => [name, `${value}. ${meaning}`]),
    ),
    'Match with the covariate': before && after && `${score(before)} before, ${score(after)} after`,
    'Match with before':
      run.likeBefore !== undefined &&
      `ARI ${formatScore(run.likeBefore, 3)} with the ${countBefore(run)} found with nothing netted out`,
    [`Match with ${run.options.truth}`]: truth && `${score(truth)}, NMI ${truth.nmi.toFixed(3)}`,
    Outcome: run.options.outcome && !run.outcome && 'not tested: there is a single community',
    'Nodes left out': describeLeftOut(run.nodes),
    Saved: files.join(', ') || 'nothing; add --out FILE',
  }
  return formatTable(Object.entries(rows).filter((row): row is [string, string] => !!row[1]))
}

async function analyze(network: string | undefined, flags: AnalyzeFlags): Promise<void> {
  const session = new Session()
  const { dataset, options } = openForAnalysis(session, network, flags)
  const write = planDestinations(session, flags)

  const { id } = runHandlers.analyze({ options }, session, terminalJob())
  const scaleNotes = showScale(session, id, flags.scale)
  const run = session.requireRun(id).summary
  const { files, notes } = await write(id)

  const remedy = 'say so with --missing-code'
  const suspects = suspectCodeWarnings(session.requireDataset(), options, remedy)
  const result = {
    ...dataset,
    method: run.method,
    reason: run.reason,
    communities: run.after.sizes.length,
    evidence: run.evidence,
    stability: run.stability?.overall ?? null,
    scales: run.scales,
    beta: run.beta,
    effects: run.effects,
    outcome: run.outcome,
    ...run.truth,
    warnings: [
      ...new Set([...dataset.warnings, ...run.warnings, ...scaleNotes, ...suspects, ...notes]),
    ],
    files,
    run,
  }
  const sections = [
    describeDataset(dataset),
    // Comparing the result with every column takes time, which JSON has no use for.
    flags.json ? '' : plainWords(session.requireDataset(), session.requireRun(id)),
    describeRun(run, files),
  ]
  if (run.outcome) sections.push(describeOutcome(run.outcome, run))
  printResult(result, sections.join('\n\n'), flags.json)
}

export function addAnalyze(program: Command): void {
  const command = withDataArguments(program.command('analyze'))
  for (const flag of [...analysisFlags(), ...destinationFlags()]) command.addOption(flag)
  command
    .description('Net out a covariate and find the communities that remain.')
    .addOption(scaleOption('the best supported'))
    .addOption(jsonOption())
    .action(analyze)
}
