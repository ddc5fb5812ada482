// The least PNG: eight-bit RGBA, unfiltered. W3C, Portable Network Graphics, sections 5 and 11.
import { strFromU8, strToU8, zlibSync } from 'fflate'
import { crc32 } from '../../formats/archives/crc32'

const SIGNATURE = '\x89PNG\r\n\x1a\n'
const RGBA_8 = [8, 6, 0, 0, 0]

const bigEndian = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff)
/** A character for each byte, which is what `btoa` takes. */
const binary = (bytes: ArrayLike<number>) => strFromU8(Uint8Array.from(bytes), true)

function chunk(type: string, data: Uint8Array): string {
  const check = crc32(data, crc32(strToU8(type)))
  return binary(bigEndian(data.length)) + type + binary(data) + binary(bigEndian(check))
}

/** `pixels` has four bytes for each, row by row from the top. */
export function pngAddress(pixels: Uint8Array, width: number, height: number): string {
  const stride = 4 * width
  // Each row starts with the number of its filter, and 0 is none.
  const rows = new Uint8Array((stride + 1) * height)
  for (let y = 0; y < height; y++) {
    rows.set(pixels.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1)
  }
  const file =
    SIGNATURE +
    chunk('IHDR', Uint8Array.of(...bigEndian(width), ...bigEndian(height), ...RGBA_8)) +
    chunk('IDAT', zlibSync(rows, { level: 4 })) +
    chunk('IEND', new Uint8Array())
  return `data:image/png;base64,${btoa(file)}`
}
