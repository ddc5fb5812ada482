import type { DesktopBridge } from '@core/api/protocol'
import { contextBridge, ipcRenderer, webUtils } from 'electron'

/** Empty for a file that the page made up. Electron 32 replaced `File.path` with `webUtils`. */
const pathOf = (file: File) =>
  webUtils
    ? webUtils.getPathForFile(file)
    : (file instanceof File && Reflect.get(file, 'path')) || ''

const bridge: DesktopBridge = {
  desktop: {
    recent: () => ipcRenderer.invoke('recent'),
    addRecent: (files) => ipcRenderer.send('add-recent', files),
    openRecent: (id) => ipcRenderer.send('open-recent', id),
    setUnsaved: (unsaved) => ipcRenderer.send('unsaved', unsaved),
    quit: () => ipcRenderer.send('quit'),
    lostWork: () => ipcRenderer.invoke('lost-work'),
    discardLostWork: () => ipcRenderer.send('discard-lost-work'),
  },
  connect: () => ipcRenderer.send('connect'),
  onEvent: (listener) => void ipcRenderer.on('event', (_event, event) => listener(event)),
  chooseFiles: () => ipcRenderer.invoke('choose-files'),
  chooseFolder: () => ipcRenderer.invoke('choose-folder'),
  chooseResultsFolder: () => ipcRenderer.invoke('choose-results-folder'),
  adoptDropped: (files) => ipcRenderer.invoke('adopt-dropped', files.map(pathOf).filter(Boolean)),
  chooseDestination: (suggestedName) => ipcRenderer.invoke('choose-destination', suggestedName),
}

contextBridge.exposeInMainWorld('netout', bridge)
ipcRenderer.on('engine-port', ({ ports }) => window.postMessage('engine-port', '*', ports))
