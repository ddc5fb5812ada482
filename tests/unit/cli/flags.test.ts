import { analysisOptions } from '@core/methods/options'
import { Command } from 'commander'
import { expect, test } from 'vitest'
import { analysisFlags, parseMethods, toAnalysisOptions } from '../../../src-main/cli/flags'

function parse(line, preset?) {
  const command = new Command().exitOverride().configureOutput({ writeErr() {} })
  analysisFlags().forEach((flag) => command.addOption(flag))
  return toAnalysisOptions(command.parse(line.match(/\S+/g) ?? [], { from: 'user' }).opts(), preset)
}

test('no flags give the schema’s defaults', () => {
  expect(parse('')).toEqual(analysisOptions.parse({}))
})

test.each([
  ['--net-out a,b --net-out 2020', { netOut: ['a,b', '2020'] }],
  ['--net-out-distance x,y\\,z --directed', { netOutDistance: ['x', 'y,z'], directed: true }],
  ['--net-out-place a,b --net-out-links k.csv', { netOutPlace: ['a', 'b'], netOutLinks: 'k.csv' }],
  ['--truth 007', { truth: '007' }],
  ['--blocks 4,6,8 --netted-dimension 3', { blocks: [4, 6, 8], nettedDimension: 3 }],
  ['--beta -0.09', { beta: -0.09 }],
  ['--weight w --weight-scale log --outcome y', { weight: 'w', weightScale: 'log', outcome: 'y' }],
  ['--beta sa', { beta: 'sa' }],
  ['--bins a=b=-1,2.5', { bins: [{ column: 'a=b', cuts: [-1, 2.5] }] }],
  ['--bins pay=0,0.001,10,200,1000.05', { bins: [{ cuts: [0, 0.001, 10, 200, 1000.05] }] }],
  ['--bins age=q4', { bins: [{ column: 'age', quantiles: 4 }] }],
])('%s', (line, options) => {
  expect(parse(line)).toMatchObject(options)
})

test.each([
  ['--communities 0', /--communities is not valid/],
  ['--netted-dimension 1.5', /--netted-dimension is not valid/],
  ['--method best', /--method is not valid.*algorithm-2/],
  ['--net-out-distance a,b,c,d', /--net-out-distance is not valid/],
  ['--net-out-place lat', /latitude first/],
  ['--net-out-links a --net-out-links b', /Only one/],
  ['--beta 2', /--beta is not valid/],
  ['--beta mean', /--beta is not valid.*sa.*wa.*number/],
  ['--blocks 4,,6', /is not a number/],
  ['--bins age', /COLUMN=200,400/],
  ['--bins pay=500,10,000', /Write 10,000 without commas/],
  ['--bins year=2,005', /Write 2,005 without commas/],
  ['--bins age=q1', /--bins is not valid/],
])('%s is refused', (line, message) => {
  expect(() => parse(line)).toThrow(message)
})

test('a list of methods keeps its order, drops repeats and names a stranger', () => {
  expect(parseMethods('sca, auto,sca', ['casc'])).toEqual(['casc', 'sca', 'auto'])
  expect(() => parseMethods('sca,louvain')).toThrow(/“louvain” is not a method.*leiden/)
})

test('flags replace an example’s settings one by one', () => {
  const preset = { netOut: ['grade'], truth: 'club' }
  expect(parse('--net-out club', preset)).toMatchObject({ netOut: ['club'], truth: 'club' })
  expect(parse('--net-out-distance x', preset)).toMatchObject({ netOut: [], truth: 'club' })
})
