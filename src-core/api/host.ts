import type { Progress } from '../base/job'
import type { Command } from './commands'
import type { RequestInput, RequestName, RequestOutput } from './requests'
import type { FileRef } from './requests/define'

export interface CallOptions {
  onProgress?: (progress: Progress) => void
  signal?: AbortSignal
}

/** What the desktop's menus and the command line tell the window. */
export type HostEvent =
  | { type: 'command'; command: Command }
  | { type: 'files'; files: FileRef[] }
  | { type: 'engine-stopped' }
  | { type: 'recent-changed' }
  /** The user wants to quit with work unsaved. Nothing happens until the window calls `quit`. */
  | { type: 'quitting' }

export interface RecentEntry {
  id: string
  name: string
  folder: string
}

/** Unsaved work that a crash left behind, and when it last changed. */
export interface LostWork {
  file: FileRef
  time: number
}

/** What only the desktop can do. */
export interface Desktop {
  recent(): Promise<RecentEntry[]>
  addRecent(files: FileRef[]): void
  /** The files arrive as an event. */
  openRecent(id: string): void
  setUnsaved(unsaved: boolean): void
  quit(): void
  lostWork(): Promise<LostWork | null>
  discardLostWork(): void
}

/** All that the window knows of the world. The desktop and the browser each provide one. */
export interface Host {
  readonly kind: 'desktop' | 'browser'
  readonly desktop?: Desktop
  /** Rejects with a NetoutError. */
  call<Name extends RequestName>(
    name: Name,
    input: RequestInput<Name>,
    options?: CallOptions,
  ): Promise<RequestOutput<Name>>
  /** Empty when the user backs out. */
  chooseFiles(): Promise<FileRef[]>
  chooseFolder(): Promise<FileRef[]>
  /** A folder that the engine may write in; in a browser, a private one. Null when the user backs out. */
  chooseResultsFolder(): Promise<FileRef | null>
  /** Files and folders. Call it during the drop event, after which the browser empties `drop`. */
  adoptDropped(drop: DataTransfer): Promise<FileRef[]>
  /** Lets `write` fill a file that the user gets. Gives its name, or null when they back out. */
  save(suggestedName: string, write: (file: FileRef) => Promise<unknown>): Promise<string | null>
  /** Returns a function that stops listening. */
  listen(listener: (event: HostEvent) => void): () => void
}
