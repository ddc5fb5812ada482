import type { BrowserWindow } from 'electron'

/** Holds back the closing of a window with unsaved work until the page has asked the user. */
export function guardClosing(
  window: BrowserWindow,
  ask: () => void,
  onClosed: (decided: boolean) => void,
): void {
  const { ipc } = window.webContents
  let unsaved = false
  let decided = false
  let responsive = true

  ipc.on('unsaved', (_event, value: boolean) => {
    unsaved = value === true
    window.setDocumentEdited(unsaved)
  })
  ipc.on('quit', () => {
    decided = true
    window.close()
  })
  window.on('unresponsive', () => (responsive = false))
  window.on('responsive', () => (responsive = true))
  window.on('close', (event) => {
    // A page that cannot ask must not trap the user; the work is offered at the next start.
    if (!unsaved || decided || !responsive || window.webContents.isCrashed()) return
    event.preventDefault()
    ask()
  })
  window.on('closed', () => onClosed(decided))
}
