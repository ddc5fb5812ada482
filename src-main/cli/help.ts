// The layout of every help page: examples, then the common options, then the rest by topic.
import type { Command, Help, Option } from 'commander'
import { PROGRAM_EXAMPLES, SUBCOMMAND_EXAMPLES } from './examples'

const WIDTH = 80
/** The column at which descriptions start. That of a longer term starts on the next line. */
const MARGIN = 28

/** In the order that they are listed. */
const COMMON = [
  ...['nodes', 'net-out', 'net-out-distance', 'net-out-place', 'net-out-links', 'bins'],
  ...['weight', 'directed', 'method', 'methods', 'communities', 'truth', 'example'],
  ...['model', 'run', 'port', 'out', 'seed', 'json'],
]

type Item = [term: string, description: string]

function formatItem([term, description]: Item, helper: Help): string[] {
  const lines = helper.boxWrap(description, WIDTH - MARGIN).split('\n')
  const start = `  ${term}  `
  const indented = (text: string) => ' '.repeat(MARGIN) + text
  return start.length > MARGIN
    ? [start.trimEnd(), ...lines.map(indented)]
    : [start.padEnd(MARGIN) + lines[0], ...lines.slice(1).map(indented)]
}

function optionGroups(options: Option[]): Map<string, Option[]> {
  const common = COMMON.flatMap((name) => options.filter((option) => option.name() === name))
  const rest = common.length > 0 ? 'More options:' : 'Options:'
  const groups = new Map([
    ['Common options:', common],
    ['Exporting:', []],
    [rest, []],
  ])
  for (const option of options.filter((option) => !common.includes(option))) {
    const heading = option.helpGroupHeading ?? rest
    groups.set(heading, [...(groups.get(heading) ?? []), option])
  }
  return groups
}

function formatHelp(command: Command, helper: Help): string {
  const list = (heading: string, items: Item[]) =>
    items.length > 0 ? [heading, ...items.flatMap((item) => formatItem(item, helper))] : []
  const examples = command.parent ? SUBCOMMAND_EXAMPLES[command.name()] : PROGRAM_EXAMPLES
  const operands = helper.visibleArguments(command)
  const sections = [
    ['Examples:', ...examples.map((line) => `  ${line}`)],
    [`Usage: ${helper.commandUsage(command)}`, helper.boxWrap(command.description(), WIDTH)],
    list(
      'Commands:',
      helper.visibleCommands(command).map((each) => [each.name(), each.description()]),
    ),
    list(
      'Arguments:',
      operands.map((operand) => [operand.name(), operand.description]),
    ),
    ...[...optionGroups(helper.visibleOptions(command))].map(([heading, options]) =>
      list(
        heading,
        options.map((option) => [option.flags, describe(option)]),
      ),
    ),
  ]
  const blocks = sections.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'))
  return `${blocks.join('\n\n')}\n`
}

const describe = ({ description, argChoices }: Option) =>
  argChoices ? `${description} One of ${argChoices.join(', ')}.` : description

/** Subcommands that are added afterwards inherit it. */
export const withHelp = (program: Command) =>
  program
    .configureHelp({ formatHelp, minWidthToWrap: 0 })
    .helpOption('-h, --help', 'Show this page.')
