import { BrowserWindow, dialog } from 'electron'

/**
 * Electron's own box for an uncaught error stops the main process until it is answered. If the app is
 * quitting at the time, it never ends. This one belongs to the window, and goes when that does.
 */
export function reportUncaught(error: unknown): void {
  console.error('Uncaught:', error)
  const [window] = BrowserWindow.getAllWindows()
  if (!window) return
  void dialog.showMessageBox(window, {
    type: 'error',
    message: 'Netout met an error of its own. Save your work and start it again.',
    detail: String(error),
  })
}
