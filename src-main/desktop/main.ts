// The entry of Electron's main process.
import type { HostEvent } from '@core/api/host'
import { app } from 'electron'
import { resolve } from 'node:path'
import { chooseDestination, chooseFiles, chooseFolder } from './dialogs'
import { EngineProcess } from './engine-process'
import { installMenu } from './menu'
import { openWindow, registerScheme } from './window'

function filesOnCommandLine(): string[] {
  const operands = process.argv.slice(1).filter((argument) => !argument.startsWith('-'))
  // Unpackaged, the first operand is the app's own folder.
  return operands.slice(process.defaultApp ? 1 : 0).map((path) => resolve(path))
}

function start(): void {
  const window = openWindow()
  const { ipc } = window.webContents
  const tell = (event: HostEvent) => {
    if (!window.isDestroyed()) window.webContents.send('event', event)
  }
  const engine = new EngineProcess(() => tell({ type: 'engine-stopped' }))
  const grantReading = (paths: string[]) =>
    Promise.all(paths.map((path) => engine.grant(path, 'read')))

  installMenu(tell)
  ipc.on('connect', () => window.webContents.postMessage('engine-port', null, [engine.connect()]))
  ipc.once('connect', async () => {
    const files = await grantReading(filesOnCommandLine())
    if (files.length > 0) tell({ type: 'files', files })
  })
  ipc.handle('choose-files', async () => grantReading(await chooseFiles(window)))
  ipc.handle('choose-folder', async () => grantReading(await chooseFolder(window)))
  ipc.handle('adopt-dropped', (_event, paths: string[]) => grantReading(paths))
  ipc.handle('choose-destination', async (_event, suggestedName: string) => {
    const path = await chooseDestination(window, suggestedName)
    return path && engine.grant(path, 'write')
  })
}

registerScheme()
app.on('window-all-closed', () => app.quit())
void app.whenReady().then(start)
