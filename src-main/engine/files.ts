// The engine's only contact with the disk.
import { MOST_FOLDER_DEPTH } from '@core/api/protocol'
import { inputError } from '@core/base/errors'
import type { Folder } from '@core/cohort/records'
import { LIMITS } from '@core/formats/limits'
import type { ByteSource } from '@core/formats/source'
import fs from 'node:fs'
import { basename, dirname, join } from 'node:path'

const CHUNK_BYTES = 1 << 18
const BATCH_CHARACTERS = 1 << 16
const RENAME_PAUSES_MILLISECONDS = [20, 80, 300, 600]

export type FileSource = ByteSource & { path: string }

const NOT_FOUND = ['There is no such file or folder.', 'Check the name and where it is.']
const DENIED = ['Permission was denied.', 'Check its permissions, or choose another place.']
const FULL = ['The disk is full.', 'Free some space, or choose another place.']
const EXPLANATIONS: Record<string, string[]> = {
  ENOENT: NOT_FOUND,
  ENOTDIR: NOT_FOUND,
  EACCES: DENIED,
  EPERM: DENIED,
  ENOSPC: FULL,
  EDQUOT: FULL,
  EROFS: ['The disk is read-only.', 'Choose another place.'],
  EBUSY: ['It is open in another program.', 'Close it there and try again.'],
}

/** Puts a failed system call in the user's terms; any other error is returned as it is. */
export function explainFileError(error: unknown, file: string): unknown {
  const { code = '', syscall, message } = error as NodeJS.ErrnoException
  if (!syscall) return error
  const [reason, remedy] = EXPLANATIONS[code] ?? [`${message}.`, 'Check the disk and try again.']
  return inputError(reason, remedy, { file })
}

function explained<Result>(file: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw explainFileError(error, file)
  }
}

function requireOrdinary(stats: fs.Stats | fs.BigIntStats, file: string): void {
  if (stats.isFile()) return
  const kind = stats.isDirectory() ? 'a folder' : 'a pipe or a device'
  throw inputError(`This is ${kind}.`, 'Choose an ordinary file.', { file })
}

/** A file, or the files in a folder and in the folders inside it. Links to folders are not followed. */
export function sourcesAt(path: string, name: string, depth = 0): FileSource[] {
  if (!explained(path, () => fs.statSync(path)).isDirectory()) return [fileSource(path, name)]
  const entries = explained(path, () => fs.readdirSync(path, { withFileTypes: true }))
  const sources: FileSource[] = []
  for (const entry of entries.filter((entry) => !entry.name.startsWith('.'))) {
    const inside = join(path, entry.name)
    const wanted = entry.isDirectory() ? depth < MOST_FOLDER_DEPTH : statIfPresent(inside)?.isFile()
    if (wanted) sources.push(...sourcesAt(inside, `${name}/${entry.name}`, depth + 1))
    if (sources.length <= LIMITS.archiveMembers) continue
    throw inputError(
      'The folder holds too many files.',
      'Choose the files, or a folder inside it.',
      { file: path },
    )
  }
  return sources
}

export function fileSource(path: string, name: string): FileSource {
  const original = explained(path, () => fs.statSync(path))
  requireOrdinary(original, path)

  // Readers make several passes, which must all see the same bytes.
  function requireUnchanged({ size, mtimeMs }: fs.Stats): void {
    if (size === original.size && mtimeMs === original.mtimeMs) return
    throw inputError('The file changed while it was being read.', 'Open it again.', { file: name })
  }

  function* chunksFrom(offset: number): Iterable<Uint8Array> {
    const descriptor = explained(path, () => fs.openSync(path, 'r'))
    try {
      const buffer = new Uint8Array(Math.min(CHUNK_BYTES, original.size + 1))
      for (let position = offset; ;) {
        const length = explained(path, () =>
          fs.readSync(descriptor, buffer, 0, buffer.length, position),
        )
        position += length
        requireUnchanged(fs.fstatSync(descriptor))
        if (length === 0) return
        yield buffer.subarray(0, length)
      }
    } finally {
      fs.closeSync(descriptor)
    }
  }

  return {
    path,
    name,
    size: original.size,
    modified: Math.floor(original.mtimeMs),
    chunks: () => chunksFrom(0),
    chunksFrom,
  }
}

/** It is made, with its parents, at the first write. */
export function folderAt(path: string, inputs: () => string[]): Folder {
  return {
    names: () => (fs.existsSync(path) ? explained(path, () => fs.readdirSync(path)) : []),
    readText: (name) => explained(name, () => fs.readFileSync(join(path, basename(name)), 'utf8')),
    write(name, pieces) {
      const file = join(path, basename(name))
      explained(path, () => fs.mkdirSync(path, { recursive: true }))
      checkDestination(file, inputs())
      writeAtomically(file, pieces)
    },
  }
}

const statIfPresent = (path: string) =>
  fs.existsSync(path) ? fs.statSync(path, { bigint: true }) : undefined

/** Files are compared by identity, so that no link or spelling of an input gets past. */
export function checkDestination(path: string, inputs: string[]): void {
  explained(dirname(path), () => fs.accessSync(dirname(path), fs.constants.W_OK))
  const existing = statIfPresent(path)
  if (!existing) return
  requireOrdinary(existing, path)
  explained(path, () => fs.accessSync(path, fs.constants.W_OK))
  const isInput = inputs
    .map(statIfPresent)
    .some((input) => input?.dev === existing.dev && input.ino === existing.ino)
  if (isInput) {
    throw inputError('Netout never writes over a file it has opened.', 'Choose another name.', {
      file: path,
    })
  }
}

/** Joins short strings, so that a row is not a system call. */
function* batched(pieces: Iterable<string | Uint8Array>): Iterable<string | Uint8Array> {
  let text = ''
  for (const piece of pieces) {
    const isText = typeof piece === 'string'
    if (isText) text += piece
    if (isText && text.length < BATCH_CHARACTERS) continue
    yield text
    text = ''
    if (!isText) yield piece
  }
  yield text
}

/** Windows refuses a rename while Excel or a virus scanner holds either file, mostly with EPERM. */
const isHeld = ({ code = '' }: NodeJS.ErrnoException) =>
  process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(code)

/** A scanner lets go within moments, so a file that is held is waited for. */
export function renamePatiently(from: string, to: string): void {
  for (let tries = 0; ; tries++) {
    try {
      return fs.renameSync(from, to)
    } catch (error) {
      const failure = error as NodeJS.ErrnoException
      if (!isHeld(failure)) throw failure
      const pause = RENAME_PAUSES_MILLISECONDS[tries]
      if (!pause) throw Object.assign(failure, { code: 'EBUSY' })
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
}

/** Whatever happens, `path` holds either what it held before or all of the pieces. */
export function writeAtomically(
  path: string,
  pieces: Iterable<string | Uint8Array>,
  onPiece?: () => void,
): void {
  const existing = statIfPresent(path)
  const target = existing ? fs.realpathSync(path) : path
  const temporary = join(dirname(target), `.netout-${process.pid}-${Date.now()}.tmp`)
  explained(path, () => {
    const descriptor = fs.openSync(temporary, 'wx', existing && Number(existing.mode) & 0o777)
    try {
      try {
        for (const piece of batched(pieces)) {
          fs.writeFileSync(descriptor, piece)
          onPiece?.()
        }
        fs.fsyncSync(descriptor)
      } finally {
        fs.closeSync(descriptor)
      }
      renamePatiently(temporary, target)
    } finally {
      fs.rmSync(temporary, { force: true })
    }
  })
}
