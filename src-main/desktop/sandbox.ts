import { app, dialog } from 'electron'
import { readPreferences, remember } from './preferences'

/** An AppImage's launcher turns the sandbox off, unasked, where the system would stop it. */
export async function mayStart(): Promise<boolean> {
  const dropped = app.isPackaged && process.env.APPIMAGE && app.commandLine.hasSwitch('no-sandbox')
  if (!dropped || readPreferences().withoutSandbox) return true
  const { response } = await dialog.showMessageBox({
    type: 'warning',
    title: 'Netout',
    message: 'Run Netout without its sandbox?',
    detail:
      'The sandbox keeps the window away from your other files. Some systems, such as Ubuntu 24.04, ' +
      'do not let an AppImage use it. To keep it, install Netout’s .deb package instead.',
    buttons: ['Quit', 'Run without it from now on'],
    defaultId: 0,
    cancelId: 0,
  })
  const agreed = response === 1
  if (agreed) remember({ withoutSandbox: true })
  return agreed
}
