import { chernoffOf } from '@core/theory/chernoff'
import { modelSettings } from '@core/theory/lab'
import { describeRatio } from '@core/wording/chernoff'
import type { Command } from 'commander'
import { toSettings, withSettings } from './flags'
import { formatTable, jsonOption, printResult } from './output'

export function addChernoff(program: Command): void {
  withSettings(program.command('chernoff'), modelSettings)
    .description('Say whether netting out helps in a block model, by the paper’s Chernoff ratio.')
    .addOption(jsonOption())
    .action((flags: { json?: boolean }) => {
      const result = chernoffOf(toSettings(modelSettings, flags))
      const table = formatTable([
        ['Before netting out (ρ₁*)', result.before.toPrecision(6)],
        ['After (ρ₂*)', result.after.toPrecision(6)],
        ['Ratio', result.ratio?.toFixed(6) ?? 'none'],
      ])
      printResult({ ...result, warnings: [] }, `${table}\n\n${describeRatio(result)}`, flags.json)
    })
}
