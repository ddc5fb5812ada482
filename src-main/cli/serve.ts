import { usageError } from '@core/base/errors'
import type { Command } from 'commander'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { z } from 'zod'
import { validate } from '../engine/validate'
import { parseNumber } from './flags'

/** A mistyped subcommand arrives here too, as the name of a file. */
export function existingPaths(files: string[]): string[] {
  const missing = files.find((file) => !existsSync(file))
  if (missing === undefined) return files.map((file) => resolve(file))
  throw usageError(`“${missing}” is neither a file nor a command.`, 'See netout --help.')
}

export async function serve(paths: string[], port = 0): Promise<void> {
  const { startServer } = await import('../server/server')
  // Leaving through `exit` removes the temporary files.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit())
  const address = await startServer(port, paths)
  console.log(`Netout is at ${address}\nOpen that address in a browser. Ctrl+C stops it.`)
}

const parsePort = (text: string) =>
  validate(z.number().int().min(0).max(65535), parseNumber(text), () => '--port')

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('Open the app in a browser, on this machine only.')
    .argument('[files...]', 'A project, or a network and its node tables.')
    .option('--port <number>', 'The port to listen on; any free one when absent.', parsePort)
    .action((files: string[], { port }: { port?: number }) => serve(existingPaths(files), port))
}
