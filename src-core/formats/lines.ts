// Text a line at a time, for formats that are not rows of cells.
import { inputError } from '../base/errors'
import type { Job } from '../base/job'
import { LIMITS } from './limits'
import { byteRange } from './source'
import { HEAD_BYTES, utf8Chunks, type TextFile } from './text'

export interface Line {
  /** Without its outer padding. */
  text: string
  line: number
}

const BREAK = /\r\n?|\n/

/** Blank lines too. */
export function* readLines(file: TextFile, job: Job): Generator<Line, void> {
  const decoder = new TextDecoder()
  let rest = ''
  let line = 0
  let afterReturn = false
  const fault = (reason: string, remedy: string) =>
    inputError(reason, remedy, { file: file.source.name, line: line + 1 })
  function checked(text: string): Line {
    if (!/[\0\ufffd]/.test(text)) return { text: text.trim(), line: ++line }
    throw fault('The text is not UTF-8.', 'Choose the file’s encoding, or save it as UTF-8.')
  }
  for (const chunk of utf8Chunks(file, job)) {
    const piece = decoder.decode(chunk, { stream: true })
    const texts = (afterReturn ? piece.replace(/^\n/, '') : piece).split(BREAK)
    if (piece) afterReturn = piece.endsWith('\r')
    texts[0] = rest + texts[0]
    rest = texts.pop()!
    for (const text of texts) yield checked(text)
    if (rest.length > LIMITS.lineLength) {
      const reason = `This line is longer than ${LIMITS.lineLength / 2 ** 20} MB, which is Netout’s limit.`
      throw fault(reason, 'Put each edge or node on its own line.')
    }
  }
  if (rest) yield checked(rest)
}

/** Whether `head` is all of the file. */
export function isShort({ source }: TextFile): boolean {
  if (source.size !== null) return source.size <= HEAD_BYTES
  return [...byteRange(source, HEAD_BYTES, HEAD_BYTES + 1)].length === 0
}

/** The whole lines at the start of a file, to recognise it by. */
export function firstLines(file: TextFile): string[] {
  const lines = file.head.split(BREAK).map((text) => text.trim())
  return isShort(file) ? lines : lines.slice(0, -1)
}

export const wordsOf = (text: string) => text.match(/\S+/g) ?? []
