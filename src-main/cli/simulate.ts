import { usageError } from '@core/base/errors'
import { plural } from '@core/base/numbers'
import { simulatedEdges, simulatedNodes, sweepCsv } from '@core/export/simulated'
import {
  CONTENDERS,
  PRESETS,
  simulationSettings,
  sweepSettings,
  type PresetName,
  type SimulationSettings,
} from '@core/theory/lab'
import { simulate } from '@core/theory/simulate'
import { runSweep } from '@core/theory/sweep'
import { formatMean } from '@core/wording/chernoff'
import { Option, type Command } from 'commander'
import { join } from 'node:path'
import { Session } from '../engine/session'
import { grantFile } from './data'
import { toSettings, withSettings } from './flags'
import { formatTable, jsonOption, printResult } from './output'
import { terminalJob } from './progress'

interface SimulateFlags {
  preset?: PresetName
  sweep?: string
  out?: string
  json?: boolean
}

function draw(settings: SimulationSettings, { out, json }: SimulateFlags): void {
  if (out === undefined) {
    throw usageError(
      'There is nowhere to put the network.',
      'Add --out FOLDER, or --sweep to run trials.',
    )
  }
  const job = terminalJob()
  const dataset = simulate(settings, job.part(0, 0.4, 'Drawing the network'))
  const session = new Session()
  const folder = session.files.folder(grantFile(session, out, 'write'))
  folder.write('edges.csv', simulatedEdges(dataset, job.part(0.4, 0.95, 'Writing the files')))
  folder.write('nodes.csv', simulatedNodes(dataset, job.part(0.95, 1, 'Writing the files')))
  const files = ['edges.csv', 'nodes.csv'].map((name) => join(out, name))
  const { nodeCount: nodes, edgeCount: edges } = dataset.graph
  const text = `Simulated ${plural(nodes, 'node')} and ${plural(edges, 'edge')}: ${files.join(', ')}`
  printResult({ nodes, edges, files, settings, warnings: [] }, text, json)
}

function sweep(settings: SimulationSettings, flags: SimulateFlags): void {
  const preset = flags.preset && PRESETS[flags.preset]
  const plan = toSettings(
    sweepSettings,
    flags,
    preset && { sweep: preset.sweep, values: preset.values },
  )
  const session = new Session()
  const file = flags.out === undefined ? null : grantFile(session, flags.out, 'write')
  if (file) session.files.checkWritable(file)
  const points = runSweep(settings, plan, terminalJob())
  if (file) session.files.write(file, sweepCsv(plan.sweep, points))

  const rows = points.flatMap(({ value, scores }) =>
    scores.map(({ contender, ari, beta }) => [
      String(value),
      CONTENDERS[contender],
      formatMean(ari),
      beta ? formatMean(beta) : '',
    ]),
  )
  const warnings = points.flatMap(({ value, scores }) =>
    scores
      .filter(({ failed }) => failed)
      .map(
        ({ contender, failed }) =>
          `${CONTENDERS[contender]} failed in ${plural(failed, 'trial')} at ${value}, which scored 0.`,
      ),
  )
  const text = formatTable([[plan.sweep, 'Method', 'ARI', 'β̂'], ...rows])
  printResult({ settings, ...plan, points, warnings }, text, flags.json)
}

export function addSimulate(program: Command): void {
  const command = program
    .command('simulate')
    .description('Draw a network from a model, or sweep one of its parameters over many trials.')
  withSettings(withSettings(command, simulationSettings), sweepSettings)
    .addOption(
      new Option('--preset <figure>', 'The sweep of one of the paper’s figures.').choices(
        Object.keys(PRESETS),
      ),
    )
    .option('--out <path>', 'A folder for edges.csv and nodes.csv; for a sweep, a CSV file.')
    .addOption(jsonOption())
    .action((flags: SimulateFlags) => {
      const settings = toSettings(
        simulationSettings,
        flags,
        flags.preset && PRESETS[flags.preset].settings,
      )
      if (flags.preset || flags.sweep) sweep(settings, flags)
      else draw(settings, flags)
    })
}
