import { usageError } from '@core/api/errors'
import type { FileRef } from '@core/api/requests/define'
import type { ByteSource } from '@core/formats/source'
import { checkDestination, fileSource, writeAtomically } from './files'

export type Access = 'read' | 'write'

export interface Grant extends FileRef {
  path: string
  access: Access
}

/** The files that the user chose: the only ones that a request can touch. */
export class Grants {
  private readonly byToken = new Map<string, Grant>()

  /** For hosts only; no request leads here. */
  add(grant: Grant): void {
    this.byToken.set(grant.token, grant)
  }

  read(file: FileRef): ByteSource {
    const { path, name } = this.require(file, 'read')
    return fileSource(path, name)
  }

  /** Throws now what `write` would throw before its first byte. */
  checkWritable(file: FileRef): void {
    const inputs = [...this.byToken.values()].filter((grant) => grant.access === 'read')
    checkDestination(
      this.require(file, 'write').path,
      inputs.map((grant) => grant.path),
    )
  }

  write(file: FileRef, pieces: Iterable<string | Uint8Array>, onPiece?: () => void): void {
    this.checkWritable(file)
    writeAtomically(this.require(file, 'write').path, pieces, onPiece)
  }

  private require({ token, name }: FileRef, access: Access): Grant {
    const grant = this.byToken.get(token)
    if (grant?.access === access) return grant
    throw usageError(`Netout has no permission to ${access} ${name}.`, 'Choose the file again.')
  }
}
