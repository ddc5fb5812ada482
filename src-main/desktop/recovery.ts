// The app has a recovery folder while it runs. Only one app runs at a time, so any folder that is
// there at its start marks a crash.
import { app } from 'electron'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { recoveryFile } from '../engine/recovery-file'

const holdsWork = (folder: string) => existsSync(recoveryFile(folder, true))

function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  } catch (error) {
    console.warn('A recovery folder was not removed:', error)
  }
}

export class RecoveryFolders {
  /** Absent where it cannot be made; the app then works without recovery. */
  readonly own: string | undefined
  /** Newest first. */
  private orphans: { folder: string; path: string; time: number }[] = []

  constructor() {
    const root = join(app.getPath('userData'), 'recovery')
    try {
      mkdirSync(root, { recursive: true })
      for (const name of readdirSync(root)) this.adopt(join(root, name))
      this.own = mkdtempSync(join(root, 'work-'))
    } catch (error) {
      console.warn('There is no recovery folder:', error)
    }
  }

  /** The latest unsaved work that a crash left behind. */
  get orphan(): { path: string; time: number } | undefined {
    return this.orphans[0]
  }

  discardOrphan(): void {
    const orphan = this.orphans.shift()
    if (orphan) remove(orphan.folder)
  }

  /** Unsaved work stays for the next start, unless the user has `decided` about it. */
  leave(decided: boolean): void {
    if (this.own && (decided || !holdsWork(this.own))) remove(this.own)
  }

  private adopt(folder: string): void {
    if (!holdsWork(folder)) return remove(folder)
    const path = recoveryFile(folder, true)
    this.orphans.push({ folder, path, time: statSync(path).mtimeMs })
    this.orphans.sort((a, b) => b.time - a.time)
  }
}
