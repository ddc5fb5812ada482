import { usageError } from '@core/api/errors'
import { CONTENDERS, PRESETS, simulationSettings, sweepSettings, type Mean, type PresetName, type SimulationSettings } from '@core/api/lab'
import { simulatedEdges, simulatedNodes, sweepCsv } from '@core/export/simulated'
import { simulate } from '@core/theory/simulate'
import { runSweep } from '@core/theory/sweep'
import { formatScore, plural } from '@core/views/numbers'
import { Option, type Command } from 'commander'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { explainFileError } from '../engine/files'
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

const withError = ({ mean, standardError }: Mean) =>
  formatScore(mean, 3) + (standardError === null ? '' : ` ± ${standardError.toFixed(3)}`)

function draw(settings: SimulationSettings, { out, json }: SimulateFlags): void {
  if (out === undefined) throw usageError('There is nowhere to put the network.', 'Add --out FOLDER, or --sweep to run trials.')
  const dataset = simulate(settings, terminalJob().part(0, 1, 'Drawing the network'))
  try {
    mkdirSync(out, { recursive: true })
  } catch (error) {
    throw explainFileError(error, out)
  }
  const session = new Session()
  const files = ['edges.csv', 'nodes.csv'].map((name) => join(out, name))
  session.files.write(grantFile(session, files[0], 'write'), simulatedEdges(dataset))
  session.files.write(grantFile(session, files[1], 'write'), simulatedNodes(dataset))
  const { nodeCount: nodes, edgeCount: edges } = dataset.graph
  const text = `Simulated ${plural(nodes, 'node')} and ${plural(edges, 'edge')}: ${files.join(', ')}`
  printResult({ nodes, edges, files, settings, warnings: [] }, text, json)
}

function sweep(settings: SimulationSettings, flags: SimulateFlags): void {
  const preset = flags.preset && PRESETS[flags.preset]
  const plan = toSettings(sweepSettings, flags, preset && { sweep: preset.sweep, values: preset.values })
  const session = new Session()
  const file = flags.out === undefined ? null : grantFile(session, flags.out, 'write')
  if (file) session.files.checkWritable(file)
  const points = runSweep(settings, plan, terminalJob())
  if (file) session.files.write(file, sweepCsv(plan.sweep, points))

  const rows = points.flatMap(({ value, scores }) =>
    scores.map(({ contender, ari, beta }) => [String(value), CONTENDERS[contender], withError(ari), beta ? withError(beta) : '']),
  )
  const warnings = points.flatMap(({ value, scores }) =>
    scores.filter(({ failed }) => failed).map(({ contender, failed }) => `${CONTENDERS[contender]} failed in ${plural(failed, 'trial')} at ${value}, which scored 0.`),
  )
  const text = formatTable([[plan.sweep, 'Method', 'ARI', 'β̂'], ...rows])
  printResult({ settings, ...plan, points, warnings }, text, flags.json)
}

export function addSimulate(program: Command): void {
  const command = program.command('simulate').description('Draw a network from a model, or sweep one of its parameters over many trials.')
  withSettings(withSettings(command, simulationSettings), sweepSettings)
    .addOption(new Option('--preset <figure>', 'The sweep of one of the paper’s figures.').choices(Object.keys(PRESETS)))
    .option('--out <path>', 'A folder for edges.csv and nodes.csv; for a sweep, a CSV file.')
    .addOption(jsonOption())
    .action((flags: SimulateFlags) => {
      const settings = toSettings(simulationSettings, flags, flags.preset && PRESETS[flags.preset].settings)
      if (flags.preset || flags.sweep) sweep(settings, flags)
      else draw(settings, flags)
    })
}
