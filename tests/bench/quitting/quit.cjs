// Loaded into Electron's main process ahead of the app, to end it at a moment of its start.
const { app, BrowserWindow, utilityProcess } = require('electron')

const { way, moment, delay, stall } = JSON.parse(process.env.NETOUT_QUIT)

const WAYS = {
  quit: () => app.quit(),
  close: () => BrowserWindow.getAllWindows()[0].close(),
  signal: () => process.kill(process.pid, 'SIGTERM'),
  exit: () => app.exit(),
}

function end() {
  // As on a busy machine, the page's messages queue up meanwhile.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, stall)
  WAYS[way]()
}

const reach = (reached) => reached === moment && setTimeout(end, delay)

app.once('browser-window-created', (_event, { webContents }) => {
  reach('window')
  webContents.once('did-navigate', () => reach('page'))
  webContents.once('dom-ready', () => reach('script'))
})

const { fork } = utilityProcess
utilityProcess.fork = (...operands) => {
  reach('fork')
  return fork(...operands).once('spawn', () => reach('engine'))
}
