import { inputError, usageError } from '../base/errors'
import type { Job } from '../base/job'
import { concatenated } from '../base/vectors'
import type { FileSettings } from '../graph/file-settings'
import type { Doubt } from './glimpse'
import type { ByteSource } from './source'

export const HEAD_BYTES = 1 << 16
const PIECE_BYTES = 1 << 16
/** How much text, from its first accent on, settles the encoding. */
const EVIDENCE_BYTES = 1 << 12
const lenientDecoder = new TextDecoder()
const WINDOWS = 'windows-1252'

/** A source and what its first bytes tell about it. */
export interface TextFile {
  source: ByteSource
  encoding: string
  /** The length of the byte-order mark. */
  markBytes: number
  /** The first of its text, for recognising the format; Latin-1 if the file is binary. */
  head: string
  binary?: boolean
  /** The head is plain ASCII, so reading on may yet change `encoding` and add to `doubts`. */
  undecided?: boolean
  doubts: Doubt[]
}

export function sniffText(source: ByteSource, settings: FileSettings = {}): TextFile {
  const bytes = readHead(source)
  const startsWith = (...mark: number[]) => mark.every((byte, i) => bytes[i] === byte)
  const file = (label: string, markBytes = 0): TextFile => {
    const decoder = decoderFor(label)
    const head = decoder.decode(bytes, { stream: true })
    return { source, encoding: decoder.encoding, markBytes, head, doubts: [] }
  }
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw inputError('The text is in UTF-32.', 'Save the file as UTF-8.', { file: source.name })
  }
  if (startsWith(0xff, 0xfe)) return file('utf-16le', 2)
  if (startsWith(0xfe, 0xff)) return file('utf-16be', 2)
  if (startsWith(0xef, 0xbb, 0xbf)) return file('utf-8', 3)
  if (bytes.includes(0)) {
    const wide = file(settings.encoding ?? wideEncoding(bytes))
    if (!wide.head.includes('\0')) return wide
    const head = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
    return { source, encoding: 'utf-8', markBytes: 0, head, binary: true, doubts: [] }
  }
  if (settings.encoding) return file(settings.encoding)

  const plain = file('utf-8')
  const accent = firstAccent(bytes)
  const isWhole = bytes.length < HEAD_BYTES
  if (accent < 0 || (!isWhole && accent > HEAD_BYTES - 4)) return { ...plain, undecided: !isWhole }
  if (isUtf8(bytes.subarray(accent, accent + EVIDENCE_BYTES), isWhole)) return plain
  return { ...file(WINDOWS), doubts: [codePageDoubt(bytes.subarray(Math.max(0, accent - 12)))] }
}

/** The text as UTF-8 without its byte-order mark, in pieces small enough to tick between. */
export function* utf8Chunks(file: TextFile, job: Job): Iterable<Uint8Array> {
  const encoder = new TextEncoder()
  let decoder: ReturnType<typeof decoderFor> | undefined
  for (const piece of file.undecided ? decidingPieces(file, job) : pieces(file, job)) {
    if (file.encoding !== 'utf-8') decoder ??= decoderFor(file.encoding)
    yield decoder ? encoder.encode(decoder.decode(piece, { stream: true })) : piece
  }
}

function* pieces({ source, markBytes }: TextFile, job: Job): Iterable<Uint8Array> {
  let read = 0
  for (const chunk of source.chunks()) {
    for (let at = Math.max(0, markBytes - read); at < chunk.length; at += PIECE_BYTES) {
      job.tick(source.size ? (read + at) / source.size : (source.progress?.() ?? 0))
      yield chunk.subarray(at, at + PIECE_BYTES)
    }
    read += chunk.length
  }
}

/** Holds back the text from its first accent until there is enough to tell the encoding by. */
function* decidingPieces(file: TextFile, job: Job): Iterable<Uint8Array> {
  let held = new Uint8Array(0)
  const release = (isWhole: boolean) => {
    const accent = firstAccent(held)
    file.undecided = false
    if (accent >= 0 && !isUtf8(held.subarray(accent, accent + EVIDENCE_BYTES), isWhole)) {
      file.encoding = WINDOWS
      file.doubts.push(codePageDoubt(held.subarray(Math.max(0, accent - 12))))
    }
    return held
  }
  for (const piece of pieces(file, job)) {
    if (!file.undecided || (held.length === 0 && firstAccent(piece) < 0)) {
      yield piece
      continue
    }
    held = concatenated(Uint8Array, held, piece)
    if (held.length - firstAccent(held) >= EVIDENCE_BYTES) yield release(false)
  }
  if (file.undecided) yield release(true)
}

function firstAccent(bytes: Uint8Array): number {
  // Every byte of a large file comes through here, and the decoder is far faster than a loop.
  const text = lenientDecoder.decode(bytes)
  if (text.length === bytes.length && !text.includes('\ufffd')) return -1
  return bytes.findIndex((byte) => byte >= 0x80)
}

/** UTF-8 with a stray byte is still UTF-8, and is refused at that byte's line. */
function isUtf8(bytes: Uint8Array, endsFile: boolean): boolean {
  const stream = !endsFile || bytes.length === EVIDENCE_BYTES
  const accents = new TextDecoder().decode(bytes, { stream }).match(/[\u0080-\uffff]/g) ?? []
  const broken = accents.filter((character) => character === '\ufffd').length
  return 3 * broken <= accents.length
}

function codePageDoubt(bytes: Uint8Array): Doubt {
  const text = decoderFor(WINDOWS).decode(bytes.subarray(0, 40), { stream: true })
  const word = text.split(/[\s,;"]/).find((part) => /[^ -~]/.test(part))
  return {
    setting: 'encoding',
    message: `The text is not UTF-8, so it was read as Western European (${WINDOWS}). If “${word}” looks wrong, choose another encoding.`,
  }
}

/** UTF-16 without a mark shows as zeros in every other byte. */
function wideEncoding(bytes: Uint8Array): string {
  const zeros = [0, 0]
  bytes.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)))
  const [even, odd] = zeros
  if (Math.max(even, odd) < bytes.length / 8 + 10 * Math.min(even, odd) + 2) return 'utf-8'
  return odd > even ? 'utf-16le' : 'utf-16be'
}

function decoderFor(label: string) {
  try {
    return new TextDecoder(label)
  } catch {
    throw usageError(
      `There is no text encoding named “${label}”.`,
      'Use a name such as utf-8, utf-16le, windows-1252, macintosh, shift_jis or gbk.',
    )
  }
}

const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export function decodeUtf8(bytes: Uint8Array, place: { file: string; line: number }): string {
  try {
    return strictDecoder.decode(bytes)
  } catch {
    const shown = new TextDecoder().decode(bytes.subarray(0, 60))
    throw inputError(
      `“${shown}” is not UTF-8 text.`,
      'Choose the file’s encoding, or save it as UTF-8.',
      place,
    )
  }
}

function readHead(source: ByteSource): Uint8Array {
  const head = new Uint8Array(HEAD_BYTES)
  let length = 0
  for (const chunk of source.chunks()) {
    const taken = chunk.subarray(0, HEAD_BYTES - length)
    head.set(taken, length)
    length += taken.length
    if (length === HEAD_BYTES) break
  }
  return head.subarray(0, length)
}
