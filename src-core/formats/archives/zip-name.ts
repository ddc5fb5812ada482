import { crc32 } from './crc32'

/** The upper half of IBM's code page 437, which `TextDecoder` lacks. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0'
const UNICODE_PATH_START = 5
const utf8 = new TextDecoder('utf-8', { fatal: true })

/**
 * Many programs write UTF-8 without setting its flag, so the bytes decide. Others write a local
 * code page, and may add Info-ZIP's Unicode path: a version, the name's checksum, and UTF-8.
 */
export function entryName(name: Uint8Array, unicodePath?: DataView): string {
  try {
    if (unicodePath?.getUint32(1, true) !== crc32(name)) return utf8.decode(name)
    const { buffer, byteOffset, byteLength } = unicodePath
    return utf8.decode(new Uint8Array(buffer, byteOffset, byteLength).subarray(UNICODE_PATH_START))
  } catch {
    return Array.from(name, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join('')
  }
}
