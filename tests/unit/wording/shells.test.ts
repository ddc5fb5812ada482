import { Random } from '@core/base/random'
import { commandLine } from '@core/wording/command'
import { analysisOptions } from '@core/methods/options'
import { quote, shellLine } from '@core/wording/shells'
import { execSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { commandProgram } from '../../../src-main/engine/program'
import { startEngine } from '../engine/support'

const SHELLS_HERE =
  process.platform === 'win32'
    ? [
        ['cmd', 'cmd.exe'],
        ['powershell', 'pwsh.exe'],
      ]
    : [['posix', 'sh']]

test.each(SHELLS_HERE)('random words reach a program through %s as they are', (shell, program) => {
  const random = new Random(1)
  const pieces = [...' \'"’`$&|<>^!%*~;,=()#@\\é北a0-', '%PATH%', '$HOME']
  const piece = () => pieces[random.below(pieces.length)]
  const words = Array.from({ length: 200 }, () => piece() + piece() + piece())
  const script = join(startEngine().folder, 'echo.js')
  writeFileSync(script, 'console.log(encodeURI(JSON.stringify(process.argv.slice(2))))')
  const line = shellLine([[process.execPath, script, ...words]], shell)
  const printed = execSync(line, { shell: program, encoding: 'utf8' })
  expect(JSON.parse(decodeURI(printed))).toEqual(words)
})

test.each([
  ['C:\\data\\edges.csv', 'C:\\data\\edges.csv'],
  ["R&D's list", '"R&D\'s list"'],
  ['x,y', '"x,y"'],
  ['say "hi"', '"say ""hi"""'],
  ['my folder\\', '"my folder\\\\"'],
  ['%PATH%', '""^%"PATH"^%""'],
])('cmd gets %s as %s', (word, quoted) => expect(quote(word, 'cmd')).toBe(quoted))

test('PowerShell calls a quoted program, and cmd joins commands its own way', () => {
  const commands = [['C:\\My Apps\\netout.cmd', 'simulate'], ['netout']]
  expect(shellLine(commands, 'powershell')).toBe("& 'C:\\My Apps\\netout.cmd' simulate; netout")
  expect(shellLine(commands, 'cmd')).toBe('"C:\\My Apps\\netout.cmd" simulate && netout')
})

test('a table that was added to an example is named too', () => {
  const report = { example: 'school', origins: [{ file: 'a.csv', role: 'table', settings: {} }] }
  expect(commandLine({ name: '', report }, analysisOptions.parse({ netOut: ['x'] }))).toBe(
    'netout analyze --example school --nodes a.csv --net-out x --seed 1 --out communities.csv',
  )
})

test('the program is netout only where the user’s shell will find it', () => {
  const { folder } = startEngine()
  const [own, lent] = [join(folder, 'bin'), join(folder, 'node_modules', '.bin')]
  for (const bin of [own, lent]) {
    mkdirSync(bin, { recursive: true })
    writeFileSync(join(bin, 'netout'), '')
  }
  const packed = join('resources', 'app.asar', 'out')
  const program = (scripts, env) => commandProgram(scripts, env, 'netout')
  expect(program('out', { PATH: [lent, own].join(delimiter) })).toEqual(['netout'])
  expect(program('out', { PATH: lent })).toEqual(['node', join('out', 'cli.js')])
  expect(program(packed, {})).toEqual([join('resources', 'bin', 'netout')])
  expect(program(packed, { APPIMAGE: '/Netout.AppImage' })).toEqual(['/Netout.AppImage'])
})
