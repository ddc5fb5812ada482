import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The words that start this Netout's command in the user's shell. `folder` holds the built scripts. */
export function commandProgram(
  folder = __dirname,
  { PATH = '', APPIMAGE }: NodeJS.ProcessEnv = process.env,
  launcher = process.platform === 'win32' ? 'netout.cmd' : 'netout',
): string[] {
  const resources = /^(.*)[\\/]app\.asar[\\/]/.exec(folder)?.[1]
  if (resources && APPIMAGE) return [APPIMAGE]
  // npm lends its scripts folders that the user's shell does not search.
  const searched = PATH.split(delimiter).filter((path) => path && !path.includes('node_modules'))
  if (searched.some((path) => existsSync(join(path, launcher)))) return ['netout']
  return resources ? [join(resources, 'bin', launcher)] : ['node', join(folder, 'cli.js')]
}
