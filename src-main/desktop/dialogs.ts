import { app, dialog, type BrowserWindow } from 'electron'
import { basename, dirname, join } from 'node:path'
import { readPreferences, remember } from './preferences'

const lastFolder = () => readPreferences().folder ?? app.getPath('home')

export async function chooseFiles(window: BrowserWindow): Promise<string[]> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title: 'Open a network and its node tables',
    defaultPath: lastFolder(),
    properties: ['openFile', 'multiSelections'],
  })
  if (canceled) return []
  remember({ folder: dirname(filePaths[0]) })
  return filePaths
}

export async function chooseDestination(window: BrowserWindow, suggestedName: string) {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder(), basename(suggestedName)),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled || !filePath) return null
  remember({ folder: dirname(filePath) })
  return filePath
}
