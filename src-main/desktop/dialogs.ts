import { app, dialog, type BrowserWindow, type OpenDialogOptions } from 'electron'
import { basename, dirname, extname, join } from 'node:path'
import { readPreferences, remember } from './preferences'

const lastFolder = () => readPreferences().folder ?? app.getPath('home')

const filter = (name: string, extensions: string) => ({ name, extensions: extensions.split(' ') })

// Files are recognised by content and often have odd endings, so none is hidden at first.
const FILTERS = [
  filter('All files', '*'),
  filter('Netout projects', 'netout'),
  filter(
    'Edge lists, matrices and tables',
    'csv tsv txt edges edgelist adjlist xlsx json parquet dta sav zsav gz',
  ),
  filter(
    'Network formats',
    'graphml gexf gml net paj mtx sif dl mat npy npz json jsonl cyjs tgf lgl xml gz',
  ),
  filter('Archives', 'zip gz tgz tar zst'),
]

export const chooseFiles = (window: BrowserWindow) =>
  choose(window, {
    title: 'Open a project, or a network and its node tables',
    properties: ['openFile', 'multiSelections'],
    filters: FILTERS,
  })

export const chooseFolder = (window: BrowserWindow) =>
  choose(window, { title: 'Open a folder of network data', properties: ['openDirectory'] })

export const chooseResultsFolder = (window: BrowserWindow) =>
  choose(window, {
    title: 'Choose a folder for the results',
    properties: ['openDirectory', 'createDirectory'],
  })

async function choose(window: BrowserWindow, options: OpenDialogOptions): Promise<string[]> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    ...options,
    defaultPath: lastFolder(),
  })
  if (canceled) return []
  remember({ folder: dirname(filePaths[0]) })
  return filePaths
}

/** Windows gives a retyped name its ending only from a filter. */
function filtersFor(name: string) {
  const ending = extname(name).slice(1)
  if (!ending) return []
  return [filter(ending === 'netout' ? 'Netout project' : `${ending.toUpperCase()} file`, ending)]
}

export async function chooseDestination(window: BrowserWindow, suggestedName: string) {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder(), basename(suggestedName)),
    filters: filtersFor(suggestedName),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled || !filePath) return null
  remember({ folder: dirname(filePath) })
  return filePath
}
