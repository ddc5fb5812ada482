import { describe, expect, test } from 'vitest'
import { SUBCOMMAND_EXAMPLES } from '../../../src-main/cli/examples'
import { createProgram } from '../../../src-main/cli/program'

const program = createProgram()
const pages = [program, ...program.commands].map((command) => [command.name(), command])

describe.each(pages)('the help of %s', (_name, command) => {
  const page = command.helpInformation()

  test('fits 80 columns and opens with examples', () => {
    expect(page.split('\n').filter((line) => line.length > 80)).toEqual([])
    expect(page).toMatch(/^Examples:\n {2}netout /)
  })

  test('lists every option once, with all of its description', () => {
    const flowing = page.replace(/\s+/g, ' ')
    for (const { flags, description } of command.options) {
      expect(description, flags).not.toBe('')
      expect(
        page.match(/^ {2}-\S.*?(?= {2}|$)/gm).filter((term) => term === `  ${flags}`),
      ).toHaveLength(1)
      expect(flowing).toContain(`${flags} ${description}`)
    }
  })
})

test('the common options of analyze come before all others', () => {
  const page = program.commands.find((command) => command.name() === 'analyze').helpInformation()
  const flags = page.match(/^ {2}--[\w-]+/gm).map((flag) => flag.trim())
  expect(flags.slice(0, 2)).toEqual(['--nodes', '--net-out'])
  const last = Math.max(...['--out', '--method', '--json'].map((flag) => flags.indexOf(flag)))
  for (const rare of ['--scree', '--encoding', '--raw-ids']) {
    expect(flags.indexOf(rare)).toBeGreaterThan(last)
  }
})

test.each(Object.values(SUBCOMMAND_EXAMPLES).flat())('%s is valid usage', (line) => {
  const fresh = createProgram()
  let ran = false
  for (const command of fresh.commands) command.action(() => void (ran = true))
  fresh.parse(line.split(' ').slice(1), { from: 'user' })
  expect(ran).toBe(true)
})
