// The entry of Electron's main process.
import type { HostEvent } from '@core/api/host'
import { fileRef } from '@core/api/requests/define'
import { app } from 'electron'
import { guardClosing } from './closing'
import { confineApp, confineSession } from './confine'
import { chooseDestination, chooseFiles, chooseFolder, chooseResultsFolder } from './dialogs'
import { EngineProcess } from './engine-process'
import { reportUncaught } from './faults'
import { Instance } from './instance'
import { installMenu, type MenuActions } from './menu'
import { addRecent, recentEntries, recentPaths } from './recent'
import { RecoveryFolders } from './recovery'
import { mayStart } from './sandbox'
import { bringForward, openWindow } from './window'

function start(instance: Instance): void {
  confineSession()
  const window = openWindow()
  const { ipc } = window.webContents
  // A message can arrive after its window has gone, and using the window would then throw.
  window.once('closed', () => ipc.removeAllListeners())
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
  ipc.on('add-recent', (_event, files: unknown) => {
    addRecent(engine.pathsOf(fileRef.array().catch([]).parse(files)))
    menu.recentChanged()
  })
  ipc.handle('lost-work', async () => {
    const { orphan } = recovery
    return orphan ? { file: await engine.grant(orphan.path, 'read'), time: orphan.time } : null
  })
  ipc.on('discard-lost-work', () => recovery.discardOrphan())

  ipc.on('connect', () => window.webContents.postMessage('engine-port', null, [engine.connect()]))
  ipc.once('connect', () =>
    instance.onOpen((paths) => {
      bringForward(window)
      void open(paths)
    }),
  )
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

const instance = new Instance()
if (instance.isFirst) {
  confineApp()
  app.on('window-all-closed', () => app.quit())
  process.on('uncaughtException', reportUncaught)
  void app.whenReady().then(async () => ((await mayStart()) ? start(instance) : app.quit()))
} else {
  app.quit()
}
