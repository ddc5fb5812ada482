// The entry of Electron's main process.
import type { HostEvent } from '@core/api/host'
import type { FileRef } from '@core/api/requests/define'
import { app } from 'electron'
import { resolve } from 'node:path'
import { guardClosing } from './closing'
import { chooseDestination, chooseFiles, chooseFolder, chooseResultsFolder } from './dialogs'
import { EngineProcess } from './engine-process'
import { installMenu, type MenuActions } from './menu'
import { addRecent, recentEntries, recentPaths } from './recent'
import { RecoveryFolders } from './recovery'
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
  const recovery = new RecoveryFolders()
  const engine = new EngineProcess(recovery.own, () => tell({ type: 'engine-stopped' }))
  const grantReading = (paths: string[]) =>
    Promise.all(paths.map((path) => engine.grant(path, 'read')))

  async function open(paths: string[]) {
    if (paths.length > 0) tell({ type: 'files', files: await grantReading(paths) })
  }

  const menu: MenuActions = {
    command: (command) => tell({ type: 'command', command }),
    openRecent: (id) => open(recentPaths(id)),
    recentChanged() {
      installMenu(menu)
      tell({ type: 'recent-changed' })
    },
  }
  installMenu(menu)
  guardClosing(
    window,
    () => tell({ type: 'quitting' }),
    (decided) => recovery.leave(decided),
  )

  ipc.handle('recent', recentEntries)
  ipc.on('open-recent', (_event, id: string) => menu.openRecent(id))
  ipc.on('add-recent', (_event, files: FileRef[]) => {
    addRecent(engine.pathsOf(files))
    menu.recentChanged()
  })
  ipc.handle('lost-work', async () => {
    const { orphan } = recovery
    return orphan ? { file: await engine.grant(orphan.path, 'read'), time: orphan.time } : null
  })
  ipc.on('discard-lost-work', () => recovery.discardOrphan())

  ipc.on('connect', () => window.webContents.postMessage('engine-port', null, [engine.connect()]))
  ipc.once('connect', () => open(filesOnCommandLine()))
  ipc.handle('choose-files', async () => grantReading(await chooseFiles(window)))
  ipc.handle('choose-folder', async () => grantReading(await chooseFolder(window)))
  ipc.handle('choose-results-folder', async () => {
    const [path] = await chooseResultsFolder(window)
    return path ? engine.grant(path, 'write') : null
  })
  ipc.handle('adopt-dropped', (_event, paths: string[]) => grantReading(paths))
  ipc.handle('choose-destination', async (_event, suggestedName: string) => {
    const path = await chooseDestination(window, suggestedName)
    return path && engine.grant(path, 'write')
  })
}

registerScheme()
app.on('window-all-closed', () => app.quit())
void app.whenReady().then(start)
