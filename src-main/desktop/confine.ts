// What the page may load and do: its own files, and nothing else.
import { app, protocol, session } from 'electron'
import { readPageFile } from '../page'

// A scheme of its own keeps the page from reading the disk, as a file: page could.
const SCHEME = 'netout'
export const PAGE_ADDRESS = `${SCHEME}://app/`
const LOCAL = [`${SCHEME}:`, 'data:', 'blob:', 'devtools:']

/** Must be called before the app is ready. */
export function confineApp(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ])
  // Chromium would otherwise look for a proxy on the network.
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-navigate', (event) => event.preventDefault())
  })
}

export function confineSession(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await readPageFile(new URL(url).pathname)
    if (!file) return new Response('Not found', { status: 404 })
    return new Response(file.body, { headers: file.headers })
  })
  const { defaultSession } = session
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !LOCAL.some((scheme) => url.startsWith(scheme)) }),
  )
  defaultSession.setPermissionRequestHandler((_contents, _permission, allow) => allow(false))
  defaultSession.setPermissionCheckHandler(() => false)
  // The spellchecker would fetch dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  if (process.platform !== 'darwin') defaultSession.setSpellCheckerLanguages([])
}
