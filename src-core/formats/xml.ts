// Streaming XML. The parser knows only the five built-in entities and numeric references, so a
// document can make it neither expand nor fetch anything.
import { SaxesParser } from 'saxes'
import { inputError } from '../api/errors'
import type { Job } from '../api/job'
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
  let [depth, read, lastTag, started, ended] = [0, 0, 0, false, false]
  const fault = (reason: string, remedy = 'Correct it, or export the file again.') =>
    inputError(reason, remedy, { file, line: parser.line })

  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.nesting)
      throw fault(`Elements are nested more than ${LIMITS.nesting} deep, which is Netout’s limit.`)
    lastTag = read
    listener.open?.(local(name), attributes, parser.line)
  })
  parser.on('text', (text) => listener.text?.(text))
  parser.on('cdata', (text) => listener.text?.(text))
  parser.on('closetag', ({ name }) => {
    depth--
    listener.close?.(local(name))
  })
  parser.on('error', ({ message }) => {
    if (ended)
      throw fault(
        'The XML stops before it is complete.',
        'Check that it was saved or downloaded in full.',
      )
    if (!message.includes('entity'))
      throw fault(`The XML is malformed: ${message.replace(/^\d+:\d+: |\.$/g, '')}.`)
    throw fault(
      'The XML uses an entity that is not built in, and Netout expands none.',
      'Write the text out, and “&” as “&amp;”.',
    )
  })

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
      // Strictly, not even a blank line may come before the declaration.
      const text: string = started ? decode(piece) : decode(piece).trimStart()
      started ||= text !== ''
      parser.write(text)
      read += piece.length
      if (read - lastTag > LIMITS.lineLength)
        throw fault(
          `A tag or text is longer than ${LIMITS.lineLength / 2 ** 20} MB, which is Netout’s limit.`,
        )
      yield read
    }
  }
  ended = true
  parser.close()
}
