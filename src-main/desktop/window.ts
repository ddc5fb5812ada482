import { BrowserWindow, protocol, screen, session, type Rectangle } from 'electron'
import { join } from 'node:path'
import { readPageFile } from '../page'
import { readPreferences, remember } from './preferences'

// A scheme of its own keeps the page from reading the disk, as a file: page could.
const SCHEME = 'netout'

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ])
}

function confineSession(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await readPageFile(new URL(url).pathname)
    if (!file) return new Response('Not found', { status: 404 })
    return new Response(file.body, { headers: file.headers })
  })
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, allow) => allow(false))
  defaultSession.setPermissionCheckHandler(() => false)
  // The spellchecker would fetch dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  if (process.platform !== 'darwin') defaultSession.setSpellCheckerLanguages([])
}

/** Within the nearest screen, since the one it was last on may be gone. */
function onScreen(bounds: Rectangle): Rectangle {
  const area = screen.getDisplayMatching(bounds).workArea
  const width = Math.min(bounds.width, area.width)
  const height = Math.min(bounds.height, area.height)
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width))
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height))
  return { x, y, width, height }
}

export function openWindow(): BrowserWindow {
  confineSession()
  const { bounds, maximized } = readPreferences()
  const window = new BrowserWindow({
    title: 'Netout',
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
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  window.webContents.on('will-navigate', (event) => event.preventDefault())
  window.once('ready-to-show', () => {
    if (maximized) window.maximize()
    window.show()
  })
  window.on('close', () =>
    remember({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }),
  )
  void window.loadURL(`${SCHEME}://app/`)
  return window
}
