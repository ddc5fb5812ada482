import type { FileRef } from '@core/api/requests/define'
import { randomUUID } from 'node:crypto'
import { createReadStream, createWriteStream, rmSync, statSync } from 'node:fs'
import type { ServerResponse } from 'node:http'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { explainFileError } from '../engine/files'
import type { Relay } from './relay'

/** Files between the browser and the engine. They rest in a private folder, under names of our own. */
export class Transfers {
  private readonly downloads = new Map<string, string>()

  constructor(
    private readonly relay: Relay,
    private readonly folder: string,
  ) {}

  async upload(name: string, body: Readable): Promise<FileRef> {
    const path = join(this.folder, randomUUID())
    try {
      await pipeline(body, createWriteStream(path))
    } catch (error) {
      rmSync(path, { force: true })
      throw explainFileError(error, this.folder)
    }
    return this.relay.grant({ path, name, access: 'read' })
  }

  reserveDownload(name: string): FileRef {
    const path = join(this.folder, randomUUID())
    const file = this.relay.grant({ path, name, access: 'write' })
    this.downloads.set(file.token, path)
    return file
  }

  /** False if the engine has written nothing under this token. */
  async download(token: string, response: ServerResponse): Promise<boolean> {
    const path = this.downloads.get(token)
    if (!path || !statSync(path, { throwIfNoEntry: false })?.isFile()) return false
    response.writeHead(200, {
      'Content-Type': 'application/octet-stream',
      'Cache-Control': 'no-store',
    })
    await pipeline(createReadStream(path), response)
    return true
  }
}
