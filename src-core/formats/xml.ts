// Streaming XML. The parser knows only the five built-in entities and numeric references, so a
// document can make it neither expand nor fetch anything.
import { SaxesParser } from 'saxes'
import { inputError } from '../base/errors'
import type { Job } from '../base/job'
import { LIMITS } from './limits'
import { utf8Chunks, type TextFile } from './text'

export type Attributes = Record<string, string | undefined>

/** Elements are named without their prefixes. */
export interface XmlListener {
  open?(name: string, attributes: Attributes, line: number): void
  text?(text: string): void
  close?(name: string): void
}

const PIECE_BYTES = 1 << 16
const TAIL_LENGTH = 200
const AMPERSAND = 'Write special characters out, and “&” as “&amp;”.'
const local = (name: string) => name.slice(name.indexOf(':') + 1)

/** The name of the first element, past any declaration, comment or document type. */
export function rootElement(head: string): string | undefined {
  const name =
    /^\s*</.test(head) && /<([A-Za-z_][\w.:-]*)/.exec(head.replace(/<!--.*?(-->|$)/gs, ''))?.[1]
  return name ? local(name) : undefined
}

export function readXml(file: TextFile, job: Job, listener: XmlListener): void {
  for (const read of streamXml(utf8Chunks(file, job), file.source.name, listener)) void read
}

/** Yields after each piece of UTF-8, with the number of bytes read. */
export function* streamXml(
  chunks: Iterable<Uint8Array>,
  file: string,
  listener: XmlListener,
): Iterable<number> {
  const parser = new SaxesParser()
  const decoder = new TextDecoder('utf-8', { fatal: true })
  let depth = 0
  let read = 0
  let root = ''
  const lastTag = { read: 0, line: 1 }
  let started = false
  let ended = false
  let tail = ''
  const fault = (
    reason: string,
    remedy = 'Correct it, or export the file again.',
    line = parser.line,
  ) => inputError(reason, remedy, { file, line })
  const passTag = () => {
    lastTag.read = read
    lastTag.line = parser.line
  }

  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.nesting) {
      throw fault(`Elements are nested more than ${LIMITS.nesting} deep, which is Netout’s limit.`)
    }
    root ||= name
    passTag()
    listener.open?.(local(name), attributes, parser.line)
  })
  parser.on('text', (text) => listener.text?.(text))
  parser.on('cdata', (text) => listener.text?.(text))
  parser.on('closetag', ({ name }) => {
    depth--
    passTag()
    listener.close?.(local(name))
  })
  parser.on('error', ({ message }) => {
    throw explain(message.replace(/^\d+:\d+: |\.$/g, ''))
  })

  /** The parser reads a bare “&” on to the next semicolon, so its own line may be far past it. */
  function explain(message: string) {
    if (message === 'undefined entity') {
      return fault(
        'The XML uses an entity that is not built in, and Netout expands none.',
        AMPERSAND,
      )
    }
    const isCutOff = ended && !tail.trimEnd().endsWith(`</${root}>`)
    if (isCutOff) {
      return fault(
        'The XML stops before it is complete.',
        'Check that it was saved or downloaded in full.',
      )
    }
    if (ended || /\bentity\b/.test(message)) {
      return fault(
        'An “&”, a quotation or a comment starts here or just below, and is not ended properly.',
        AMPERSAND,
        lastTag.line,
      )
    }
    return fault(`The XML is malformed: ${message}.`)
  }

  function decode(piece: Uint8Array): string {
    try {
      return decoder.decode(piece, { stream: true })
    } catch {
      // Up to the bad byte, so that the error has its line.
      parser.write(new TextDecoder().decode(piece).replace(/\ufffd.*/s, ''))
      throw fault('The text is not UTF-8.', 'Choose its encoding, or save the file as UTF-8.')
    }
  }

  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      const piece = chunk.subarray(at, at + PIECE_BYTES)
      let text = decode(piece)
      if (!started) {
        // Strictly, not even a blank line may come before the declaration.
        parser.line += /^\s*/.exec(text)![0].split('\n').length - 1
        text = text.trimStart()
        started = text !== ''
      }
      parser.write(text)
      tail = (tail + text.slice(-TAIL_LENGTH)).slice(-TAIL_LENGTH)
      read += piece.length
      if (read - lastTag.read > LIMITS.lineLength) {
        throw fault(
          `A tag or text is longer than ${LIMITS.lineLength / 2 ** 20} MB, which is Netout’s limit.`,
          'Look for a bare “&”, or a quotation or comment that is not closed.',
          lastTag.line,
        )
      }
      yield read
    }
  }
  ended = true
  parser.close()
}
