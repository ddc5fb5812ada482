import type { Command } from 'commander'
import { existingPaths, serve } from './serve'

export function addOpen(program: Command): void {
  program
    .argument('[files...]', 'Open the app, with a project, or a network and its node tables.')
    .helpCommand('help [command]', 'Show the examples and options of a command.')
    .action(async (files: string[]) => {
      const paths = existingPaths(files)
      const { runDesktop } = await import('./launch')
      const obstacle = await runDesktop(paths)
      if (!obstacle) return
      console.error(`No desktop window: ${obstacle.cause}.\n${obstacle.remedy}`)
      console.error('Serving to a browser instead.')
      await serve(paths)
    })
}
