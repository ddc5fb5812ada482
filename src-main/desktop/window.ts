import { BrowserWindow, screen, type Rectangle, type WebContents } from 'electron'
import { join } from 'node:path'
import { PAGE_ADDRESS } from './confine'
import { readPreferences, remember } from './preferences'

/** A page that crashes again this soon would only go on crashing. */
const RELOAD_PAUSE_MILLISECONDS = 10_000

/** Within the nearest screen, since the one it was last on may be gone. */
function onScreen(bounds: Rectangle): Rectangle {
  const area = screen.getDisplayMatching(bounds).workArea
  const width = Math.min(bounds.width, area.width)
  const height = Math.min(bounds.height, area.height)
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width))
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height))
  return { x, y, width, height }
}

/** The engine still holds the data and the runs, and a new page shows them. */
function reloadAfterCrash(contents: WebContents): void {
  let last = -Infinity
  contents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || performance.now() - last < RELOAD_PAUSE_MILLISECONDS) return
    last = performance.now()
    setTimeout(() => contents.isDestroyed() || contents.reload())
  })
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.focus()
}

export function openWindow(): BrowserWindow {
  const { bounds, maximized } = readPreferences()
  const window = new BrowserWindow({
    title: 'Netout',
    icon: join(__dirname, '..', '..', 'resources', 'icon.png'),
    ...(bounds ? onScreen(bounds) : { width: 1440, height: 900 }),
    minWidth: 960,
    minHeight: 600,
    show: false,
    webPreferences: {
      preload: join(__dirname, '..', 'preload', 'preload.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  reloadAfterCrash(window.webContents)
  // On Wayland a hidden window may never be “ready to show”.
  window.webContents.once('did-finish-load', () => {
    if (window.isDestroyed()) return
    if (maximized) window.maximize()
    window.show()
  })
  window.on('close', () =>
    remember({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }),
  )
  void window.loadURL(PAGE_ADDRESS)
  return window
}
