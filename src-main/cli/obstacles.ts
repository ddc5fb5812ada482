// Why the desktop window cannot open, and what to do about it.
import { dirname, join } from 'node:path'

export interface Obstacle {
  cause: string
  remedy: string
}

export const NO_DISPLAY: Obstacle = {
  cause: 'there is no display',
  remedy:
    'Start Netout from a desktop session. From another machine, forward the port below: ' +
    'ssh -L PORT:127.0.0.1:PORT HOST.',
}

export const NO_PACKAGE: Obstacle = {
  cause: 'the npm package “electron” is not installed beside Netout',
  remedy: 'Add it with “npm install electron@45”.',
}

export const NO_DOWNLOAD: Obstacle = {
  cause: 'Electron could not be downloaded',
  remedy: 'Check that github.com can be reached. Behind a proxy, set HTTPS_PROXY to its address.',
}

/** From what the program at `electron` wrote as it failed to start. */
export function diagnose(log: string, electron: string): Obstacle {
  if (/SUID sandbox helper|No usable sandbox/.test(log)) {
    const helper = JSON.stringify(join(dirname(electron), 'chrome-sandbox'))
    return {
      cause: 'this system stops Electron’s sandbox, as Ubuntu 24.04 does',
      remedy: `Allow it with: sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
    }
  }
  const library = /loading shared libraries: ([^:]+)/.exec(log)?.[1]
  if (library) {
    return {
      cause: `Electron needs the library ${library}`,
      remedy: 'Install the system’s package that holds it. Chromium needs the same ones.',
    }
  }
  if (/Missing X server|cannot open display/.test(log)) return NO_DISPLAY
  return {
    cause: `Electron did not start (${log.trim().split('\n').at(-1) || 'it gave no reason'})`,
    remedy: 'Delete node_modules/electron, run “npm install” and try again.',
  }
}
