// One app at a time: a second start hands its files to the first.
import { app } from 'electron'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

function pathsIn(argv: string[], folder: string): string[] {
  const operands = argv.slice(1).filter((argument) => !argument.startsWith('-'))
  // Unpackaged, the first operand is the app's own folder. A Linux file manager may give URLs.
  return operands
    .slice(process.defaultApp ? 1 : 0)
    .map((path) => (path.startsWith('file://') ? fileURLToPath(path) : resolve(folder, path)))
}

/** What the system asks the app to open. Make it before the app is ready, or macOS's request is lost. */
export class Instance {
  readonly isFirst = app.requestSingleInstanceLock()
  private waiting = pathsIn(process.argv, process.cwd())
  private listener?: (paths: string[]) => void

  constructor() {
    // The lock's own data would not do: on Linux it can arrive empty.
    app.on('second-instance', (_event, argv, folder) => this.ask(pathsIn(argv, folder)))
    app.on('open-file', (event, path) => {
      event.preventDefault()
      this.ask([path])
    })
  }

  /** `listener` is told at once of what was asked for until now. */
  onOpen(listener: (paths: string[]) => void): void {
    this.listener = listener
    if (this.waiting.length > 0) listener(this.waiting.splice(0))
  }

  private ask(paths: string[]): void {
    if (this.listener) this.listener(paths)
    else this.waiting.push(...paths)
  }
}
