import { analysisOptions } from '@core/methods/options'
import { commandLine } from '@core/wording/command'
import { Command } from 'commander'
import { expect, test } from 'vitest'
import { importFlags, toImportSettings } from '../../../src-main/cli/import-flags'

test.each([
  { shape: 'edges', source: 'ego', target: 'alter', tie: 'advice', twoMode: true },
  { tie: null, twoMode: false },
  { shape: 'nominations', source: 'id', nominations: ['best,ever', 'second'] },
  { shape: 'matrix', negative: 'absolute', strongest: 0.15, subject: 3 },
  { subject: 'mean', skip: 0, separator: ';' },
])('the copied command reads the network with %j', (settings) => {
  const origins = [{ file: 'a.csv', name: 'a.csv', role: 'network', settings }]
  const line = commandLine({ name: 'a', report: { origins } }, analysisOptions.parse({}))
  const words = line.split(' ').map((word) => word.replace(/^'|'$/g, ''))
  const command = new Command()
  for (const flag of importFlags()) command.addOption(flag)
  command.parseOptions(words)
  expect(toImportSettings(command.opts()).network).toEqual(settings)
})
