import type { FileRef } from '@core/api/requests/define'
import { usageError } from '@core/base/errors'
import { isBatchResult } from '@core/cohort/members'
import type { Folder } from '@core/cohort/records'
import type { ByteSource } from '@core/formats/source'
import { isProject } from '@core/project/container'
import { existsSync } from 'node:fs'
import { checkDestination, fileSource, folderAt, sourcesAt, writeAtomically } from './files'

export type Access = 'read' | 'write'

export interface Grant extends FileRef {
  path: string
  access: Access
}

/** The files that the user chose: the only ones that a request can touch. */
export class Grants {
  private readonly byToken = new Map<string, Grant>()
  private readonly inputs = new Set<string>()

  /** For hosts only; no request leads here. */
  add(grant: Grant): void {
    this.byToken.set(grant.token, grant)
    if (grant.access === 'read') this.inputs.add(grant.path)
  }

  /** One source for a file, and one for each file in a folder. */
  read(file: FileRef): ByteSource[] {
    const { path, name } = this.require(file, 'read')
    const sources = sourcesAt(path, name)
    for (const source of sources) this.inputs.add(source.path)
    return sources
  }

  /** Throws now what `write` would throw before its first byte. */
  checkWritable(file: FileRef): void {
    checkDestination(this.require(file, 'write').path, [...this.inputs])
  }

  write(file: FileRef, pieces: Iterable<string | Uint8Array>, onPiece?: () => void): void {
    this.checkWritable(file)
    writeAtomically(this.require(file, 'write').path, pieces, onPiece)
  }

  /** A folder to keep results in. Those of an earlier batch may be written over, wherever they lie. */
  folder(file: FileRef): Folder {
    return folderAt(this.require(file, 'write').path, () =>
      [...this.inputs].filter((path) => !isBatchResult(path)),
    )
  }

  /** A project is the one kind of input that may be written over, and only by a project. */
  checkProjectWritable(file: FileRef): void {
    const path = this.pathOf(file)
    const holdsProject = existsSync(path) && isProject(fileSource(path, file.name))
    checkDestination(path, holdsProject ? [] : [...this.inputs])
  }

  writeProject(file: FileRef, pieces: Iterable<Uint8Array>): void {
    this.checkProjectWritable(file)
    writeAtomically(this.pathOf(file), pieces)
  }

  /** Whether it was chosen for reading or for writing. */
  pathOf(file: FileRef): string {
    return this.require(file, this.byToken.get(file.token)?.access ?? 'write').path
  }

  private require({ token, name }: FileRef, access: Access): Grant {
    const grant = this.byToken.get(token)
    if (grant?.access === access) return grant
    throw usageError(`Netout has no permission to ${access} ${name}.`, 'Choose the file again.')
  }
}
