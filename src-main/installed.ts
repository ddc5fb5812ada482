// The entry of a packaged app, which is the command too. Its fuses forbid running it as Node, so the
// command runs in Electron's main process, and is done before Electron looks for a display.
import { app } from 'electron'
import { SUBCOMMAND_EXAMPLES } from './cli/examples'
import { hasDisplay } from './cli/launch'

const COMMAND_WORDS = [
  ...Object.keys(SUBCOMMAND_EXAMPLES),
  'help',
  '--help',
  '-h',
  '--version',
  '-V',
]

/** Switches for Chromium may come first, as `--no-sandbox` must for root. */
function commandIn(argv: string[]): string[] | null {
  const start = argv.findIndex((word) => COMMAND_WORDS.includes(word) || !word.startsWith('-'))
  return COMMAND_WORDS.includes(argv[start]) ? argv.slice(start) : null
}

/** Exiting would cut short what still waits to go down a pipe. */
function writeAtOnce(stream: NodeJS.WriteStream): void {
  const { _handle } = stream as { _handle?: { setBlocking?(blocking: boolean): void } }
  _handle?.setBlocking?.(true)
}

async function runAsCommand(words: string[]): Promise<void> {
  app.dock?.hide()
  app.disableHardwareAcceleration()
  for (const stream of [process.stdout, process.stderr]) writeAtOnce(stream)
  const { runCommand } = await import('./cli/program')
  const exitCode = await runCommand(words)
  const isServing = words[0] === 'serve' && exitCode === undefined
  if (!isServing) process.exit(exitCode ?? 0)
}

const words = commandIn(process.argv.slice(1))
// Whatever stays running lets Electron start in full, and with no display it would crash.
const staysRunning = !words || (words[0] === 'serve' && !words.includes('--help'))
if (staysRunning && !hasDisplay() && !app.commandLine.hasSwitch('ozone-platform')) {
  console.error(
    'error: There is no display, which the installed Netout needs for its window and for serve. Use another command (see netout --help), or serve with the npm package.',
  )
  process.exit(1)
}
void (words ? runAsCommand(words) : import('./desktop/main'))
