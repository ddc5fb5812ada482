// The cases of an SPSS file: plain, packed as byte codes, or those again with zlib (.zsav).
import { Unzlib } from 'fflate'
import { inflate } from '../archives/inflate'
import { Cursor } from '../cursor'
import type { ByteSource } from '../source'
import { Fields, unsigned, viewOf } from './fields'
import { damagedTable } from './format'
import { SLOT_BYTES, type Dictionary } from './spss-dictionary'

export const SYSTEM_MISSING = -Number.MAX_VALUE
const [PLAIN, ZLIB] = [0, 2]
const CODES = { padding: 0, end: 252, verbatim: 253, spaces: 254, missing: 255 }
const SPACE = 32
const ADLER_MODULUS = 65521

/** Each case is valid until the next is pulled. */
export function* readCases(source: ByteSource, dictionary: Dictionary): Iterable<Uint8Array> {
  const { compression, caseBytes, caseCount, dataStart, littleEndian } = dictionary
  const fields = new Fields(source, dataStart, littleEndian)
  try {
    const data = compression === ZLIB ? new Cursor(inflated(source, fields), source.name) : fields
    const cases =
      compression === PLAIN
        ? plainCases(data, caseBytes)
        : codedCases(data, dictionary, source.name)
    let done = 0
    for (const bytes of cases) {
      yield bytes
      if (++done === caseCount) break
    }
    if (done < (caseCount ?? 0)) throw damagedTable('SPSS', source.name)
    // Reading to the end is what checks the last block.
    while (compression === ZLIB && !data.atEnd) data.skip(1)
  } finally {
    fields.close()
  }
}

function* plainCases(data: Cursor, caseBytes: number): Iterable<Uint8Array> {
  while (!data.atEnd) yield data.take(caseBytes)
}

/** Eight codes, one for each slot, and then the slots that they leave verbatim. */
function* codedCases(data: Cursor, dictionary: Dictionary, file: string): Iterable<Uint8Array> {
  const { caseBytes, bias, littleEndian } = dictionary
  const bytes = new Uint8Array(caseBytes)
  const view = viewOf(bytes)
  let at = 0
  for (let ended = false; !ended && !data.atEnd;) {
    for (const code of data.take(8)) {
      ended ||= code === CODES.end
      if (ended || code === CODES.padding) continue
      if (code === CODES.verbatim) bytes.set(data.take(SLOT_BYTES), at)
      else if (code === CODES.spaces) bytes.fill(SPACE, at, at + SLOT_BYTES)
      else view.setFloat64(at, code === CODES.missing ? SYSTEM_MISSING : code - bias, littleEndian)
      at = (at + SLOT_BYTES) % caseBytes
      if (at === 0) yield bytes
    }
  }
  if (at > 0) throw damagedTable('SPSS', file)
}

/** A trailer gives the size of each block. */
function* inflated(source: ByteSource, fields: Fields): Iterable<Uint8Array> {
  const damaged = () => damagedTable('SPSS', source.name)
  const [, trailerStart] = fields.list(3, () => fields.unsigned(8))
  const packedSizes = new Fields(source, trailerStart, fields.littleEndian).use((trailer) => {
    trailer.skip(20)
    return trailer.list(trailer.int32(), () => {
      trailer.skip(20)
      return trailer.unsigned(4)
    })
  })
  for (const size of packedSizes) {
    const block = fields.take(size)
    let [low, high] = [1, 0]
    for (const chunk of inflate([block], new Unzlib(), damaged)) {
      for (let i = 0; i < chunk.length; i++) {
        low = (low + chunk[i]) % ADLER_MODULUS
        high = (high + low) % ADLER_MODULUS
      }
      yield chunk
    }
    if (high * 2 ** 16 + low !== unsigned(block.subarray(-4), false)) throw damaged()
  }
}
